package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.refusalOf;
import static io.byway.formats.Samples.shape;
import static io.byway.formats.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.Needs;
import io.byway.testkit.TestData;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real files, against the counts that their publishers give and the topologies that the routers were built from. */
class PublicDataTest {
    @ParameterizedTest
    @ValueSource(strings = {"ring", "mesh-ecmp", "asymmetric", "parallel", "overload", "lan"})
    void everyFrrDumpGivesTheNetworkItWasRecordedOn(String lab) {
        Path folder = TestData.path("frr/" + lab);
        Network built = NetworkFiles.read(folder.resolve("links.csv")).network();
        List<String[]> nodes = text(folder.resolve("nodes.csv"))
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1))
                .toList();
        Map<String, String> byLoopback = nodes.stream().collect(Collectors.toMap(node -> node[1], node -> node[0]));
        List<String> overloaded = nodes.stream()
                .filter(node -> node[3].equals("true"))
                .map(node -> node[0])
                .toList();

        assertThat(Samples.list(folder, "show-isis-database.*txt")).isNotEmpty().allSatisfy(file -> {
            Imported isis = NetworkFiles.read(file);
            assertThat(shape(isis.network())).isEqualTo(shape(built));
            assertThat(isis.network().routers())
                    .filteredOn(Router::overload)
                    .extracting(Router::id)
                    .isEqualTo(overloaded);
            assertThat(isis.complete() && isis.skipped().isEmpty()).isTrue();
        });
        Network maxMetric = built.withLinks(built.links().stream()
                .map(link -> link.withMetrics(
                        overloaded.contains(link.a()) ? 65535 : link.metric(),
                        overloaded.contains(link.b()) ? 65535 : link.reverseMetric()))
                .toList());
        for (String form : List.of("txt", "json")) {
            Imported ospf = read(Samples.list(folder, "show-ip-ospf.*" + form).stream()
                    .map(Samples::text)
                    .collect(Collectors.joining()));
            assertThat(shape(ospf.network(), byLoopback::get)).isEqualTo(shape(maxMetric));
            assertThat(ospf.complete() && ospf.skipped().isEmpty()).isTrue();
        }
        refusalOf(text(folder.resolve("show-isis-database-detail.json"))).withMessageContaining("without 'json'");
    }

    @ParameterizedTest
    @CsvSource({
        "iosxe-isis-detail, 3", "iosxe-isis-verbose, 6", "iosxr-isis-detail, 8", "iosxr-isis-detail-srv6, 8",
        "iosxr-ospf-router, 3", "nxos-isis-detail, 3", "iosxr-isis-verbose, 6", "ios-ospf-multi-area, 14",
        "eos-isis-detail, 13", "junos-isis-extensive, 4", "sros-isis-detail, 3", "sros-ospf-detail, 5"
    })
    void vendorsDumpsHaveTheirRoutersOverAllAreas(String name, int routers) {
        Path file = Needs.shared("data/lsdb/" + name + ".txt");
        Set<String> found = new HashSet<>();
        for (String area : NetworkFiles.read(file).areas()) {
            Imported imported = NetworkFiles.read(file, new ReadOptions(null, area));
            assertThat(imported.area()).isEqualTo(area);
            assertThat(imported.network().incomplete()).as(area).isEmpty();
            imported.network().routers().forEach(router -> found.add(router.id()));
        }
        assertThat(found).hasSize(routers);
    }

    @ParameterizedTest
    @CsvSource({
        "ietf-isis.json, 6, 7, 1",
        "ietf-ospf.json, 6, 7, 1",
        "frr-isis-newer.json, 8, 5, 1",
        "junos-ospf3-extensive.txt, 6, 7, 0"
    })
    void standardAndNewerFormsHaveTheirPublishedCounts(String file, int routers, int links, int lans) {
        Network network = NetworkFiles.read(Needs.shared("data/lsdb/" + file)).network();

        assertThat(List.of(
                        network.routers().size(),
                        network.links().size(),
                        network.lans().size()))
                .containsExactly(routers, links, lans);
        assertThat(network.incomplete()).isEmpty();
        assertThat(network.igp().hasPrefixes()).isTrue();
    }

    @Test
    void theZooHasItsPublishedCountsInBothFormats() {
        List<MatchResult> rows = table("(\\w+) \\| (\\d+) \\| (\\d+) \\| (\\d+) \\| [n\\d]");

        assertThat(rows).hasSize(27).allSatisfy(row -> {
            Imported gml = NetworkFiles.read(Needs.shared("data/zoo/gml/" + row.group(1) + ".gml"));
            Network graphMl = NetworkFiles.read(Needs.shared("data/zoo/graphml/" + row.group(1) + ".graphml"))
                    .network();
            int loops = gml.skipped().stream()
                    .mapToInt(skipped -> skipped.items().size())
                    .sum();
            assertThat(gml.network().routers()).hasSize(number(row, 2)).isEqualTo(graphMl.routers());
            assertThat(gml.network().links()).hasSize(number(row, 3) - loops);
            assertThat(shape(graphMl)).isEqualTo(shape(gml.network()));
            assertThat(graphMl.links())
                    .filteredOn(link -> link.capacity() != null)
                    .hasSizeGreaterThanOrEqualTo(number(row, 4));
        });
    }

    @Test
    void rocketfuelHasItsPublishedCounts() {
        assertThat(table("`(\\d+)/\\S+ \\| (\\d+) \\| (\\d+) \\|")).hasSize(6).allSatisfy(row -> {
            for (Path file : Samples.list(Needs.shared("data/rocketfuel/" + row.group(1)), ".*intra")) {
                assertCounts(NetworkFiles.read(file).network(), number(row, 2), number(row, 3) / 2);
            }
        });
    }

    @Test
    void repetitaHasItsPublishedCounts() {
        assertThat(table("`((?:rocketfuel|zoo-)[^`]+)`[^|]* \\| (\\d+) \\| (\\d+)[^|]* \\| (\\d+) \\|"))
                .hasSize(10)
                .allSatisfy(row -> {
                    Network network = NetworkFiles.read(Needs.shared("data/repetita/" + row.group(1) + ".graph"))
                            .network();
                    assertCounts(network, number(row, 2), number(row, 3) / 2);
                    assertThat(DemandFiles.read(
                                            Needs.shared("data/repetita/" + row.group(1) + ".0000.demands"), network)
                                    .demands())
                            .hasSize(number(row, 4));
                });
    }

    @ParameterizedTest
    @CsvSource({
        "abilene/abilene-topo.txt, 12, 15",
        "totem/topology-anonymised.xml, 23, 37",
        "zoo/early/Arnes.gml, 41, 65",
        "topohub/sndlib/abilene.json, 12, 15",
        "topohub/sndlib/germany50.json, 50, 88",
        "topohub/topozoo/Geant2012.json, 37, 58",
        "topohub/backbone/europe_nosc.json, 554, 846",
        "topohub/backbone/world.json, 3815, 5189",
        "repetita/zoo-unary/Geant2012.graph, 40, 61"
    })
    void theOthersHaveTheirs(String file, int routers, int links) {
        assertCounts(NetworkFiles.read(Needs.shared("data/" + file)).network(), routers, links);
    }

    @Test
    void totemMatricesLoseOnlyTrafficFromARouterToItself() {
        Network geant = NetworkFiles.read(Needs.shared("data/totem/topology-anonymised.xml"))
                .network();
        List<Path> files = Samples.list(Needs.shared("data/totem"), "IntraTM.*");

        assertThat(files).hasSize(4).allSatisfy(file -> {
            ImportedDemands matrix = DemandFiles.read(file, geant);
            assertThat(matrix.demands().size() + matrix.skipped().get(0).items().size())
                    .isBetween(427, 479);
        });
        assertThat(DemandFiles.read(files.get(0), geant).demands()).contains(new Demand("12", "13", 28_093_751.1));
    }

    /** The rows of the data's own description that start like this. */
    private static List<MatchResult> table(String row) {
        return Pattern.compile("(?m)^\\| " + row)
                .matcher(text(Needs.shared("data/README.md")))
                .results()
                .toList();
    }

    private static int number(MatchResult row, int group) {
        return Integer.parseInt(row.group(group));
    }

    private static void assertCounts(Network network, int routers, int links) {
        assertThat(network.routers()).hasSize(routers);
        assertThat(network.links()).hasSize(links);
    }
}
