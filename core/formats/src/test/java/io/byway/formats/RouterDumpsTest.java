package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.refusalOf;
import static io.byway.formats.Samples.shape;
import static io.byway.formats.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every sample shows one network: two asymmetric links from A to B, and a LAN of A, B and an overloaded C. */
class RouterDumpsTest {
    private static final List<String> SHAPE = List.of("A-B 10/40", "A-B 30/20", "A 5, B 6, C 7");
    private static final Map<String, String> NAMES = Map.of("1.1.1.1", "A", "2.2.2.2", "B", "3.3.3.3", "C");

    static Stream<String> dumps() {
        return Samples.names().stream().filter(name -> name.matches(".*-(isis|ospf)\\..*"));
    }

    static Stream<String> textDumps() {
        return dumps().filter(name -> name.endsWith(".txt"));
    }

    @ParameterizedTest
    @MethodSource("dumps")
    void parallelLinksPairByAddressInEveryDialect(String name) {
        Imported imported = read(text(name));

        assertThat(named(imported)).isEqualTo(SHAPE);
        assertThat(imported.network().incomplete()).isEmpty();
        assertThat(imported.network().routers())
                .extracting(Router::overload)
                .containsExactly(false, false, name.contains("isis"));
    }

    @ParameterizedTest
    @MethodSource("dumps")
    void twoDumpsInOneFileDoubleNothing(String name) {
        assertThat(read(text(name) + text(name)).network())
                .isEqualTo(read(text(name)).network());
    }

    @ParameterizedTest
    @MethodSource("textDumps")
    void pagersAndColoursLeaveNoTrace(String name) {
        String erase = "\b".repeat(10);
        for (String debris : List.of(
                " --More-- " + erase + " ".repeat(10) + erase,
                "\033[7m--More--\033[27m\r\033[K",
                "---(more 42%)---\r                \r",
                "Press any key to continue (Q to quit)\0\r   \r")) {
            String paged = text(name).strip().replaceAll("(?<=[\\s\\S]{400})\n", "\r\n" + debris) + "\n";

            assertThat(read(paged).network()).isEqualTo(read(text(name)).network());
        }
    }

    /** What a watcher relies on: a cut read is refused, or flagged, or has lost nothing. */
    @ParameterizedTest
    @MethodSource("dumps")
    void noCutGoesUnnoticed(String name) {
        String text = text(name);
        // At the end of each line, and just before it, where a metric would lose a digit.
        int[] cuts = IntStream.range(1, text.length())
                .filter(i -> text.charAt(i) == '\n')
                .flatMap(i -> IntStream.of(i - 1, i + 1))
                .toArray();
        for (int length : cuts) {
            Imported imported;
            try {
                imported = read(text.substring(0, length));
            } catch (BadInputException refused) {
                continue;
            }
            if (imported.complete()) {
                assertThat(named(imported)).as("cut at %d", length).isEqualTo(SHAPE);
            }
        }
    }

    @Test
    void theNewerCopyOfAnAdvertisementWinsInEitherOrder() {
        String old = text("ios-ospf.txt");
        String fresh = old.replace("8000000B", "00000001").replace("Metrics: 10", "Metrics: 11");

        assertThat(named(read(old + fresh))).isEqualTo(named(read(fresh + old))).contains("A-B 11/40");
    }

    @Test
    void aLinkKeepsItsIdWhenItsTwinFailsAndNeedsBothEnds() {
        String halfDown = text("frr-isis.txt").replace("  Extended Reachability: 0000.0000.0002.00 (Metric: 10)\n", "");

        assertThat(read(text("frr-isis.txt")).network().links())
                .extracting(Link::id)
                .containsExactly("A-B@10.0.1.0", "A-B@10.0.2.0");
        assertThat(read(halfDown).network().links())
                .containsExactly(
                        Link.of("A-B@10.0.2.0", "A", "B", 30, 20).withSubnets(List.of(Prefix.parse("10.0.2.0/30"))));
        assertThat(read(halfDown).messages()).contains("skipped links that only one end advertises (1): B to A");
        assertThat(read(halfDown).complete()).isTrue();
    }

