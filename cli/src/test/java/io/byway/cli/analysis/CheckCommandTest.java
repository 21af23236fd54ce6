package io.byway.cli.analysis;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.cli.Run;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
    private static final Path BACKBONE = TestData.path("../../examples/backbone.json");

    @TempDir
    Path folder;

    private static Run run(String command, Path file, String options) {
        return byway(Stream.concat(
                        Stream.of(command, file),
                        Arrays.stream(options.split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    private static JsonNode json(Path file, String options) throws IOException {
        return new ObjectMapper()
                .readTree(run("check", file, options + " --output json").out());
    }

    private static Path verdictCase(String name) {
        return name.equals("backbone") ? BACKBONE : TestData.path("cases/verdicts/" + name + ".json");
    }

    /** Each finding but the notes, as its status, kind and subject. */
    private static List<String> brief(JsonNode findings) {
        List<String> lines = new ArrayList<>();
        for (JsonNode finding : findings.required("findings")) {
            if (!finding.required("severity").asText().equals("note")) {
                String subject = finding.has("link")
                        ? finding.get("link").asText()
                        : finding.path("routers").toString();
                lines.add((finding.path("status").asText() + " "
                                + finding.get("kind").asText() + " " + subject.replace("\"", ""))
                        .strip());
            }
        }
        return lines;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gate-ignores-reconverged       | tilfa | link | 0.9  | 3.0   |                   | S-E                | converged
            unrepaired-case-hides-overload | tilfa | node | 0.9  | 3.0   | S-N               | E                  | repair
            backbone                       | lfa   | link | 1    | 1.07  | Berlin-Copenhagen | Hamburg-Copenhagen | repair
            ecmp-siblings                  | tilfa | link | 0.95 | 1.35  |                   |                    |
            node-repair-on-link-failure    | tilfa | node | 0.9  | 1.2   | N-D               | S-E                | repair
            rfc7916-lfa-tie-break          | lfa   | node | 1    | 5.0   | P8-PE2            | P7                 | repair
            lan-port-failure               | tilfa | link | 0.9  | 1.2   | B-X               | C@                 |
            """)
    void anOverloadFailsBothCommands(
            String name,
            String scheme,
            String protect,
            double limit,
            double peak,
            String link,
            String failure,
            String phase)
            throws IOException {
        String options = "--scheme " + scheme + " --protect " + protect + " --max-mlu " + limit;
        Run analyzed = run("analyze", verdictCase(name), options);
        JsonNode checked = json(verdictCase(name), options);

        assertThat(analyzed.exitCode()).isEqualTo(1);
        assertThat(analyzed.err().lines().filter(line -> line.startsWith("byway: ")))
                .singleElement()
                .asString()
                .contains(Stream.of(link, failure, phase, "above --max-mlu")
                        .filter(Objects::nonNull)
                        .toList());
        assertThat(run("check", verdictCase(name), options).exitCode()).isEqualTo(1);
        assertThat(checked.required("verdict").asText()).isEqualTo("critical");
        assertThat(checked.requiredAt("/findings/0/kind").asText()).isEqualTo("overload");
        assertThat(checked.requiredAt("/findings/0/mlu").asDouble()).isCloseTo(peak, within(0.005));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            analyze | ecmp-four-equal            | --scheme tilfa --protect link --max-mlu 0.95                       | 0 | 93%
            check   | ecmp-four-equal            | --max-mlu 0.95                                                     | 0 | peak MLU 93%
            analyze | backbone                   | --scheme tilfa --protect link --fail Sofia-Athens --min-coverage 1 | 1 | unreachable: Athens is cut off
            check   | backbone                   | --fail Sofia-Athens                                                | 1 | Athens is cut off from the other 39 routers
            check   | backbone                   | --fail Athens --fail-on warning                                    | 0 | nothing is new or worse
            check   | backbone                   | --drain Sofia                                                      | 1 | Athens is cut off
            check   | backbone                   | --max-mlu 1.2                                                      | 0 | WARNING: 1 warning
            check   | backbone                   | --max-mlu 1.2 --fail-on warning                                    | 1 | Athens is cut off if Sofia-Athens fails
            analyze | node-and-srlg-not-together | --scheme tilfa --protect node+srlg --min-coverage 1                | 1 | below --min-coverage
            check   | node-and-srlg-not-together | --protect node+srlg --fail-on warning                              | 1 | S has no node+srlg protection
            check   | traffic-to-failed-router-loops | --scheme lfa --protect node --max-mlu 2                        | 0 | left out of the loads: E
            """)
    void exitsAndSays(String command, String name, String options, int exitCode, String said) {
        Run run = run(command, verdictCase(name), options);

        assertThat(run.out() + run.err()).contains(said);
        assertThat(run.exitCode()).isEqualTo(exitCode);
    }

    @Test
    void theTextLeadsWithTheVerdictAndFitsAScreen() {
        assertThat(byway("check", BACKBONE).out())
                .startsWith("CRITICAL: 2 critical findings and 1 warning")
                .contains("Munich-Milan reaches 118% while the failure of Zurich-Frankfurt is repaired", "TI-LFA");
        assertThat(run("check", BACKBONE, "--scheme lfa --protect node+srlg --scale 2")
                        .out()
                        .lines())
                .hasSizeLessThan(40)
                .anyMatch(line -> line.matches(" +\\.\\.\\. and \\d+ more of the kind unprotected"));
    }

    @Test
    void aMaintenanceCheckHasBothHalves() {
        assertThat(run("check", BACKBONE, "--fail Hamburg").out())
                .containsPattern(
                        "(?s)from the change itself\\R[^\\n]*Berlin-Prague is at 167% in steady state.*if one more thing fails.*Unchanged: ")
                .doesNotContain("Hamburg is cut off");
    }

    @Test
    void everyWayToStateAChangeGivesTheSameFindings() throws IOException {
        Path changes = Files.writeString(folder.resolve("changes.json"), """
                {"type": "link-metric", "a": "Milan", "b": "Zurich", "metric": 90, "reverseMetric": 5}""");
        Path after = Files.write(
                folder.resolve("after.json"),
                NetworkJson.bytes(NetworkFiles.read(BACKBONE)
                        .network()
                        .apply(List.of(new Change.LinkMetric(new LinkRef.ById("Zurich-Milan"), 5, 90, null)))));
        JsonNode expected = json(after, "--baseline " + BACKBONE);

        assertThat(expected.requiredAt("/baseline/changes/0").asText())
                .isEqualTo("Link Zurich-Milan has metric 5/90 (was 20)");
        assertThat(json(BACKBONE, "--changes " + changes)).isEqualTo(expected);
        assertThat(json(BACKBONE, "--set-metric Zurich-Milan=5/90")).isEqualTo(expected);
        assertThat(json(BACKBONE, "--set-metric Milan-Zurich=90/5")).isEqualTo(expected);
    }

    @Test
    void anImperfectNetworkPassesAgainstItself() throws IOException {
        JsonNode same = json(BACKBONE, "--baseline " + BACKBONE);

        assertThat(brief(same)).hasSize(3).allMatch(line -> line.startsWith("unchanged "));
        assertThat(same.required("verdict").asText()).isEqualTo("critical");
        assertThat(run("check", BACKBONE, "--fail-on warning --baseline " + BACKBONE)
                        .exitCode())
                .isZero();
        assertThat(json(BACKBONE, "").findValues("status")).isEmpty();
    }

    @Test
    void drainingALinkMovesItsTraffic() throws IOException {
        Path links = Files.writeString(
                folder.resolve("links.csv"), "a,b,metric,capacity\nA,B,1,100\nA,C,5,10\nC,B,5,100\nA,B,2,100\n");
        Path demands = Files.writeString(folder.resolve("demands.csv"), "from,to,rate\nA,B,50\n");

        assertThat(brief(json(links, "--demands " + demands))).isEmpty();
        assertThat(brief(json(links, "--demands " + demands + " --drain A-B#2")))
                .containsExactly("new overload A-C");
    }

    @Test
    void aPartialDumpIsCriticalEvenAgainstItself() throws IOException {
        List<String> whole = Files.readAllLines(TestData.path("frr/overload/show-isis-database-detail.txt"));
        Path cut = Files.write(folder.resolve("cut.txt"), whole.subList(0, 75));

        assertThat(json(cut, "").requiredAt("/findings/0/kind").asText()).isEqualTo("incomplete");
        assertThat(byway("check", cut).exitCode()).isEqualTo(1);
        assertThat(byway("check", cut, "--baseline", cut).exitCode()).isEqualTo(1);
    }

    @Test
    void aLimitIsNotMetByAChangeThatMakesLoadUnknown() throws IOException {
        Path changes = Files.writeString(folder.resolve("changes.json"), """
                {"type": "link-add", "a": "Athens", "b": "Rome", "metric": 90}""");

        Run run = run("check", BACKBONE, "--changes " + changes);

        assertThat(run.out()).contains("An overload may be unseen, because Athens-Rome has no capacity");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run("check", BACKBONE, "--max-mlu 1 --changes " + changes).exitCode())
                .isEqualTo(2);
    }

    @Test
    void aSubnetThatGoesWithItsLinkResolvesNoGap() throws IOException {
        Path dump = TestData.path("frr/ring/show-isis-database-detail.txt");
        Network ring = NetworkFiles.read(dump).network();

        assertThat(brief(json(dump, "--scheme lfa"))).anyMatch(line -> line.startsWith("unprotected"));
        assertThat(brief(json(dump, "--scheme lfa --fail " + ring.links().get(0).id())))
                .isNotEmpty()
                .noneMatch(line -> line.startsWith("resolved") || line.startsWith("better"));
    }

    @Test
    void saysWhatItAssumed() throws IOException {
        Path triangle = Files.writeString(folder.resolve("triangle.csv"), "a,b,metric\nA,B,1\nB,C,1\nC,A,1\n");

        assertThat(byway("check", triangle).out())
                .startsWith("OK: nothing is wrong, but load was not judged")
                .contains("because there are no capacities or demands");
        assertThat(run("check", triangle, "--gravity --capacity 10G").out())
                .contains("Byway assumed 10 Gb/s where the capacity is unknown", "Byway made a gravity matrix");
        assertThat(run("check", triangle, "--max-mlu 0.9"))
                .matches(run -> run.exitCode() == 2 && run.err().contains("--max-mlu needs MLU"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --drain Atlantis              | --drain: there is no link, LAN or router 'Atlantis'
            --fail hamburg                | router 'hamburg'; did you mean 'Hamburg'?
            --set-metric Zurich-Milan     | takes LINK=N
            --set-metric Zurich=5         | there is no link 'Zurich'
            --set-metric Zurich-Milan=0   | --set-metric Zurich-Milan=0
            --changes absent.json         | absent.json
            --baseline absent.json        | absent.json
            --fail-on note                | --fail-on
            --max-mlu -1                  | not zero or more
            --top 0                       | --top takes a whole number from 1, not '0'
            """)
    void badUsageNamesTheCause(String options, String cause) {
        Run run = run("check", BACKBONE, options);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }
}
