package io.byway.cli;

import static io.byway.cli.Run.byway;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Scheme;
import io.byway.formats.Format;
import io.byway.testkit.Needs;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What all commands share: help, completion and exit codes. */
class BywayTest {
    @Test
    void everyCommandsHelpHasAnExampleOfIt() {
        String help = byway("--help").out();
        List<String> commands = Pattern.compile("(?m)^  ([a-z-]+)  ")
                .matcher(help)
                .results()
                .map(found -> found.group(1))
                .toList();

        assertThat(help).contains("byway up --demo");
        assertThat(commands).contains("up", "extend", "generate-completion");
        commands.forEach(command ->
                assertThat(byway(command, "--help").out()).containsPattern("(?s)Examples?:.*byway " + command));
    }

    @Test
    void helpLeadsWithWhatMostPeopleNeed() {
        assertThat(byway("--help").out())
                .containsSubsequence("Start here:", "  check ", "  up ", "  analyze ", "  help ");
        assertThat(byway("check", "--help").out())
                .containsSubsequence("--scheme=", "--baseline=", "--inventory=", "Seldom needed:", "--threads=");
    }

    @Test
    void eachCommandTakesOneLineOfTheList() {
        String list = byway("--help").out().replaceAll("(?s).*Start here:|Examples:.*", "");

        assertThat(list.lines().filter(line -> line.startsWith(" ")))
                .isNotEmpty()
                .allMatch(line -> line.matches("  [a-z-]+ +[A-Z].*\\.") && line.length() <= 80);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            check   | byway check FILE [OPTIONS]
            extend  | byway extend FILE --links=K [OPTIONS]
            audit   | byway audit FILE --routes=PATH... [OPTIONS]
            export  | byway export [FILE] [OPTIONS]
            """)
    void theUsageLineNamesWhatIsRequired(String command, String usage) {
        assertThat(byway(command, "--help").out().lines()).first().isEqualTo("Usage: " + usage);
    }

    @Test
    void withoutArgumentsItListsTheCommands() {
        Run run = byway();

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("Start here:");
    }

    @Test
    void helpTakesTheNameOfACommand() {
        assertThat(byway("help", "analyze")).isEqualTo(byway("analyze", "--help"));
        assertThat(byway("help")).isEqualTo(byway("--help"));
        assertThat(byway("help", "analyse").exitCode()).isEqualTo(2);
    }

    /** The port is taken, so nothing is started. */
    @Test
    void upWarnsOfTheOptionsThatAnExternalKafkaLeavesUnused(@TempDir Path folder) throws IOException {
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            int port = taken.getLocalPort();
            String kafka = "127.0.0.1:" + port;

            assertThat(byway("up", "--port", port, "--kafka", kafka, "--data", folder, "--kafka-port", port)
                            .err())
                    .contains("warning: --data is for", "warning: --kafka-port is for");
            assertThat(byway("up", "--port", port, "--kafka", kafka).err())
                    .contains("--port")
                    .doesNotContain("warning");
        }
    }

    @Test
    void helpNamesEverySchemeAndFormat() {
        assertThat(byway("analyze", "--help").out().replaceAll("-\\R +", "-").split("[\\s,.]+", -1))
                .containsAll(Arrays.stream(Scheme.values()).map(Scheme::id).toList())
                .containsAll(Arrays.stream(Format.values()).map(Format::id).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            opt                    | optimize
            optimize --max-c       | --max-changes
            optimize --method ex   | exact
            optimize --goal fa     | failures
            analyze --scheme ti    | tilfa
            analyze --detail fa    | failures
            convert --to g         | graphml
            convert --format is    | isis
            repairs --output j     | jsonl
            generate mo            | moebius
            analyze comp           | completion.bash
            """)
    void bashCompletes(String typed, String word, @TempDir Path folder) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("completion.bash"), byway("generate-completion").out());
        String tab = """
                . ./completion.bash
                COMP_LINE="byway $1"; COMP_WORDS=($COMP_LINE); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_byway
                echo "${COMPREPLY[@]}"
                """;
        Process bash = new ProcessBuilder(Needs.program("bash").toString(), "-c", tab, "bash", typed)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip())
                .isEqualTo(word);
        assertThat(bash.waitFor()).isZero();
    }

    @Test
    void aCrashIsNotTakenForAFailedGate() {
        PrintWriter crashing = new PrintWriter(new StringWriter()) {
            @Override
            public boolean checkError() {
                throw new StackOverflowError();
            }
        };
        StringWriter err = new StringWriter();

        assertThat(Byway.run(crashing, new PrintWriter(err), "generate", "ring", "--routers", "3"))
                .isEqualTo(3);
        assertThat(err.toString()).startsWith("byway: internal error");
    }
}
