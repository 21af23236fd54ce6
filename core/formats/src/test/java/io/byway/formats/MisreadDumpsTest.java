package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.refusalOf;
import static io.byway.formats.Samples.shape;
import static io.byway.formats.Samples.text;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.live.Reconciliation;
import io.byway.model.Change;
import io.byway.testkit.TestData;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Dumps and terminal logs that are easily taken for another network, or for no dump at all. */
class MisreadDumpsTest {
    private static final List<String> FOUR_TREES = List.of(
            "ash-birch 10/10", "ash-cedar 10/10", "ash-dogwood 10/10", "birch-cedar 10/10", "cedar-dogwood 10/10");

    @Test
    void aDeadRoutersLingeringLspTakesItsLinksDown() {
        Imported before = read(input("junos-before.txt"));
        Imported after = read(input("junos-dead-router.txt"));

        assertThat(after.network().incomplete()).isEmpty();
        assertThat(shape(after.network())).containsExactly("ash-birch 10/10", "ash-dogwood 10/10");
        assertThat(Reconciliation.changes(before.network(), after.network(), before.network()))
                .filteredOn(Change.LinkDown.class::isInstance)
                .hasSize(3);
    }

    @Test
    void aDeadRouterWhoseOnlyNeighbourIsListedLastIsToldFromACut() {
        String dump = """
                IS-IS Level-2 Link State Database:
                A.00-00  0x00000006  0x3071  988  0/0/0
                  Metric: 10  IS-Extended C.00
                  Metric: 0   IP 192.0.2.1/32
                B.00-00  0x00000006  0x3071  988  0/0/0
                  Metric: 10  IS-Extended C.00
                  Metric: 0   IP 192.0.2.2/32
                C.00-00  0x00000006  0x3071  988  0/0/0
                  Metric: 10  IS-Extended A.00
                """;

        assertThat(read(dump).complete()).isFalse();
        assertThat(read(dump + "  Metric: 0   IP 192.0.2.3/32\n").complete()).isTrue();
    }

    @Test
    void aCutNameMayEqualAnotherRoutersWholeName() {
        assertThat(shape(read(input("ios-short-name-equals-another.txt")).network()))
                .containsExactly(
                        "oslo-core-rt-1-pe1 10/10",
                        "oslo-core-rt-1-pe2 10/10",
                        "oslo-core-rt-10-pe2 10/10",
                        "pe1-pe2 10/10");
    }

    @Test
    void cutNamesNeedNoSubnetsWhereOneReadingFits() {
        String dump = input("ios-short-names-dual-homed.txt");

        assertThat(List.of(dump, dump.replaceAll(".* IP 10\\..*\n", "")))
                .allSatisfy(text -> assertThat(shape(read(text).network(), id -> id.replace("oslo-core-router", "r")))
                        .containsExactly(
                                "pe1-r1 10/10", "pe1-r2 10/10", "pe2-r1 10/10", "pe2-r2 10/10", "r1-r2 10/10"));
    }

    @Test
    void twoReadingsAreRefusedWithTheNames() {
        refusalOf(input("ios-short-names-dual-homed.txt")
                        .replaceAll(".* IP 10\\..*\n", "")
                        .replaceFirst("(Hostname: pe1\n  Metric:) 10", "$1 20"))
                .withMessageContaining("printed as 'oslo-core-rout' (oslo-core-router1, oslo-core-router2)");
    }

    @ParameterizedTest
    @CsvSource({"ospf-unknown-area-heading.txt, process-1/area-1", "ospf-two-domains.txt, process-1/area-0#2"})
    void areasAndDomainsThatShareARouterAreNotBlended(String file, String second) {
        String dump = input(file);

        assertThat(read(dump).areas()).containsExactly("process-1/area-0", second);
        assertThat(shape(read(dump).network(), MisreadDumpsTest::lastOctet))
                .containsExactly("1-2 10/10", "1-3 10/10", "2-3 10/10");
        assertThat(shape(read(dump, second).network(), MisreadDumpsTest::lastOctet))
                .containsExactly("1-4 10/10", "1-5 10/10", "4-5 10/10");
    }

    @Test
    void twoAreasWithoutAnyKnownHeadingAreRefused() {
        refusalOf(input("ospf-unknown-area-heading.txt").replace("(Area", "(Zone"))
                .withMessageContaining("router 192.0.2.1 has two different LSAs");
    }

