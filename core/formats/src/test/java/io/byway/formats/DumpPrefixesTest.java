package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.shape;
import static io.byway.formats.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.byway.formats.live.Reconciliation;
import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import io.byway.testkit.TestData;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a dump holds beside the graph: prefixes, areas and SIDs. */
class DumpPrefixesTest {
    private static final String TWO_ROUTERS = """
            IS-IS core (Level-%d) Link State Database
            A.00-00  0x00000006  0x3071  988  1/0/0
              Metric: 10  IS-Extended B.00
              %s
            B.00-00  0x00000006  0x3071  988  0/0/0
              Metric: 10  IS-Extended A.00
             Total Level-%d LSP count: 2
            """;

    @Test
    void frrsSegmentRoutingIsKept() {
        Network network = read(dumps("labels")).network();

        assertThat(router(network, "r10"))
                .extracting(Router::routerId, Router::systemId, Router::segmentRouting)
                .containsExactly(
                        "10.255.0.2",
                        "0000.0000.0002",
                        SegmentRouting.of(16000, 8000).withMaxSidDepth(2));
        assertThat(advertisements(network, "10.255.0.2/32"))
                .containsExactly(Advertisement.of("r10", Prefix.parse("10.255.0.2/32"), 10)
                        .withSid(PrefixSid.ofNode(110)));
        Link link = link(network, "r10-r9@10.1.11.0");
        assertThat(link.subnets()).containsExactly(Prefix.parse("10.1.11.0/30"));
        assertThat(link.port("r10").sids()).containsExactly(AdjacencySid.of(15001));
    }

    @Test
    void levelsAreReadTogetherFromSeveralRoutersDumps() {
        Imported imported = read(dumps("levels"), "all");
        Network network = imported.network();

        assertThat(network.igp().areas())
                .extracting(Area::id)
                .containsExactly("level-2", "level-1/49.0001", "level-1/49.0002");
        assertThat(network.links()).hasSize(19);
        assertThat(link(network, "ab1-ab2@10.1.6.0").areas()).containsExactly("level-1/49.0001", "level-2");
        assertThat(network.routers())
                .filteredOn(Router::attached)
                .extracting(Router::id)
                .containsExactly("ab1", "ab2", "bb1", "bb2");
        assertThat(imported.unseen()).isEmpty();
        assertThat(read(dumps("levels"), imported.area()).network()).isEqualTo(network);
    }

    @ParameterizedTest
    @CsvSource({
        "levels/lsdb/ab1.txt, no level 1 for area 49.0002;",
        "levels/lsdb/b1.txt, level 2 is not in the dump",
        "areas/lsdb/ab1.txt, 'the areas beyond 10.255.0.10, 10.255.0.9 are not in the dump'"
    })
    void anAreaThatIsSeenOnlyThroughSummariesIsNamed(String file, String note) {
        assertThat(read(text(TestData.path("routers/" + file)), "all").unseen())
                .singleElement()
                .asString()
                .contains(note);
    }

    @Test
    void routersMayCallOneDomainByDifferentNames() {
        String first = text(TestData.path("routers/areas/lsdb/ab1.txt"))
                .replace("(10.255.0.4)", "(10.255.0.4) (Process ID 1)");
        String second =
                text(TestData.path("routers/areas/lsdb/b1.txt")).replaceAll("with ID \\(.*\\)", "$0 (Process ID 7)");

        assertThat(shape(read(first + second, "all").network()))
                .isEqualTo(shape(read(dumps("areas"), "all").network()));
    }

