package io.byway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.cli.output.ExitCode;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the commands in the manual's {@code console} blocks, and compares their standard output with what the page shows.
 * {@code -Dbyway.rewriteManual=true} writes today's output into the pages instead.
 */
class ManualTest {
    private static final Path CHECKOUT = TestData.path("../..");
    private static final Pattern BLOCK = Pattern.compile("(?s)(?<=```console\n).*?(?=```)");
    private static final Pattern COMMAND = Pattern.compile("byway (.*?)(?: \\| head -(\\d+))?(?: > (\\S+))?");

    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @TempDir
    Path folder;

    private int exitCode;

    @ParameterizedTest
    @ValueSource(strings = {"tutorial.md", "findings.md", "prefixes.md"})
    void aPageShowsWhatItsCommandsPrint(String name) throws IOException {
        Path page = CHECKOUT.resolve("docs").resolve(name);
        String shown = Files.readString(page);
        String printed = BLOCK.matcher(shown).replaceAll(block -> Matcher.quoteReplacement(replay(block.group())));

        assertThat(shown).contains("```console\n$ byway ");
        if (Boolean.getBoolean("byway.rewriteManual")) {
            Files.writeString(page, printed);
        } else {
            assertThat(shown)
                    .as("%s; -Dbyway.rewriteManual=true rewrites it", name)
                    .isEqualTo(printed);
        }
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages =
                new ArrayList<>(List.of(CHECKOUT.resolve("README.md"), CHECKOUT.resolve("examples/README.md")));
        try (Stream<Path> docs = Files.list(CHECKOUT.resolve("docs"))) {
            docs.filter(Files::isRegularFile).forEach(pages::add);
        }
        for (Path page : pages) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (link.group(2) != null) {
                    assertThat(anchors(target))
                            .as("%s in %s", link.group(), page)
                            .contains(link.group(2));
                }
            }
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private String replay(String block) {
        return block.lines()
                .filter(line -> line.startsWith("$ "))
                .map(line -> line + "\n" + run(line.substring(2)))
                .collect(Collectors.joining());
    }

    private String run(String line) {
        if (line.equals("echo $?")) {
            return exitCode + "\n";
        }
        Matcher command = COMMAND.matcher(line);
        assertThat(command.matches()).as(line).isTrue();
        Run run = Run.byway(
                Arrays.stream(command.group(1).split(" ")).map(this::located).toArray());
        exitCode = run.exitCode();
        assertThat(exitCode).as("%s: %s", line, run.err()).isLessThan(ExitCode.BAD_INPUT);
        assertThat(run.out()).as(line).isNotBlank();
        String out = run.out()
                .lines()
                .limit(command.group(2) == null ? Long.MAX_VALUE : Long.parseLong(command.group(2)))
                .collect(Collectors.joining("\n", "", "\n"));
        if (command.group(3) == null) {
            return out;
        }
        try {
            Files.writeString(folder.resolve(command.group(3)), out);
            return "";
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private Object located(String word) {
        if (word.startsWith("examples/")) {
            return CHECKOUT.resolve(word);
        }
        return Files.exists(folder.resolve(word)) ? folder.resolve(word) : word;
    }
}
