package io.byway.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.model.RouteTable;
import io.byway.testkit.Needs;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RouteFilesTest {
    /** Each route as {@code prefix metric: primaries; backup labels}, where {@code ?} stands for hidden labels. */
    private static List<String> routes(RouteTable table) {
        return table.routes().stream()
                .map(route -> route.prefix() + " " + route.metric() + ": "
                        + route.primaries().stream()
                                .map(RouteTable.NextHop::interfaceName)
                                .collect(Collectors.joining(" "))
                        + route.backups().stream()
                                .map(backup -> "; " + backup.nextHop().address().address() + " "
                                        + Objects.toString(backup.labels(), "?"))
                                .collect(Collectors.joining())
                        + (route.showsBackups() ? "" : " (backups not shown)"))
                .toList();
    }

    private static List<RouteTable> read(String text) {
        return RouteFiles.read("tables/core-1.txt", text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void frrKeepsEachRoutersIgpRoutesOfTheDefaultVrf() {
        List<RouteTable> tables = read("""
                a# show ip route vrf all
                Codes: K - kernel route, C - connected, S - static, R - RIP,
                VRF default:
                B>* 192.0.2.0/24 [200/0] via 10.0.0.9, e1, weight 1, 00:00:10
                  *                      via 10.0.0.8, e2, weight 1, 00:00:10
                I>r 10.9.0.1/32 [115/30] via 10.0.1.2, e1, label 16009, weight 1, backup 0,1, 00:00:10
                  b                        via 10.0.2.2, e2, label 16004/implicit-null/17009, weight 1
                  b                        via 10.0.3.2, e3 onlink, weight 1
                VRF red:
                I>* 10.9.0.2/32 [115/30] via 10.0.1.2, e1, weight 1, 00:00:10
                b# show ip route
                O>* 10.9.0.3/32 [110/7] via 10.0.1.1, e1, weight 1, 00:00:10
                  *                     via 10.0.4.1, e4, weight 1, 00:00:10
                I>* 10.9.0.4/32 [115/9] via 10.0.1.1, e1, weight 1, backup 0, 00:00:10
                """);

        assertThat(tables).extracting(RouteTable::router).containsExactly("a", "b");
        assertThat(routes(tables.get(0))).containsExactly("10.9.0.1/32 30: e1; 10.0.2.2 [16004, 17009]; 10.0.3.2 []");
        assertThat(routes(tables.get(1)))
                .containsExactly("10.9.0.3/32 7: e1 e4", "10.9.0.4/32 9: e1 (backups not shown)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels/r1", "mixed/p1", "levels/ab1"})
    void frrsThreeOutputsAgree(String recording) {
        List<List<String>> outputs = Stream.of("rib/%s.txt", "rib/%s-ip.json", "routes/%s.txt")
                .map(form -> TestData.path("routers/" + recording.split("/", -1)[0] + "/"
                        + form.formatted(recording.split("/", -1)[1])))
                .map(file -> routes(RouteFiles.read(List.of(file)).get(0)))
                .toList();

        assertThat(outputs.get(0)).hasSizeGreaterThan(20).anyMatch(route -> route.contains(";"));
        assertThat(outputs.get(1)).containsExactlyInAnyOrderElementsOf(outputs.get(0));
        assertThat(outputs.get(2)).containsExactlyInAnyOrderElementsOf(outputs.get(0));
    }

    @Test
    void frrsPrimariesAloneDoNotClaimThatThereIsNoBackup() {
        assertThat(routes(read("""
                IS-IS L2 IPv4 routing table:
                 Prefix       Metric  Interface  Nexthop   Label(s)
                 10.9.0.1/32  30      e1         10.0.1.2  -
                """).get(0))).containsExactly("10.9.0.1/32 30: e1 (backups not shown)");
    }

    @Test
    void iosXrShowsLabelsOnlyInItsDetailedOutput() {
        String brief = """
                RP/0/RSP0/CPU0:pe-1#show route
                i L2 10.9.0.1/32 [115/45] via 10.0.2.2, 2d03h, TenGigE0/0/0/2 (!)
                                 [115/30] via 10.0.1.2, 2d03h, TenGigE0/0/0/1
                S    10.9.0.2/32 [1/0] via 10.0.1.2, 2d03h
                """;
        String detail = """
                RP/0/RSP0/CPU0:pe-1#show isis fast-reroute detail
                L2 10.9.0.1/32 [30/115] Label: 16009, medium priority
                     via 10.0.1.2, TenGigE0/0/0/1, Label: 16009, p-2, SRGB Base: 16000, Weight: 0
                       Backup path: TI-LFA (link), via 10.0.2.2, TenGigE0/0/0/2 p-3, SRGB Base: 16000, Weight: 0, Metric: 45
                         P node: p-3.00 [10.9.0.3], Label: ImpNull
                         Q node: p-4.00 [10.9.0.4], Label: 24002
                         Prefix label: 16009
                """;

        assertThat(read(brief).get(0).router()).isEqualTo("pe-1");
        assertThat(routes(read(brief).get(0))).containsExactly("10.9.0.1/32 30: TenGigE0/0/0/1; 10.0.2.2 ?");
        assertThat(routes(read(detail + brief).get(0)))
                .containsExactly("10.9.0.1/32 30: TenGigE0/0/0/1; 10.0.2.2 [24002, 16009]");
    }

    @Test
    void iosXePushesThePrefixsLabelBelowTheSegments() {
        assertThat(routes(read("""
                IPv4 local RIB for IS-IS process core
                10.9.0.1/32  prefix attr X:0 R:0 N:1
                  [115/L2/30] via 10.0.1.2(Gi1), from 10.9.0.1, tag 0
                     label: 16009
                     repair path: 10.9.0.4 (MPLS-SR-Tunnel2) metric: 45 (SR)
                       next-hop: 10.0.2.2 (Gi2)
                       TI-LFA link-protecting
                       label: 17009
                       P node: p-3[10.9.0.3], label: 16003
                       Q node: p-4[10.9.0.4], label: 22
                  [115/L2/60] via 10.0.3.2(Gi3), from 10.9.0.1, tag 0
                """).get(0))).containsExactly("10.9.0.1/32 30: Gi1; 10.0.2.2 [16003, 22, 17009]");
    }

    @Test
    void iosXesPlainTableHidesBackupsAndClassfulLengths() {
        String table = """
                      10.0.0.0/32 is subnetted, 1 subnets
                i L2     10.9.0.1 [115/30] via 10.0.1.2, 00:04:10, Gi1
                """;

        assertThat(routes(read("r1#show ip route\n" + table).get(0)))
                .containsExactly("10.9.0.1/32 30: Gi1 (backups not shown)");
        assertThat(routes(read("r1#show ip route repair-paths\n" + table + "  Repair Path: 10.0.2.2, via Gi2\n")
                        .get(0)))
                .containsExactly("10.9.0.1/32 30: Gi1; 10.0.2.2 ?");
    }

    @Test
    void junosListsTheTopLabelLast() {
        List<RouteTable> tables = read("""
                ops@mx-1> show route protocol isis extensive
                inet.3: 1 destinations, 1 routes (1 active, 0 holddown, 0 hidden)
                10.9.0.1/32 (1 entry, 1 announced)
                        *L-ISIS Preference: 14
                                Next hop: 10.0.1.2 via et-0/0/1.0 weight 0x1, selected
                                Label operation: Push 16009
                                Next hop: 10.0.2.2 via et-0/0/2.0 weight 0xf000
                                Label operation: Push 16009, Push 31, Push 16003(top)
                                Age: 3:10  Metric: 30
                blue.inet.0: 1 destinations, 1 routes (1 active, 0 holddown, 0 hidden)
                10.9.0.2/32 (1 entry, 1 announced)
                        *OSPF Preference: 10
                                Next hop: 10.0.5.2 via et-0/0/5.0, selected
                """);

        assertThat(tables.get(0).router()).isEqualTo("mx-1");
        assertThat(routes(tables.get(0))).containsExactly("10.9.0.1/32 30: et-0/0/1.0; 10.0.2.2 [16003, 31, 16009]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            iosxr-route.txt          | 3  | 10.4.1.32/32 100020: Bundle-Ether1; 10.16.2.3 ?
            iosxr-route-ospf.txt     | 11 | 1.1.1.1/32 9164: GigabitEthernet0/0/0/3; 10.1.1.9 ?
            iosxr-route-prefix.txt   | 1  | 116.119.10.251/32 10: Bundle-Ether104; 100.72.21.209 []
            iosxe-isis-rib.txt       | 29 | 10.1.2.0/30 110: TenGigabitEthernet0/0/0; 10.1.5.21 []
            iosxe-ti-lfa-tunnel.txt  | 1  | 10.0.0.2/32 null: Ethernet0/2; 10.1.0.2 [16004, 16002]
            junos-route-extensive.txt | 2 | 10.100.5.5/32 1201: ge-0/0/1.0; 10.189.5.94 [1913, 1650, 17000]
            """)
    void readsPublishedSamples(String file, int count, String first) {
        List<String> routes = routes(
                RouteFiles.read(List.of(Needs.shared("data/backups/" + file))).get(0));

        assertThat(routes).hasSize(count).startsWith(first);
    }

    @Test
    void namesTheLineOfABadLabelAndWhatToRunForAnotherFile() {
        assertThatThrownBy(() -> read("""
                I>* 10.9.0.1/32 [115/30] via 10.0.1.2, e1, weight 1, backup 0, 00:00:10
                  b                        via 10.0.2.2, e2, label 16x04, weight 1
                """)).hasMessage("tables/core-1.txt:2: '16x04' is not an MPLS label");
        assertThatThrownBy(() -> read("a,b,metric\nx,y,1\n"))
                .hasMessageContaining("no IS-IS or OSPF routes")
                .hasMessageContaining("show route extensive");
    }

    @Test
    void aFolderPassesOverOtherFilesAndSaysSo(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("notes.md"), "taken on Monday\n");
        Files.writeString(folder.resolve("r7.txt"), "I>* 10.9.0.1/32 [115/30] via 10.0.1.2, e1, weight 1, 00:00:10\n");
        List<RouteTable> tables = RouteFiles.read(List.of(folder));

        assertThat(tables)
                .filteredOn(table -> !table.routes().isEmpty())
                .extracting(RouteTable::router)
                .containsExactly("r7");
        assertThat(tables)
                .filteredOn(table -> table.routes().isEmpty())
                .extracting(RouteTable::fault)
                .singleElement()
                .asString()
                .contains("notes.md");
    }
}