    @Test
    void twoIsisDomainsThatShareARouterAreNotBlended() {
        String first = text("ios-isis.txt");
        String second = first.replaceAll("\\b([BC])\\b", "$1$1").replace("10.0.", "10.7.");

        assertThat(read(first + second).areas()).containsExactly("core/level-2", "core/level-2#2");
    }

    @Test
    void twoLevelsWithoutAnyKnownHeadingAreRefused() {
        refusalOf(text(TestData.path("routers/levels/lsdb/ab1.txt"))
                        .replace("5 LSPs", "")
                        .replace("IS-IS Level-2 link-state", "L2"))
                .withMessageContaining("router ab1 has two different LSPs");
    }

    @Test
    void aProcessIdMeansNothingOnAnotherRouter() {
        assertThat(shape(read(input("ospf-process-id-differs.txt")).network(), MisreadDumpsTest::lastOctet))
                .containsExactly("1 10, 2 10, 3 10");
    }

    @Test
    void aVrfIsChosenByProcessAndName() {
        assertThat(read(input("xr-vrf.txt"), "core/blue").area()).isEqualTo("process-core/blue/area-0");
    }

    @ParameterizedTest
    @CsvSource({"timestamped-log.txt", "json-then-text.txt"})
    void aLogIsReadWhateverElseItHolds(String file) {
        assertThat(shape(read(input(file)).network())).isEqualTo(FOUR_TREES);
    }

    @ParameterizedTest
    @MethodSource("io.byway.formats.RouterDumpsTest#dumps")
    void timestampsLeaveNoTrace(String name) {
        for (String stamp : List.of(
                "[2026-03-01 10:00:01.123] ",
                "[Sun Mar 01 10:00:01.123 2026] ",
                "2026-03-01T10:00:01.123456Z ",
                "2026-03-01 10:00:01,123 - ",
                "01/03/2026 9:00:01 PM: ",
                "Mar  1 10:00:01 ",
                "10:00:01.123\t",
                "[10:00:01]",
                "1772359201.123456 ")) {
            assertThat(read(text(name).replaceAll("(?m)^", stamp)).network())
                    .as(stamp)
                    .isEqualTo(read(text(name)).network());
        }
    }

    @ParameterizedTest
    @MethodSource("io.byway.formats.RouterDumpsTest#dumps")
    void otherCommandsAndStrayBytesLeaveNoTrace(String name) {
        for (String before : List.of(
                "{\"routerId\": \"1.1.1.1\", \"areas\": {\"0.0.0.0\": {}}}\n",
                "{\n  \"routers\": [\nA#\n",
                "<rpc-reply><system/></rpc-reply>\n",
                "Welcome to Z\u00c3\u00bcrich \u00ff\n",
                "\0banner\n")) {
            byte[] log = (before + text(name)).getBytes(ISO_8859_1);

            assertThat(NetworkFiles.read("in", log, ReadOptions.DEFAULT).network())
                    .as(before)
                    .isEqualTo(read(text(name)).network());
        }
    }

    @Test
    void aStrayByteWithinAMetricIsNotOverlooked() {
        byte[] log =
                text("eos-isis.txt").replace("Metric: 40", "Metric: 4\u00ff").getBytes(ISO_8859_1);

        assertThat(NetworkFiles.read("in", log, ReadOptions.DEFAULT).network().incomplete())
                .anyMatch(reason -> reason.contains("stray byte"));
    }

    @Test
    void huaweisPromptIsNoXml() {
        assertThat(shape(read(input("huawei-isis.txt")).network()))
                .containsExactly("ash-birch 10/10", "ash-cedar 10/10", "birch-cedar 10/10");
    }

    @ParameterizedTest
    @CsvSource({
        "routeros.txt, MikroTik RouterOS's OSPF database",
        "junos-rpc-reply.xml, without '| display xml'",
        "eos.json, Arista EOS's IS-IS output as JSON"
    })
    void aFormThatIsNotReadIsCalledWhatItIs(String file, String message) {
        refusalOf(input(file)).withMessageContaining(message);
    }

    @Test
    void theCommandThatWasRunIsNotAdvised() {
        refusalOf("r1# show isis database detail\nIS-IS Level-2 link-state database:\n  LSP r1, in a new layout\n")
                .withMessageContaining("is the right command");
    }

    private static String input(String name) {
        return text(TestData.path("cases/inputs/" + name));
    }

    private static String lastOctet(String routerId) {
        return routerId.substring(routerId.lastIndexOf('.') + 1);
    }
}
