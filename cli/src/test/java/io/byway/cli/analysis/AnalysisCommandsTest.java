package io.byway.cli.analysis;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.cli.Run;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a ring of five with a stub: each ring router has an LFA to the two routers that are two hops away. */
class AnalysisCommandsTest {
    @TempDir
    Path folder;

    private Path ring;
    private Path demands;

    @BeforeEach
    void writeFiles() throws IOException {
        ring = Files.writeString(
                folder.resolve("ring.csv"), "a,b,metric\nA,B,1\nB,C,1\nC,D,1\nD,E,1\nE,A,1\nA,Stub,1\n");
        demands = Files.writeString(folder.resolve("demands.csv"), "from,to,rate\nA,B,6e9\nE,D,2e9\n");
    }

    private static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }

    @Test
    void theTableShowsSchemesThenLinks() {
        Run run = byway("analyze", ring, "--scheme", "lfa,tilfa", "--protect", "link");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out())
                .startsWith("ring: 6 routers, 6 links, 30 pairs")
                .containsPattern(
                        "pairs\\RWARNING with tilfa, link protection: 1 warning.*\\R  Stub is cut off if A-Stub fails")
                .containsPattern("lfa +40.0% +50.0%")
                .containsPattern("tilfa +80.0% +100.0%")
                .containsPattern("(?s)Least protected links.*A-Stub +Stub +5 +5 +5 +5");
    }

    @Test
    void jsonHasLoadsAndBounds() throws IOException {
        JsonNode report = json(byway(
                "analyze",
                ring,
                "--demands",
                demands,
                "--capacity",
                "10G",
                "--scheme",
                "tilfa",
                "--protect",
                "link",
                "--bound",
                "--output",
                "json"));
        assertThat(report.has("revision")).isFalse();
        assertThat(report.requiredAt("/traffic/baseMlu").asDouble()).isEqualTo(0.6);
        assertThat(report.requiredAt("/schemes/0/worstMlu").asDouble()).isEqualTo(0.8);
        assertThat(report.requiredAt("/schemes/0/worstFailure").asText()).isEqualTo("A-B");
        assertThat(report.requiredAt("/schemes/0/failures/0/bound").asDouble()).isCloseTo(0.8, within(1e-6));
    }

    @Test
    void failTakesLinksAndRoutersDown() throws IOException {
        assertThat(json(byway("analyze", ring, "--scheme", "tilfa", "--fail", "Stub", "--output", "json"))
                        .requiredAt("/schemes/0/coverage")
                        .asDouble())
                .isEqualTo(1);
        assertThat(json(byway("analyze", ring, "--scheme", "tilfa", "--fail", "B-A", "--output", "json"))
                        .requiredAt("/schemes/0/coverage")
                        .asDouble())
                .isZero();
    }

    @Test
    void gatesSetTheExitCode() {
        assertThat(byway("analyze", ring, "--scheme", "lfa", "--min-coverage", "0.3")
                        .exitCode())
                .isZero();
        assertThat(byway("analyze", ring, "--scheme", "lfa", "--min-coverage", "0.5"))
                .matches(run -> run.exitCode() == 1 && run.err().contains("12 of 30 pairs"));
        assertThat(byway("analyze", ring, "--demands", demands, "--capacity", "10G", "--max-mlu", "0.7")
                        .exitCode())
                .isEqualTo(1);
    }

    @Test
    void anOverloadWithNothingFailedFailsTheGate() throws IOException {
        Path pair = Files.writeString(folder.resolve("pair.csv"), "a,b,metric,capacity\nA,B,1,10\n");
        Path heavy = Files.writeString(folder.resolve("heavy.csv"), "from,to,rate\nA,B,12\n");

        assertThat(byway("analyze", pair, "--demands", heavy, "--max-mlu", "1"))
                .matches(run -> run.exitCode() == 1 && run.err().contains("1.2000 with nothing failed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze --max-mlu 1                                 | --max-mlu needs MLU, but there are no demands
            analyze --min-coverage 95                           | outside 0 to 1
            analyze --scheme mrt                                | unknown scheme 'mrt'
            analyze --scheme uturn --protect srlg               | not uturn
            analyze --fail A-C                                  | no link, LAN or router 'A-C'
            analyze --threads 0                                 | at least 1
            repairs --scheme lfa --router Z                     | unknown router 'Z'
            repairs --scheme lfa --destination Z                | unknown router 'Z'
            explain --scheme lfa --router A --destination A     | are both 'A'
            """)
    void badUsageNamesTheCause(String command, String cause) {
        Run run = byway(Stream.concat(Arrays.stream(command.split(" ")), Stream.of(ring))
                .toArray());
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aPartialDumpPassesNoGate() throws IOException {
        String whole = Files.readString(TestData.path("frr/mesh-ecmp/show-isis-database-detail.txt"));
        Path cut = Files.writeString(folder.resolve("cut.txt"), whole.substring(0, whole.length() * 3 / 4));
        assertThat(byway("analyze", cut, "--min-coverage", "0"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("part of a network"));
        assertThat(byway("optimize", cut, "--gravity", "--capacity", "10G", "--max-mlu", "99", "--iterations", "1"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("part of a network"));
        assertThat(json(byway("analyze", cut, "--output", "json"))
                        .requiredAt("/notes/0")
                        .asText())
                .startsWith("the input is incomplete");
    }

    @Test
    void aPartialDumpStaysMarkedOnceConverted() throws IOException {
        List<String> whole = Files.readAllLines(TestData.path("frr/overload/show-isis-database-detail.txt"));
        Path cut = Files.write(folder.resolve("cut.txt"), whole.subList(0, 75));
        Path converted = Files.writeString(
                folder.resolve("cut.json"), byway("convert", cut).out());
        JsonNode report = json(byway("analyze", converted, "--output", "json"));

        assertThat(report).isEqualTo(json(byway("analyze", cut, "--output", "json")));
        assertThat(report.requiredAt("/incomplete/0").asText())
                .isEqualTo("the dump stops before the router's closing count of LSPs");
        assertThat(byway("analyze", converted, "--scheme", "tilfa", "--min-coverage", 1))
                .matches(run -> run.exitCode() == 2 && run.err().contains("part of a network"));
        assertThat(byway("optimize", converted, "--iterations", 1).out())
                .contains("The input is incomplete: the dump stops");
        assertThat(byway("extend", converted, "--links", 1).out()).contains("The input is incomplete: the dump stops");
        for (String format : List.of("csv", "graphml")) {
            assertThat(byway("convert", converted, "--to", format).err())
                    .contains("leaves out the mark that the network is incomplete");
        }
        assertThat(byway("convert", ring).out()
                        + byway("analyze", ring, "--output", "json").out())
                .doesNotContain("incomplete");
    }

    @ParameterizedTest
    @CsvSource({"analyze --scheme lfa", "optimize --iterations 1"})
    void anMluLimitThatLooksLikeAPercentageGetsAWarning(String command) {
        Function<String, Run> limited = limit -> byway(Stream.concat(
                        Arrays.stream(command.split(" ")),
                        Stream.of(ring, "--demands", demands, "--capacity", "10G", "--max-mlu", limit))
                .toArray());

        assertThat(limited.apply("90").err()).contains("warning: --max-mlu 90.0", "90% is 0.9");
        assertThat(limited.apply("1.2").err()).doesNotContain("warning");
    }

    @Test
    void saysWhenThereAreNoRiskGroups() {
        assertThat(byway("analyze", ring, "--protect", "srlg").out()).contains("Note: no link has a shared-risk group");
    }

    @Test
    void rowsHaveTheDocumentedShape() {
        assertThat(byway(
                                "repairs",
                                ring,
                                "--scheme",
                                "rlfa",
                                "--router",
                                "A",
                                "--destination",
                                "B",
                                "--output",
                                "jsonl")
                        .out()
                        .replace('"', '\''))
                .isEqualToIgnoringNewLines(
                        "{'router':'A','destination':'B','link':'A-B','nextHop':'B','protection':'link',"
                                + "'repair':{'link':'E-A','nextHop':'E','cost':4,'segments':[{'type':'node','to':'C'}]}}");
        assertThat(byway("repairs", ring, "--scheme", "tilfa", "--router", "A", "--unprotected", "--output", "csv")
                        .out()
                        .lines()
                        .skip(1))
                .singleElement()
                .asString()
                .startsWith("A,Stub,A-Stub,Stub,none,")
                .contains("disconnected");
    }

    @Test
    void csvHasTheReportsFieldsWithNestedOnesFlattened() {
        List<String> lines = byway(
                        "analyze",
                        ring,
                        "--demands",
                        demands,
                        "--capacity",
                        "10G",
                        "--scheme",
                        "lfa,tilfa",
                        "--protect",
                        "link",
                        "--output",
                        "csv")
                .out()
                .lines()
                .toList();

        assertThat(lines.get(0))
                .startsWith("scheme,protect,pairs,protectedPairs,coverage,protectableCoverage,fc1,fc2,fc3,cases,"
                        + "disconnected,noCandidate,linkOnly,protectionRate,meanStretch,maxStretch,trafficCoverage,"
                        + "worstMlu,worstFailure,meanTunnelsPerRouter,maxTunnelsPerRouter,notViaAddresses,"
                        + "aggregatedNotViaEntries,segmentCounts,baseMlu,hottestLink,reconvergedWorstMlu,"
                        + "reconvergedWorstFailure,reconvergedWorstRouterMlu,reconvergedWorstRouter,"
                        + "peakMlu,peakFailure,peakPhase,worstDropped,unreachablePairs");
        assertThat(lines.get(1))
                .startsWith("lfa,link,30,12,0.4,0.5,")
                .contains(",30,6,12,0,")
                // A has no LFA toward B, so it drops their 6 Gb/s until the IGP converges.
                .containsPattern(",0.6,A-B,0.8,A-B,,,0.8,A-B,converged,6000000000,0(,|$)");
        // Twelve repairs are LFAs, and the other twelve need one segment.
        assertThat(lines.get(2)).contains(",12 12,0.6,A-B,0.8,A-B,,,0.8,A-B,");
    }

    @Test
    void csvOfFailuresEndsWithTheBoundIfAskedFor() {
        assertThat(byway(
                                "analyze",
                                ring,
                                "--demands",
                                demands,
                                "--capacity",
                                "10G",
                                "--scheme",
                                "tilfa",
                                "--protect",
                                "link",
                                "--bound",
                                "--output",
                                "csv")
                        .out()
                        .lines())
                .startsWith(
                        "scheme,protect,failure,type,repaired,mlu,hottestLink,hottestFrom,dropped,reconvergedMlu,bound",
                        "tilfa,link,A-B,link,true,0.8,D-E,E,0,0.8,0.8");
    }

    @Test
    void csvListsCoverageByRouter() {
        assertThat(byway(
                                "analyze",
                                ring,
                                "--scheme",
                                "lfa",
                                "--protect",
                                "link",
                                "--detail",
                                "routers",
                                "--output",
                                "csv")
                        .out()
                        .lines())
                .contains("lfa,link,Stub,5,0,0", "lfa,link,C,5,3,0.6");
    }

    @Test
    void explainShowsInequalitiesAndTheRepair() {
        assertThat(byway("explain", ring, "--scheme", "rlfa", "--router", "A", "--destination", "B")
                        .out())
                .contains(
                        "loop-free: d(E, B) = 2 is not < d(E, A) + d(A, B) = 1 + 1",
                        "yes endpoint D",
                        "E -(1)-> D -(1)-> C");
    }

    @Test
    void verifyAndOverheadCoverEveryScheme() {
        Run verified = byway("verify", ring);
        assertThat(verified.exitCode()).isZero();
        assertThat(verified.out()).containsPattern("tilfa +link +24 +24 +0 +0 +0");
        assertThat(byway("overhead", ring, "--output", "csv").out().lines())
                .hasSize(27)
                .contains("lfa,link,6,11,18");
    }
}