    @Test
    void aLanKeepsItsIdUnderAnotherDesignatedRouter() {
        String reelected = text("junos-ospf.txt").replaceAll("(id|Network ) 10.0.9.3", "$1 10.0.9.2");

        assertThat(read(reelected).network())
                .isEqualTo(read(text("junos-ospf.txt")).network());
    }

    @Test
    void aLanOfTwoIsALink() {
        String withoutA = text("ios-isis.txt").replaceAll(".*Metric: 5 .*\n", "");

        assertThat(named(read(withoutA))).containsExactly("A-B 10/40", "A-B 30/20", "B-C 6/7");
    }

    @Test
    void maximumMetricsCostALinkOutOrRemoveIt() {
        Imported ospf = read(text("ios-ospf.txt").replaceAll("Metrics: (10|5)\n", "Metrics: 65535\n"));
        Imported isis = read(text("eos-isis.txt")
                .replace("Metric: 10", "Metric: 16777214")
                .replace("Metric: 20", "Metric: 16777215"));

        assertThat(ospf.network().links())
                .extracting(Link::metric, Link::costedOut)
                .containsExactly(tuple(65535, true), tuple(30, false));
        assertThat(ospf.network().lans().get(0).members())
                .extracting(Lan.Member::metric, Lan.Member::costedOut)
                .containsExactly(tuple(65535, true), tuple(6, false), tuple(7, false));
        assertThat(isis.network().links()).singleElement().matches(Link::barredFromRepairs);
        assertThat(isis.messages()).anyMatch(message -> message.contains("routing ignores (1): B to A"));
    }

    @Test
    void aFlushedLsaIsGone() {
        Imported imported = read(
                text("ios-ospf.txt").replaceFirst("LS age: 37(\\s+.*\\s+Link State ID: 3)", "LS age: MAXAGE(3601)$1"));

        assertThat(imported.network().routers()).extracting(Router::id).containsExactly("1.1.1.1", "2.2.2.2");
    }