    @Test
    void aLinkInBothLevelsIsOneLinkWithAMetricInEach() {
        String level1 = TWO_ROUTERS
                .formatted(1, "", 1)
                .replace("10  IS-Extended B", "7  IS-Extended B")
                .replace("1/0/0", "1/0/1");
        Network network = read(level1 + TWO_ROUTERS.formatted(2, "", 2), "all").network();

        assertThat(shape(network)).containsExactly("A-B 10/10");
        assertThat(network.links().get(0).portA().areaMetrics()).isEqualTo(Map.of("level-1", 7));
        assertThat(router(network, "A"))
                .extracting(Router::overload, Router::overloadedIn)
                .containsExactly(false, List.of("level-1"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | Metric: 20 IP-Extended-Interarea 10.7.0.0/16 | INTER_AREA | 20",
                "1 | Metric: 20 IP-External 10.7.0.0 255.255.0.0 | EXTERNAL_1 | 20",
                "1 | Metric: 84 IP-External 10.7.0.0/16 | EXTERNAL_2 | 20",
                "2 | Metric: 20 IP 10.7.0.0/16;    Prefix-attr: X:0 R:1 N:0 | INTER_AREA | 20",
                "2 | Metric: 20 IP 10.7.0.0/16;    Prefix-attr: X:1 R:1 N:0 | EXTERNAL_1 | 20",
                "2 | Metric: 63 IP 10.7.0.0/16;  Metric: 900 IP-Extended 10.7.0.0/16 | INTRA_AREA | 900"
            })
    void isisRouteTypesFollowTheirBits(int level, String lines, RouteType type, int metric) {
        Network network = read(TWO_ROUTERS.formatted(level, lines.replace(';', '\n'), level))
                .network();

        assertThat(advertisements(network, "10.7.0.0/16"))
                .extracting(Advertisement::type, Advertisement::metric)
                .containsExactly(tuple(type, metric));
    }

    @Test
    void ipv6IsKeptWhereItSharesTheTopology() {
        String lines = "Metric: 5 IPv6 2001:db8:1::/64\n  Metric: 5 MT (IPv6 Unicast) IPv6 2001:db8:2::/64";

        assertThat(read(TWO_ROUTERS.formatted(2, lines, 2)).network().igp().advertisements())
                .extracting(each -> each.prefix().toString())
                .containsExactly("2001:db8:1::/64");
    }

    @Test
    void aHiddenAsbrIsStoodInForByItsBorderRouters() {
        Network network = read(text(TestData.path("frr-ospf/ospf-r2.txt")), "0").network();

        assertThat(advertisements(network, "198.51.100.0/24"))
                .extracting(
                        Advertisement::router, Advertisement::type, Advertisement::metric, Advertisement::asbrDistance)
                .containsExactly(
                        tuple("10.255.0.2", RouteType.EXTERNAL_1, 25, 17),
                        tuple("10.255.0.3", RouteType.EXTERNAL_1, 25, 22));
    }

    @Test
    void anNssaHasItsOwnExternalsAndNotTheDomains() {
        String external = """
                LS age: 5
                LS Type: AS External Link
                Link State ID: %s (External Network Number )
                Advertising Router: 3.3.3.3
                Network Mask: /24
                  Metric Type: 2 (Larger than any link state path)
                  Metric: 20
                  Forward Address: 10.0.9.3
                """;
        Network network = read(text("ios-ospf.txt").replace("Area 0", "Area 7")
                        + "Type-7 AS External Link States (Area 7)\n" + external.formatted("198.51.100.0")
                        + "Type-5 AS External Link States\n" + external.formatted("203.0.113.0"))
                .network();

        assertThat(network.igp().areas()).extracting(Area::kind).containsExactly(Area.Kind.STUB);
        assertThat(network.igp().advertisements())
                .filteredOn(each -> each.type().isExternal())
                .extracting(each -> each.prefix().toString(), Advertisement::area, Advertisement::forwardingAddress)
                .containsExactly(tuple("198.51.100.0/24", "0.0.0.7", Prefix.parse("10.0.9.3")));
    }

    @Test
    void ospfsOpaqueLsasGiveSidsAndJsonTheSamePrefixes() {
        Network network =
                read(text(TestData.path("frr-ospf/ospf-r2.txt")), "all").network();

        assertThat(router(network, "10.255.0.4").segmentRouting())
                .isEqualTo(SegmentRouting.of(20000, 1000).withMaxSidDepth(6));
        assertThat(advertisements(network, "10.255.0.2/32"))
                .filteredOn(each -> each.type() == RouteType.INTRA_AREA)
                .extracting(Advertisement::sid)
                .containsExactly(new PrefixSid(2, true, true, false));
        assertThat(read(text(TestData.path("frr-ospf/ospf-r2-json.txt")), "all")
                        .network()
                        .igp()
                        .advertisements())
                .isEqualTo(network.igp().advertisements().stream()
                        .map(each -> each.withSid(null))
                        .toList());
    }

    @Test
    void ospfv3GivesTheRoutesThatOspf6dComputed() {
        Network network = read(text(TestData.path("frr-ospf/ospf6-r1.txt"))).network();
        // r1 reaches both of the others over the LAN.
        Map<String, Integer> distances = Map.of("10.255.0.1", 0, "10.255.0.2", 5, "10.255.0.3", 5);
        Map<String, Integer> computed = network.igp().advertisements().stream()
                .collect(Collectors.toMap(
                        each -> each.prefix().toString(),
                        each -> each.metric()
                                + (each.type() == RouteType.EXTERNAL_2 ? 0 : distances.get(each.router())),
                        Math::min));

        assertThat(shape(network, id -> "r" + id.substring(9)))
                .containsExactly("r1-r2 10/40", "r1-r2 30/20", "r1 5, r2 6, r3 7");
        assertThat(computed)
                .isEqualTo(text(TestData.path("frr-ospf/ospf6-routes-r1.txt"))
                        .lines()
                        .filter(line -> line.contains("[110/"))
                        .map(line -> line.split(" +|\\[110/|]", -1))
                        .collect(Collectors.toMap(words -> words[1], words -> Integer.valueOf(words[3]))));
        assertThat(read(text(TestData.path("frr-ospf/ospf6-r1-json.txt"))).network())
                .isEqualTo(network);
    }

    @Test
    void aLastPrefixNeedsNoLineBreakButHalfAnLsaIsACut() {
        String dump = text(TestData.path("frr-ospf/ospf6-r1.txt"));

        assertThat(read(dump.stripTrailing()).network()).isEqualTo(read(dump).network());
        assertThat(read(dump.substring(0, dump.lastIndexOf("Prefix: "))).complete())
                .isFalse();
    }

    @Test
    void theTwoVersionsOfOspfAreNeverBlended() {
        String both = text(TestData.path("frr-ospf/ospf6-r2.txt")) + text(TestData.path("frr-ospf/ospf-r2.txt"));

        assertThat(read(both).areas()).containsExactly("area-0", "area-1", "v3/area-0", "v3/area-1");
        assertThat(read(both, "v3/all").network().igp().advertisements())
                .isNotEmpty()
                .allMatch(each -> each.prefix().ipv6());
        assertThat(read(both, "all").network().igp().advertisements())
                .isNotEmpty()
                .noneMatch(each -> each.prefix().ipv6());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10.255.0.2/32 (Metric | 10.255.0.256/32 (Metric | router r10, line 60: '10.255.0.256/32' is not an IP prefix",
                "Index: 110, | Index: 11O, | router r10, line 62: SID index '11O' is not a number",
                "Index: 110, | Index: 9000, | line 62: router r10 gives 10.255.0.2/32 SID index 9000, outside the SRGB",
                "Index: 110, | Index: 101, | line 62: router r10 gives 10.255.0.2/32 SID index 101, but router r1 gives",
                "Base: 70000 | Base: 7000000 | router r11, line 71: an SRGB's first label 7000000 is outside"
            })
    void badInputIsNamedWithItsRouterAndLine(String good, String bad, String message) {
        Imported imported = read(dumps("labels").replace(good, bad));

        assertThat(imported.messages()).anyMatch(each -> each.contains(message));
        assertThat(shape(imported.network()))
                .isEqualTo(shape(read(dumps("labels")).network()));
    }

    @Test
    void theSidOfAMalformedPrefixGoesToNoOther() {
        Network network = read(dumps("labels").replace("10.255.0.2/32 (Metric", "10.255.0.2/33 (Metric"))
                .network();

        assertThat(network.igp().advertisements())
                .noneMatch(each -> each.sid() != null && each.sid().index() == 110);
    }

    @Test
    void aPrefixThatMovesIsFollowed() {
        String line = "  Extended IP Reachability: 203.0.113.0/24 (Metric: 10)\n";
        Network before = read(dumps("labels")).network();
        Network after = read(dumps("labels")
                        .replaceFirst(Pattern.quote(line), "")
                        .replace("  Hostname: r11\n", "  Hostname: r11\n" + line))
                .network();
        Prefix prefix = Prefix.parse("203.0.113.0/24");

        assertThat(Reconciliation.changes(before, after, before))
                .containsExactly(
                        new Change.PrefixRemove("r1", prefix),
                        new Change.PrefixSet(Advertisement.of("r11", prefix, 10)));
    }

    private static String dumps(String network) {
        return Samples.list(TestData.path("routers/" + network + "/lsdb"), ".*").stream()
                .map(Samples::text)
                .collect(Collectors.joining());
    }

    private static Router router(Network network, String id) {
        return network.routers().stream()
                .filter(router -> router.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Link link(Network network, String id) {
        return network.links().stream()
                .filter(link -> link.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static List<Advertisement> advertisements(Network network, String prefix) {
        return network.igp().advertisements().stream()
                .filter(each -> each.prefix().equals(Prefix.parse(prefix)))
                .toList();
    }
}
