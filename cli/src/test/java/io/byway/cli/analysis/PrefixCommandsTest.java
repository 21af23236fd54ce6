package io.byway.cli.analysis;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.cli.Run;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands toward prefixes, across areas and within a limit on labels. */
class PrefixCommandsTest {
    private static final Path LABELS = TestData.path("routers/labels/lsdb/r1.txt");

    /** S reaches the backbone by B1 and B2. B2 advertises D's prefix into S's area, but its own way there is through B1. */
    private static final String TWO_BORDERS = """
            {"protocol": "ospf", "areas": [{"id": "0", "kind": "backbone"}, {"id": "1"}],
             "links": [{"a": "S", "b": "B1", "metric": 1, "areas": ["1"]}, {"a": "S", "b": "B2", "metric": 1, "areas": ["1"]},
                       {"a": "B1", "b": "B2", "metric": 1, "areas": ["0"]}, {"a": "B1", "b": "D", "metric": 1, "areas": ["0"]},
                       {"a": "B2", "b": "D", "metric": 10, "areas": ["0"]}],
             "prefixes": [{"router": "D", "prefix": "192.0.2.0/24", "metric": 5, "area": "0"}]}
            """;

    @TempDir
    Path folder;

    private static JsonNode json(Run run) throws IOException {
        return new ObjectMapper().readTree(run.out());
    }

