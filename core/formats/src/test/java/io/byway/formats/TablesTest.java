package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.refusalOf;
import static io.byway.formats.Samples.shape;
import static io.byway.formats.Samples.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.byway.model.BadInputException;
import io.byway.model.Demand;
import io.byway.model.Link;
import io.byway.model.Network;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as people keep them: with totals and units, in Markdown and in workbooks. */
class TablesTest {
    private static final Path PLANNING = Path.of("src/test/resources/workbooks/planning.xlsx");

    private final Network pair = read("a,b,metric\nA,B,1").network();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b,metric,capacity\nA,B,10,2.5G\nTotal,,10,2.5G",
                "a,b,metric,capacity\nA,B,10,2.5G\n,Grand total:,,2.5G",
                "a,b,metric,capacity\nA,B,10,2.5G\nTOTAL,1 link,10,2.5G",
                "no,a,b,metric,capacity,Total\n1,A,B,10,2.5G,12\nSum,,,10,,12",
                "a,b,metric,capacity\n,,,Gbps\nA,B,10,2.5",
                "a;b;metric;capacity\nname;name;-;[Mbit/s]\nA;B;10;2500",
                "a,b,metric,capacity,length\n,,,,km\nA,B,10,2.5G,7",
                "```csv\na,b,metric,capacity\nA,B,10,2.5G\n```\n",
                "Here it is:\n\n```\nshow version\n```\n```\na,b,metric,capacity\nA,B,10,2.5G\n```\nThanks, and bye",
                "# Links\n\n| a | b | metric | capacity |\n|---|:-:|--:|---|\n| A | B | 10 | 2.5G |\n"
                        + "| **Total** | | 10 | |\n\nMore prose."
            })
    void oneLinkAmongWhatIsNoLink(String table) {
        assertThat(read(table).network().links())
                .containsExactly(Link.of("A-B", "A", "B", 10, 10).withCapacity(2.5e9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,rate\nA,B,5M\nA,Total,5M\nTotal,,5M",
                "from,to,rate\n,,Mbps\nA,B,5",
                ",A,B,Total\nA,,5M,5M\nB,0,,0\nTotal,0,5M,5M",
                ",Total,A,B\nTotal,5M,0,5M\nA,5M,,5M\nB,0,0,",
                ",A,B\nunit,Gbps,Mbps\nA,,5\nB,0,",
                "In Mbit/s:\n```\n,A,B\nA,,5\nB,0,\n```",
                "| | A | B |\n|--|--|--|\n| A | | 5M |\n| B | | |"
            })
    void oneDemandAmongWhatIsNoDemand(String table) {
        assertThat(DemandFiles.read("in", table.getBytes(UTF_8), pair).demands())
                .filteredOn(demand -> demand.rate() > 0)
                .containsExactly(new Demand("A", "B", 5e6));
    }

    @Test
    void aRouterMayBeCalledTotal() {
        Network network = read("a,b,metric\nA,B,1\nTotal,A,2").network();

        assertThat(shape(network)).containsExactly("A-B 1/1", "A-Total 2/2");
        assertThat(DemandFiles.read("in", ",A,Total\nA,,5\nTotal,7,".getBytes(UTF_8), network)
                        .demands())
                .containsExactly(new Demand("A", "Total", 5), new Demand("Total", "A", 7));
    }

    @Test
    void faultsKeepTheirLines() {
        refusalOf("Links:\n\n```\na,b,metric\nA,B,ten\n```").withMessageStartingWith("in:5: metric 'ten'");
        refusalOf("a,b,metric,capacity (Gbps)\n,,,Mbps\nA,B,1,5").withMessageStartingWith("in:2: the unit Mbps");
        refusalOf("a,b,metric,capacity\n,,,MB/s\nA,B,1,5").withMessageStartingWith("in:2: 'MB/s' may mean bytes");
    }

    @Test
    void aTableMayBeAsWideAsTheLimit() {
        assertThat(shape(read(wide(12_000)).network())).containsExactly("A-B 1/1");
        refusalOf(wide(20_001)).withMessageStartingWith("in:1: more than 20000 columns");
    }

    @Test
    void aWorkbookGivesEachReaderItsSheet() {
        Imported imported = NetworkFiles.read(PLANNING);

        assertThat(imported.network().links())
                .extracting(Link::a, Link::b, Link::metric, Link::capacity, Link::srlgs)
                .containsExactly(
                        tuple("New York", "Köln", 10, 1.125e6, List.of("duct")),
                        tuple("Köln", "Bonn", 20, 2.5e9, List.of("duct")));
        assertThat(imported.messages())
                .contains("skipped hidden sheets (1): Old", "skipped totals (1): line 7")
                .anyMatch(message -> message.matches("skipped other sheets \\(2\\).*Read me.*Traffic.*"));
        assertThat(DemandFiles.read(PLANNING, imported.network()).demands())
                .containsExactly(new Demand("Köln", "Bonn", 3e5), new Demand("Bonn", "Köln", 7e6));
    }

    @Test
    void aFormulaWithoutItsResultIsNotAnEmptyCell() throws IOException {
        refusal(
                Files.readAllBytes(PLANNING.resolveSibling("uncalculated.xlsx")),
                "in:2: capacity 'formula never calculated'");
    }

    @Test
    void theSizeLimitHoldsAfterUnpacking() throws IOException {
        String cells = "<row><c t='s'><v>0</v></c></row>".repeat(300);

        refusal(
                zip(Map.of(
                        "xl/workbook.xml",
                        "<w><sheet name='S' id='1'/></w>",
                        "xl/_rels/workbook.xml.rels",
                        "<r><Relationship Id='1' Target='s.xml'/></r>",
                        "xl/sharedStrings.xml",
                        "<s><si><t>" + "x".repeat(1 << 20) + "</t></si></s>",
                        "xl/s.xml",
                        "<s>" + cells + "</s>")),
                "in: larger than 256 MiB when unpacked");
        refusal(zip(Map.of("links.csv", "a,b,metric")), "in: this is a zip archive, but no .xlsx workbook");
    }

    @Test
    void aDamagedWorkbookGetsAClearError() throws IOException {
        byte[] whole = Files.readAllBytes(PLANNING);
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            byte[] content = whole.clone();
            content[random.nextInt(content.length)] = (byte) random.nextInt();
            try {
                assertThat(NetworkFiles.read("in", content, ReadOptions.DEFAULT)
                                .network()
                                .links())
                        .isEqualTo(NetworkFiles.read(PLANNING).network().links());
            } catch (BadInputException clear) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"BITSPERSEC, 10", "KBITPERSEC, 1e4", "MBYTESPERSEC, 8e7", "Gbit/s, 1e10", "'', 1e7"})
    void sndlibInAnyUnit(String unit, double capacity) {
        Network network = read(text("sndlib.txt").replace("GBITPERSEC", unit)).network();

        assertThat(network.links().get(0).capacity()).isEqualTo(capacity);
    }

    @Test
    void sndlibWithEmptySectionsAndFreeText() {
        String file = """
                ?SNDlib native format; type: network; version: 1.0
                META (
                  origin = measured :-) by us
                  granularity =
                )
                NODES ( )
                LINKS (
                  L1 ( A B ) 0.00 0.00 0.00 0.00 ( )
                )
                DEMANDS (
                )
                ADMISSIBLE_PATHS
                """;

        assertThat(shape(read(file).network())).containsExactly("A-B 1/1");
    }

    @Test
    void pyNtmPairsInterfacesByCircuit() {
        Imported imported = read(text("pyntm.txt"));

        assertThat(imported.format()).isEqualTo(Format.PYNTM);
        assertThat(imported.network().links())
                .extracting(Link::metric, Link::reverseMetric, Link::capacity)
                .containsExactly(tuple(10, 20, 1e10), tuple(20, 10, 1e9), tuple(5, 5, 2.5e9));
        assertThat(imported.network().demands()).containsExactly(new Demand("Köln", "Mainz", 1.5e6));
        assertThat(imported.messages()).anyMatch(message -> message.contains("RSVP LSPs"));
    }

    private static String wide(int columns) {
        return IntStream.range(3, columns)
                        .mapToObj(i -> ",column" + i)
                        .collect(Collectors.joining("", "a,b,metric", ""))
                + "\nA,B,1" + ",x".repeat(columns - 3);
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (var part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private static void refusal(byte[] content, String message) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> NetworkFiles.read("in", content, ReadOptions.DEFAULT))
                .withMessageStartingWith(message);
    }
}