    @Test
    void levelsAndTopologiesAreListedAndNeverBlended() {
        String both = text("iosxr-isis.txt").replace("Level-2", "Level-1").replace("Metric: 10 ", "Metric: 11 ")
                + text("iosxr-isis.txt");

        assertThat(read(both).area()).isEqualTo("core/level-2");
        assertThat(read(both).areas())
                .containsExactly("core/level-2", "core/level-2/ipv6", "core/level-1", "core/level-1/ipv6");
        assertThat(named(read(both))).isEqualTo(SHAPE);
        assertThat(named(read(both, "L1"))).contains("A-B 11/40");
        assertThat(named(read(text("nxos-isis.txt"), "ipv6")))
                .containsExactly("A-B 99/99", "A-B 99/99", "A 99, B 99, C 99");
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> read(both, "edge"))
                .withMessageContaining("there is no area 'edge'; the dump has core/level-2 (3 routers)");
    }

    @Test
    void anotherTopologysAdjacencyIsNotAParallelLink() {
        String lsp = """
                X.00-00 Sequence: 0x5, Checksum: 0x4c04, Lifetime: 982 secs
                   IPV4 Unicast IS neighbor: Y.00  Metric: 10
                   IPV6 Unicast IS neighbor: Y.00  Metric: 20
                  TLVs:
                    IS extended neighbor: Y.00, Metric: default 10
                    IS extended neighbor: Y.00, Metric: default 20
                """;
        String dump = lsp.replace("X.", "A.").replace("Y.", "B.")
                + lsp.replace("X.", "B.").replace("Y.", "A.");

        assertThat(named(read(dump))).containsExactly("A-B 10/10");
        assertThat(named(read(dump, "ipv6"))).containsExactly("A-B 20/20");
    }

    @Test
    void twoLevelOneAreasAreNotOne() {
        String first = text("ios-isis.txt").replace("Level-2", "Level-1");
        String second = first.replaceAll("\\b([ABC])\\b", "$1$1");

        assertThat(read(first + second).areas()).containsExactly("core/level-1", "core/level-1#2");
    }

    @Test
    void anOspfAreaAnswersToEitherSpelling() {
        String two = text("ios-ospf.txt")
                + text("ios-ospf.txt").replace("Area 0", "Area 51").replace("Metrics: 10", "Metrics: 11");

        assertThat(named(read(two, "0.0.0.51")))
                .isEqualTo(named(read(two, "51")))
                .contains("A-B 11/40");
        assertThat(named(read(two, read(two).area()))).isEqualTo(SHAPE);
    }

    @Test
    void junosInstancesAreToldApart() {
        String isis = text("junos-isis.txt")
                .replace("database:\n", "database:\nISIS instance: Default, Routing Instance: master\n");
        String ospf = text("junos-ospf.txt");
        String twoOspf = "a@A> show ospf database instance red extensive\n"
                + ospf.replace("0x8000000b", "0x8000000c").replace("metric: 10", "metric: 11")
                + "a@A> show ospf database extensive\n" + ospf;

        assertThat(read(isis + isis.replace("Instance: master", "Instance: red"))
                        .areas())
                .containsExactly("level-2", "red/level-2");
        assertThat(named(read(twoOspf, "area-0"))).isEqualTo(SHAPE);
        assertThat(named(read(twoOspf, "red"))).contains("A-B 11/40");
    }

    @Test
    void aLaterListOfHeadersTakesNoLinksAway() {
        String detail = text("ios-isis.txt");
        String headers = detail.replaceAll("(?m)^ .*\n", "").replaceFirst("0x00000006", "0x00000007");

        assertThat(named(read(detail + headers))).isEqualTo(SHAPE);
    }

    @Test
    void anLspThatIsAskedForAloneStaysInItsLevel() {
        String dump = text("ios-isis.txt");
        String lsp =
                dump.substring(dump.indexOf("A.00-00"), dump.indexOf("B.00-00")).replace("0x00000006", "0x00000007");
        Imported imported = read(dump + "A#show isis database A.00-00 verbose\nTag core:\n"
                + "IS-IS Level-1 LSP A.00-00\n" + lsp.replace("Metric: 10", "Metric: 12")
                + "IS-IS Level-2 LSP A.00-00\n" + lsp.replace("Metric: 10", "Metric: 11"));

        assertThat(named(imported)).containsExactly("A-B 11/40", "A-B 30/20", "A 5, B 6, C 7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IS-IS Level-2 LSP A.00-00", "IS-IS Level-2 Link State Database:"})
    void anLspThatIsAskedForAloneHidesNoDamage(String heading) {
        String dump = text("ios-isis.txt");
        String cut = dump + "D.00-00    0x0000\n";
        String alone = "A#show isis database A.00-00 detail\nTag core:\n" + heading + "\n"
                + dump.substring(dump.indexOf("A.00-00"), dump.indexOf("B.00-00"));

        assertThat(List.of(cut + alone, alone + cut))
                .allSatisfy(log -> assertThat(read(log).network().incomplete())
                        .anyMatch(reason -> reason.contains("starts an LSP, but is cut short")));
        assertThat(read(cut + alone + dump).network().incomplete()).isEmpty();
        assertThat(read(dump + alone).network().incomplete()).isEmpty();
    }

    @Test
    void lspsThatAreAskedForOneByOneAreNoWholeDatabase() {
        String extracts = text("ios-isis.txt").replaceAll("(?m)^\\w\\.0\\d-00", "IS-IS Level-2 LSP $0\n$0");

        assertThat(read(extracts).network().incomplete())
                .singleElement()
                .asString()
                .contains("one by one");
    }

    @Test
    void aWholeDumpDoesNotHideTheCutInANewerCopy() {
        String dump = text("eos-isis.txt");
        String cut = dump.substring(0, dump.indexOf("Metric: 40") + "Metric: 4".length());

        assertThat(read(dump + cut).network().incomplete()).isEmpty();
        assertThat(read(dump + cut.replaceAll("(B\\.00-00 +)\\d+", "$1999"))
                        .network()
                        .incomplete())
                .anyMatch(reason -> reason.contains("stop within line"));
    }

    @ParameterizedTest
    @MethodSource("textDumps")
    void aPromptNeedsNoLineBreak(String name) {
        assertThat(read(text(name) + "A#").network()).isEqualTo(read(text(name)).network());
    }

    /** These end in a count of LSPs, or in a pseudonode's entry. */
    @ParameterizedTest
    @ValueSource(strings = {"eos", "frr", "ios", "iosxr", "junos", "nxos", "sros"})
    void aWholeIsisDumpNeedsNoLastLineBreak(String vendor) {
        String dump = text(vendor + "-isis.txt");

        assertThat(read(dump.stripTrailing()).network()).isEqualTo(read(dump).network());
    }

    @ParameterizedTest
    @CsvSource({
        "'', true",
        "Affinity: 0x00000000, true",
        "Physical BW: 1000 kbits/sec, true",
        "Physical BW: 10, false",
        "Interface IP Address: 10.0.1.2, false",
        "Interface IP Add, false"
    })
    void anIsisLineWithoutItsBreakCountsOnlyIfItMayHaveLostSomething(String subTlv, boolean complete) {
        String dump = """
                IS-IS Level-2 Link State Database:
                A.00-00  0x00000006  0x3071  988  0/0/0
                  Metric: 10  IS-Extended B.00
                B.00-00  0x00000006  0x3071  988  0/0/0
                  Metric: 10  IS-Extended A.00
                """;

        assertThat(read((dump + "    " + subTlv).stripTrailing()).complete()).isEqualTo(complete);
    }

    @Test
    void anOspfLineWithoutItsBreakCountsOnlyIfItMayHaveLostDigits() {
        String dump = text("ios-ospf.txt");

        assertThat(read(dump + "OSPF Router with ID (1.1.1.1) (Process ID 2)").complete())
                .isTrue();
        assertThat(read(dump + "Net Link States (Area 1)").complete()).isTrue();
        assertThat(read(dump.stripTrailing()).network().incomplete())
                .as("3.3.3.3 may have been 3.3.3.30")
                .anyMatch(reason -> reason.contains("stop within line"));
    }

    @Test
    void anLspHeaderMayContinueAfterABackslash() {
        String wrapped = text("ios-isis.txt").replace("-00  ", "-00 \\\n  ");

        assertThat(read(wrapped).network()).isEqualTo(read(text("ios-isis.txt")).network());
    }

    @Test
    void aTopologysOverloadBitCountsForItAlone() {
        String dump = text("ios-isis.txt")
                .replaceAll("(?m)^(.*) IS (\\S+)$", "$1 IS (MT-IPv6) $2")
                .replace("Hostname: A\n", "Hostname: A\n  Topology: IPv4 (0x0) IPv6 (0x8002)\n")
                .replace("Hostname: B\n", "Hostname: B\n  Topology: IPv4 (0x0)\n    IPv6 (0x4002 ATT)\n");

        assertThat(read(dump).network().routers()).extracting(Router::overload).containsExactly(false, false, true);
        assertThat(read(dump, "ipv6").network().routers())
                .extracting(Router::overload)
                .containsExactly(true, false, true);
    }

    @Test
    void shortenedHostNamesAreToldApart() {
        String dump = text("ios-isis.txt")
                .replaceAll("\\b[AB]\\.00", "amsterdam-core.00")
                .replaceAll("Hostname: ([AB])", "Hostname: amsterdam-core-$1")
                .replaceAll("(?s)  Metric: [56] .*?10.0.9.\\d\n|C\\.00-00.*", "");

        assertThat(shape(read(dump).network(), name -> name.replace("amsterdam-core-", "")))
                .containsExactly("A-B 10/40", "A-B 30/20");
    }

    @Test
    void theWrongCommandIsAnsweredWithTheRightOne() {
        refusalOf(text("ios-ospf.txt").replaceFirst("(?s)A#show ip ospf database network.*", ""))
                .withMessageContaining("'show ip ospf database network'");
        refusalOf(text("ios-isis.txt").replaceAll("(?m)^ .*\n", ""))
                .withMessageContaining("'show isis database detail'");
        refusalOf("{\"areas\": [{\"levels\": []}]}").withMessageContaining("without 'json'");
        refusalOf(text("ios-isis.txt") + text("ios-ospf.txt")).withMessageContaining("--format isis or ospf");
    }

    private static List<String> named(Imported imported) {
        return shape(imported.network(), id -> NAMES.getOrDefault(id, id));
    }
}