    /** Each router of the triangle protects its 20 routes. T is cut off, and its 6 pairs weigh as 40 prefixes over 4 routers. */
    @Test
    void anOutageIsNotDilutedAmongPrefixes() throws IOException {
        String prefixes = IntStream.range(0, 40)
                .mapToObj(i -> "{'router': '%s', 'prefix': '10.%d.0.0/16'}".formatted("ABCT".charAt(i % 4), i))
                .collect(Collectors.joining(", "));
        Path network = Files.writeString(
                folder.resolve("stub.json"), """
                {'links': [{'a': 'A', 'b': 'B', 'metric': 1}, {'a': 'B', 'b': 'C', 'metric': 1}, {'a': 'C', 'b': 'A', 'metric': 1},
                           {'a': 'C', 'b': 'T', 'metric': 1, 'up': false}],
                 'prefixes': [%s]}""".formatted(prefixes).replace('\'', '"'));

        Run run = byway(
                "analyze", network, "--scheme=lfa", "--protect=link", "--destinations=prefixes", "--min-coverage=0.9");

        assertThat(run.err()).contains("protects 60 of 120 pairs");
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void theDestinationsOwnLabelCounts() throws IOException {
        Path network = TestData.path("cases/verdicts/label-depth.json");
        JsonNode fits = json(byway(
                "repairs",
                network,
                "--scheme",
                "tilfa",
                "--router",
                "rt1",
                "--destination",
                "rt2",
                "--max-labels",
                "2",
                "--output",
                "jsonl"));
        JsonNode deep = json(byway(
                "repairs",
                network,
                "--scheme",
                "tilfa",
                "--router",
                "rt1",
                "--destination",
                "rt2",
                "--max-labels",
                "1",
                "--output",
                "jsonl"));

        assertThat(fits.requiredAt("/repair/segments")).hasSize(1);
        assertThat(fits.requiredAt("/repair/depth").asInt()).isEqualTo(2);
        assertThat(fits.path("repair").has("labels")).as("no SID is known").isFalse();
        assertThat(deep.required("reason").asText()).isEqualTo("too-many-labels");
        assertThat(byway(
                                "explain",
                                network,
                                "--scheme",
                                "tilfa",
                                "--router",
                                "rt1",
                                "--destination",
                                "rt2",
                                "--max-labels",
                                "1")
                        .out())
                .contains("the repair needs 2 labels, and rt1 may push 1");
    }

    /** r9 sends over its own link to r10, which reads r11's index 111 in its own SRGB, from 16000. */
    @Test
    void anAddressFindsItsRowWithEachLabelInItsReadersSrgb() throws IOException {
        JsonNode row = json(byway(
                "repairs",
                LABELS,
                "--scheme",
                "tilfa",
                "--protect",
                "node",
                "--router",
                "r3",
                "--destination",
                "10.255.0.3",
                "--output",
                "jsonl"));

        assertThat(row.required("destination").asText()).isEqualTo("10.255.0.3/32");
        assertThat(row.required("metric").asInt()).isEqualTo(35);
        assertThat(row.requiredAt("/repair/labels")).hasToString("[15000,16111]");
    }

    @Test
    void withoutTheNewOptionsADumpsLimitsAndLabelsChangeNoRow() {
        assertThat(byway("repairs", LABELS, "--scheme", "tilfa", "--output", "jsonl")
                        .out())
                .contains("\"segments\"")
                .doesNotContain("labels", "depth", "metric", "\"none\"");
    }

    @Test
    void checkTakesPrefixesAndGivesOneFindingForEachLinkAndItsCause() throws IOException {
        JsonNode findings = json(byway("check", LABELS, "--output", "json")).required("findings");

        assertThat(findings.valueStream()
                        .filter(finding -> finding.path("kind").asText().equals("unprotected")))
                .as("the routers that can push one label and two")
                .allSatisfy(finding -> {
                    assertThat(finding.required("message").asText()).contains("too many labels");
                    assertThat(finding.required("prefixes"))
                            .hasSize(finding.required("destinations").asInt());
                })
                .extracting(finding -> finding.path("router").asText())
                .containsExactly("r8", "r3");
        assertThat(json(byway("check", LABELS, "--max-labels", "5", "--output", "json"))
                        .required("verdict")
                        .asText())
                .isEqualTo("ok");
    }

    @Test
    void aRepairThatAnotherBorderRouterSendsBackIsCaughtAndNotCounted() throws IOException {
        Path network = Files.writeString(folder.resolve("areas.json"), TWO_BORDERS);

        JsonNode row = json(byway(
                "repairs",
                network,
                "--scheme",
                "lfa",
                "--protect",
                "node",
                "--router",
                "S",
                "--destination",
                "192.0.2.9",
                "--output",
                "jsonl"));
        Run verified = byway("verify", network, "--scheme", "lfa", "--protect", "node", "--destinations", "prefixes");

        assertThat(row.required("metric").asInt()).isEqualTo(7);
        assertThat(row.requiredAt("/repair/nextHop").asText()).isEqualTo("B2");
        assertThat(row.required("protection").asText()).isEqualTo("link");
        assertThat(row.required("reason").asText()).isEqualTo("sent-back");
        assertThat(verified.exitCode()).isEqualTo(3);
        assertThat(verified.out())
                .contains("S to 192.0.2.0/24", "B2 forwards into the failure over B1-B2")
                .doesNotContain("fault in Byway");
        assertThat(byway("verify", network, "--scheme", "lfa", "--protect", "link", "--destinations", "prefixes")
                        .exitCode())
                .isZero();
    }

    /** In a ring of five, A's repair toward B pushes D's node SID, unless E has the same index, or it is outside the SRGBs. */
    @ParameterizedTest
    @CsvSource({"5, but router E gives 10.0.0.5/32", "9000, outside the SRGB"})
    void aFaultySidIsNamedAndMakesNoLabel(int index, String fault) throws IOException {
        StringBuilder routers = new StringBuilder();
        StringBuilder prefixes = new StringBuilder();
        for (int i = 1; i <= 5; i++) {
            String id = "ABCDE".substring(i - 1, i);
            routers.append(i > 1 ? "," : "")
                    .append("{\"id\": \"%s\", \"segmentRouting\": {\"srgb\": [{\"first\": 16000, \"size\": 8000}]}}"
                            .formatted(id));
            prefixes.append(i > 1 ? ",\n" : "\n")
                    .append("{\"router\": \"%s\", \"prefix\": \"10.0.0.%d\", \"sid\": {\"index\": %d, \"node\": true}}"
                            .formatted(id, i, i == 4 ? index : i));
        }
        Path network = Files.writeString(folder.resolve("ring.json"), """
                {"routers": [%s], "prefixes": [%s],
                 "links": [{"a": "A", "b": "B", "metric": 1}, {"a": "B", "b": "C", "metric": 1}, {"a": "C", "b": "D", "metric": 1},
                           {"a": "D", "b": "E", "metric": 1}, {"a": "E", "b": "A", "metric": 1}]}
                """.formatted(routers, prefixes));

        Run run = byway(
                "repairs",
                network,
                "--scheme",
                "tilfa",
                "--router",
                "A",
                "--destination",
                "10.0.0.2",
                "--output",
                "jsonl");

        assertThat(run.err())
                .containsPattern("line 5: router D gives 10.0.0.4/32")
                .containsPattern(fault);
        assertThat(json(run).requiredAt("/repair/segments/0/to").asText()).isEqualTo("C");
        assertThat(json(run).requiredAt("/repair/labels/0").asInt()).isEqualTo(16003);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            --destination  | 10.1.1.0/33 | '10.1.1.0/33' is not an IP prefix or address
            --destination  | 8.8.8.8     | no router advertises a prefix that holds 8.8.8.8
            --destinations | loopbacks   | choose routers or prefixes
            --max-labels   | 0           | is outside 1 to 255
            """)
    void badOptionsAreNamed(String option, String value, String message) {
        Run run = byway("repairs", LABELS, "--scheme", "lfa", option, value);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
