package io.byway.cli.study;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.cli.Byway;
import io.byway.cli.Run;
import io.byway.cli.output.ExitCode;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Platform;
import io.byway.model.Port;
import io.byway.testkit.Needs;
import io.byway.testkit.TestNetworks;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeCommandTest {
    @TempDir
    Path folder;

    private Path triangle;

    @BeforeEach
    void writeTriangle() throws IOException {
        triangle = Files.writeString(
                folder.resolve("links.csv"), "a,b,metric,capacity\nA,B,10,100\nB,C,10,100\nA,C,30,100\n");
    }

    @Test
    void showsWhatTheChangeBuysAndWritesTheNetwork() {
        Path written = folder.resolve("new.json");
        Run run = byway(
                "optimize", triangle, "--max-changes", 1, "--pin", "A-B,B-C", "--iterations", 500, "--write", written);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .containsPattern("A-C +30 +19 +\\+2 +1\\.0000")
                .containsPattern("LFA link coverage +0\\.6666 +1\\.0000")
                .containsPattern("hops +1\\.33 +1\\.00")
                .containsPattern("today's metrics +13\\.33 +16\\.67")
                .contains("at least 0.5000 (Lemma 3)", "This is optimal.");
        assertThat(NetworkFiles.read(written).network().links())
                .extracting(Link::metric)
                .containsExactly(10, 10, 19);
    }

    @Test
    void aLimitThatCannotBeMetFailsTheGateAndWritesNothing() throws IOException {
        Path demands = Files.writeString(folder.resolve("demands.csv"), "from,to,rate\nA,B,120\n");
        Path written = folder.resolve("new.json");
        Run run = byway(
                "optimize", triangle, "--demands", demands, "--max-mlu", 0.5, "--iterations", 500, "--write", written);

        assertThat(run.exitCode()).isEqualTo(ExitCode.GATE_NOT_MET);
        assertThat(run.out()).contains("No setting was found that keeps the MLU within 0.5");
        assertThat(written).doesNotExist();
    }

    @Test
    void leadsWithTheHeadlineAndEndsWithTheFindings() {
        Path backbone = Path.of(System.getProperty("byway.root"), "examples", "backbone.json");
        Run run = byway("optimize", backbone, "--goal", "failures", "--max-changes", 3, "--iterations", 600);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out().lines().findFirst().orElseThrow())
                .matches("\\d changes?: the peak MLU with TI-LFA falls from 118% to .*");
        assertThat(run.out())
                .containsSubsequence("Peak MLU with TI-LFA", "Lower bound: ", "Better or resolved", "Munich-Milan");
        assertThat(byway("optimize", triangle, "--iterations", 10).out()).startsWith("Load was not judged");
    }

    @Test
    void writesCommandsOnlyForTheRoutersThatItKnowsEnoughOf() throws IOException {
        Network plain = NetworkFiles.read(triangle).network();
        Network known = plain.withRouters(plain.routers().stream()
                        .map(router -> router.withPlatform(router.id().equals("A") ? Platform.JUNOS : null))
                        .toList())
                .withLinks(plain.links().stream()
                        .map(link -> link.withPorts(Port.UNKNOWN.withName("ge-0/0/1.0"), Port.UNKNOWN))
                        .toList());
        Path config = folder.resolve("new/config");
        Object[] command = {
            "optimize",
            Files.write(folder.resolve("known.json"), NetworkJson.bytes(known)),
            "--max-changes",
            1,
            "--pin",
            "A-B,B-C",
            "--iterations",
            500,
            "--protocol",
            "ospf",
            "--igp-area",
            "0",
            "--config",
            config
        };
        Run run = byway(command);

        assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.GATE_NOT_MET);
        assertThat(run.out())
                .contains(
                        "No commands for C: the inventory gives no platform.",
                        "No commands for C: the inventory names no interface on A-C.");
        assertThat(config.toFile().list()).containsExactlyInAnyOrder("steps.txt", "A.conf", "A.rollback.conf");
        assertThat(config.resolve("A.conf"))
                .content()
                .contains("set protocols ospf area 0 interface ge-0/0/1.0 metric 19");
        assertThat(byway(command).err()).contains("is not empty");
    }

    @Test
    void extendGivesChangesAsJson() throws IOException {
        Path line = Files.writeString(folder.resolve("line.csv"), "a,b,metric\nA,B,10\nB,C,10\n");
        JsonNode result = new ObjectMapper()
                .readTree(
                        byway("extend", line, "--links", 1, "--output", "json").out());

        assertThat(result.requiredAt("/before/protectedPairs").asInt()).isZero();
        assertThat(result.at("/after/protectedPairs").asInt()).isEqualTo(4);
        assertThat(result.get("changes"))
                .hasToString(
                        "[{\"type\":\"link-add\",\"link\":\"A-C\",\"a\":\"A\",\"b\":\"C\",\"metric\":21,\"reverseMetric\":21}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --time soon               | is not a time
            --method magic            | choose from anneal, exact, greedy, textbook, fortz-thorup
            --tabu 5                  | need the method greedy or textbook
            --pin A-Z                 | cannot pin unknown link
            --goal traffic            | there are no demands
            --goal failures           | there are no demands
            --config x --metrics uniform | it takes no --metrics
            --protocol rip            | choose from isis, isis-narrow, ospf
            --protocol isis-narrow --max-metric 64 | narrow IS-IS metrics end at 63
            --write -                 | takes a file, not -
            --write missing/new.json  | there is no folder
            """)
    void refusesBadOptionsBeforeSearching(String options, String why) {
        Run run = byway(Stream.concat(Stream.of("optimize", triangle), Stream.of(options.split(" ", -1)))
                .toArray());

        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(why);
    }

    @Test
    void aSignalEndsTheSearchAndKeepsItsBestWithoutLoadingOrTools() throws IOException, InterruptedException {
        Needs.that(ProcessHandle.current().supportsNormalTermination(), "this system has no SIGTERM");
        Path mesh = Files.write(folder.resolve("mesh.json"), NetworkJson.bytes(TestNetworks.mesh(30, 42, 9, 1)));
        Path result = folder.resolve("result.json");
        Path classes = folder.resolve("classes.log");
        Process process = new ProcessBuilder(List.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xlog:class+load:file=" + classes,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Byway.class.getName(),
                        "optimize",
                        mesh.toString(),
                        "--protect",
                        "node",
                        "--time",
                        "2m",
                        "--threads",
                        "1",
                        "--output",
                        "json"))
                .redirectOutput(result.toFile())
                .start();
        try (BufferedReader progress = process.errorReader(StandardCharsets.UTF_8)) {
            assertThat(progress.lines().anyMatch(line -> line.contains("best coverage") && !line.endsWith(" 0 tried")))
                    .isTrue();
            process.toHandle().destroy();
            assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
        } finally {
            process.destroyForcibly();
        }

        assertThat(process.exitValue()).isZero();
        JsonNode json = new ObjectMapper().readTree(result.toFile());
        assertThat(json.get("ending").asText()).isEqualTo("cancelled");
        assertThat(json.at("/after/coverage").asDouble())
                .isGreaterThan(json.requiredAt("/before/coverage").asDouble());
        assertThat(Files.readString(classes))
                .contains("io.byway.optimizer.search.Annealing")
                .doesNotContain("com.google.ortools");
    }
}
