package io.byway.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.NetworkJson;
import io.byway.model.Advertisement;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Router;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules between areas that no recording shows, on the line A -1- X -10- C -100- Y -1000- B, with X and Y at the borders. */
class AreasTest {
    private static final Table LFA = new Table(Scheme.LFA, Protect.LINK);

    private static Network line(String protocol, String kindOfA, String prefixes) {
        String json = """
                {'protocol': '%s', 'areas': [{'id': '0', 'kind': 'backbone'}, {'id': 'a', 'kind': '%s'}, {'id': 'b'}],
                 'routers': [{'id': 'A'}, {'id': 'X', 'attached': true}, {'id': 'C'}, {'id': 'Y', 'attached': true}, {'id': 'B'}],
                 'links': [{'a': 'A', 'b': 'X', 'metric': 1, 'areas': ['a']}, {'a': 'X', 'b': 'C', 'metric': 10, 'areas': ['0']},
                           {'a': 'C', 'b': 'Y', 'metric': 100, 'areas': ['0']}, {'a': 'Y', 'b': 'B', 'metric': 1000, 'areas': ['b']}],
                 'prefixes': [%s]}
                """.formatted(protocol, kindOfA, prefixes);
        return NetworkJson.read("line", json.replace('\'', '"').getBytes(UTF_8));
    }

    private static Analysis analysis(Network network) {
        return new Analysis(network, Plan.of(network, LFA).withDestinations(Destinations.PREFIXES), 1);
    }

    private static List<String> routes(Network network, String address) {
        Analysis analysis = analysis(network);
        return network.routers().stream()
                .flatMap(router -> analysis.rows(LFA, router.id(), address).stream())
                .map(row -> row.router() + " " + row.destination() + " " + row.metric())
                .toList();
    }

    @Test
    void aStubAreaReachesExternalsByItsDefaultRoute() {
        Network network = line("ospf", "stub", """
                {'router': 'B', 'prefix': '8.0.0.0/8', 'metric': 5, 'routeType': 'external-1'},
                {'router': 'X', 'prefix': '0.0.0.0/0', 'metric': 1, 'routeType': 'inter-area', 'area': 'a'}""");

        assertThat(routes(network, "8.8.8.8"))
                .containsExactly("A 0.0.0.0/0 2", "X 8.0.0.0/8 1115", "C 8.0.0.0/8 1105", "Y 8.0.0.0/8 1005");
    }

    @Test
    void anNssaExternalIsTranslatedAndFollowsItsForwardingAddress() {
        Network network = line("ospf", "stub", """
                {'router': 'A', 'prefix': '10.0.0.1/32', 'metric': 2, 'area': 'a'},
                {'router': 'A', 'prefix': '8.0.0.0/8', 'metric': 5, 'routeType': 'external-1', 'area': 'a', 'forwardingAddress': '10.0.0.1'},
                {'router': 'X', 'prefix': '8.0.0.0/8', 'metric': 5, 'routeType': 'external-1', 'forwardingAddress': '10.0.0.1'}""");

        assertThat(routes(network, "8.8.8.8"))
                .containsExactly("X 8.0.0.0/8 8", "C 8.0.0.0/8 18", "Y 8.0.0.0/8 118", "B 8.0.0.0/8 1118");
    }

    @Test
    void aSummaryFollowsItsSourceButAnAggregateStaysAndIsNoted() {
        Network network = line("ospf", "normal", """
                {'router': 'C', 'prefix': '10.1.0.0/16', 'area': '0'},
                {'router': 'X', 'prefix': '10.1.0.0/16', 'metric': 10, 'routeType': 'inter-area', 'area': 'a'},
                {'router': 'Y', 'prefix': '10.2.0.0/16', 'metric': 7, 'routeType': 'inter-area', 'area': '0'},
                {'router': 'X', 'prefix': '10.2.0.0/16', 'metric': 117, 'routeType': 'inter-area', 'area': 'a'}""");
        Network changed = network.apply(List.of(new Change.LinkMetric(new LinkRef.ById("X-C"), 50, null, null)));

        assertThat(routes(changed, "10.1.0.1"))
                .as("Y filters it")
                .containsExactly("A 10.1.0.0/16 51", "X 10.1.0.0/16 50", "Y 10.1.0.0/16 100");
        assertThat(routes(changed, "10.2.0.1"))
                .containsExactly("A 10.2.0.0/16 158", "X 10.2.0.0/16 157", "C 10.2.0.0/16 107");
        assertThat(analysis(network).routeNotes())
                .anyMatch(note -> note.startsWith("1 prefix is seen only through the summaries of Y"))
                .noneMatch(note -> note.contains("no longer follows"));
        assertThat(analysis(changed).routeNotes())
                .anyMatch(note -> note.startsWith("2 prefixes are summarised at a metric that no longer"));
    }

    @Test
    void levelOneGoesUpUnmarkedAndComesDownOnlyWhereItIsLeaked() {
        String up = """
                {'router': 'A', 'prefix': '10.1.0.0/16', 'metric': 2, 'area': 'a'},
                {'router': 'X', 'prefix': '10.1.0.0/16', 'metric': 3, 'area': '0'}""";
        String leaked =
                ", {'router': 'Y', 'prefix': '10.1.0.0/16', 'metric': 113, 'routeType': 'inter-area', 'area': 'b'}";

        assertThat(routes(line("isis", "normal", up), "10.1.0.1"))
                .containsExactly("X 10.1.0.0/16 3", "C 10.1.0.0/16 13", "Y 10.1.0.0/16 113", "B 0.0.0.0/0 1000");
        assertThat(routes(line("isis", "normal", up + leaked), "10.1.0.1")).contains("B 10.1.0.0/16 1113");
    }

    @Test
    void theDefaultRouteDoesNotReachARouterThatIsDown() {
        Network network = line("isis", "normal", "{'router': 'C', 'prefix': '10.1.0.0/16', 'area': '0'}");

        for (String router : List.of("A", "B")) {
            Network without = network.apply(List.of(new Change.RouterDown(router)));
            assertThat(analysis(without).results().unreachablePairs()).isZero();
            assertThat(new Analysis(without, Plan.of(without, LFA), 1).results().unreachablePairs())
                    .isZero();
        }
        Network split = network.apply(List.of(new Change.RouterDown("C")));
        assertThat(analysis(split).results().unreachablePairs())
                .as("A and X, with Y and B")
                .isEqualTo(8);
    }

    @Test
    void aRouterThatLosesLevelTwoDrawsNoDefaultRoute() {
        Network network = line("isis", "normal", "{'router': 'C', 'prefix': '10.1.0.0/16', 'area': '0'}")
                .apply(List.of(new Change.LinkDown(new LinkRef.ById("X-C"))));

        assertThat(routes(network, "10.1.0.1")).containsExactly("Y 10.1.0.0/16 100", "B 0.0.0.0/0 1000");
        assertThat(analysis(network).results().unreachablePairs())
                .as("A and X, with the three others")
                .isEqualTo(12);
    }

    /** The ring C - X - A - Y - D - C, where A's links are in area a, and each loopback is 10.0.0.N in its router's first area. */
    private static Network ring(String protocol) {
        String json = """
                {'protocol': '%s', 'areas': [{'id': '0', 'kind': 'backbone'}, {'id': 'a'}],
                 'routers': [{'id': 'C'}, {'id': 'X', 'routerId': '10.0.0.1', 'attached': true}, {'id': 'A'},
                             {'id': 'Y', 'routerId': '10.0.0.2', 'attached': true}, {'id': 'D'}, {'id': 'T'}],
                 'links': [{'a': 'C', 'b': 'X', 'metric': 1, 'areas': ['0']}, {'a': 'X', 'b': 'A', 'metric': 1, 'areas': ['a']},
                           {'a': 'A', 'b': 'Y', 'metric': 2, 'areas': ['a']}, {'a': 'Y', 'b': 'D', 'metric': 1, 'areas': ['0']},
                           {'a': 'D', 'b': 'C', 'metric': 1, 'areas': ['0']},
                           {'a': 'C', 'b': 'T', 'metric': 1, 'areas': ['0'], 'up': false}],
                 'prefixes': [{'router': 'X', 'prefix': '10.0.0.1/32', 'area': '0'}, {'router': 'Y', 'prefix': '10.0.0.2/32', 'area': '0'}]}
                """.formatted(protocol);
        return NetworkJson.read("ring", json.replace('\'', '"').getBytes(UTF_8));
    }

    private static Network without(Network network, String link) {
        return network.apply(List.of(new Change.LinkDown(new LinkRef.ById(link))));
    }

    /** Without D-C, C and X are apart from D and Y. Under IS-IS, A's default route leads to X, so it loses D and Y too. */
    @ParameterizedTest
    @CsvSource({"ospf, D-C, 8", "isis, D-C, 10", "ospf, C-X, 3"})
    void aSplitBackboneIsNotJoinedByAnotherArea(String protocol, String link, long pairs) {
        Network whole = ring(protocol).apply(List.of(new Change.RouterDown("T")));
        Network split = without(whole, link);

        assertThat(analysis(whole).results().unreachablePairs()).isZero();
        assertThat(analysis(split).results().unreachablePairs()).isEqualTo(pairs);
        assertThat(new Analysis(split, Plan.of(split, LFA), 1).results().unreachablePairs())
                .isEqualTo(pairs);
    }

    @Test
    void aLeakedLoopbackNeedsNoAttachedBit() {
        String json = """
                {'protocol': 'isis', 'areas': [{'id': '0', 'kind': 'backbone'}, {'id': 'a'}],
                 'routers': [{'id': 'A'}, {'id': 'X'}, {'id': 'C', 'routerId': '10.0.0.3'}],
                 'links': [{'a': 'A', 'b': 'X', 'metric': 1, 'areas': ['a']}, {'a': 'X', 'b': 'C', 'metric': 1, 'areas': ['0']}],
                 'prefixes': [{'router': 'C', 'prefix': '10.0.0.3/32', 'area': '0'},
                              {'router': 'X', 'prefix': '10.0.0.3/32', 'metric': 1, 'routeType': 'inter-area', 'area': 'a'}]}
                """;

        assertThat(analysis(NetworkJson.read("leak", json.replace('\'', '"').getBytes(UTF_8)))
                        .results()
                        .unreachablePairs())
                .isZero();
    }

    @Test
    void aRouterThatIsCutOffAlreadyHidesNoSplitOfTheBackbone() {
        Network before = ring("ospf");
        Network after = without(before, "D-C");

        Findings compared =
                Findings.compare(before, Findings.of(before, LFA, 1, 1), after, Findings.of(after, LFA, 1, 1));

        assertThat(compared.gateVerdict()).isEqualTo(Verdict.CRITICAL);
        assertThat(compared.counted().get(0).message())
                .startsWith("T is cut off from the other 5 routers; and 8 pairs of routers cannot reach each other");
    }

    /** X summarises D's two prefixes into area a. Y filters the first, and gives an aggregate for the second. */
    @Test
    void losingTheOnlyBorderRouterThatAnnouncesAPrefixIsAnOutage() {
        Network ring = ring("ospf").apply(List.of(new Change.RouterDown("T")));
        List<Advertisement> advertised = line("ospf", "normal", """
                {'router': 'C', 'prefix': '10.1.0.0/24', 'area': '0'}, {'router': 'C', 'prefix': '10.2.0.0/24', 'area': '0'},
                {'router': 'X', 'prefix': '10.1.0.0/24', 'metric': 1, 'routeType': 'inter-area', 'area': 'a'},
                {'router': 'X', 'prefix': '10.2.0.0/24', 'metric': 1, 'routeType': 'inter-area', 'area': 'a'},
                {'router': 'Y', 'prefix': '10.2.0.0/16', 'metric': 2, 'routeType': 'inter-area', 'area': 'a'}""").igp().advertisements();
        Network network = ring.withIgp(ring.igp().withAdvertisements(advertised));

        assertThat(Findings.of(network, LFA, 1, 1).verdict()).isEqualTo(Verdict.WARNING);
        assertThat(Findings.of(network.apply(List.of(new Change.RouterDown("X"))), LFA, 1, 1)
                        .counted())
                .first()
                .satisfies(finding -> {
                    assertThat(finding.kind()).isEqualTo(Finding.Kind.UNREACHABLE);
                    assertThat(finding.prefixes()).containsExactly("10.1.0.0/24");
                });
    }

    @ParameterizedTest
    @CsvSource({"areas, 1|6|7", "levels, 6|13|18|19"})
    void noOneRouterOfARecordedNetworkIsAnOutageAndASplitBackboneEarnsNoCredit(String lab, String subnets)
            throws IOException {
        Network network = RecordedLabs.network(lab);
        Findings was = Findings.of(network, LFA, 1, 1);
        for (Router router : network.routers()) {
            assertThat(Findings.of(network.apply(List.of(new Change.RouterDown(router.id()))), LFA, 1, 1)
                            .verdict())
                    .as(router.id())
                    .isEqualTo(Verdict.WARNING);
        }
        Network split = network.withLinks(network.links().stream()
                .map(link -> link.withUp(!link.id().matches(".*@10\\.1\\.(" + subnets + ")\\.\\d+")))
                .toList());

        assertThat(Findings.compare(network, was, split, Findings.of(split, LFA, 1, 1))
                        .findings())
                .anyMatch(finding -> finding.kind() == Finding.Kind.UNREACHABLE
                        && finding.routers().isEmpty())
                .noneMatch(finding ->
                        finding.status() == Finding.Status.BETTER || finding.status() == Finding.Status.RESOLVED);
    }

    @Test
    void aStaleSummaryDoesNotMakeThePrefixItsRoutersOwn() {
        String moved = """
                {'router': 'B', 'prefix': '10.1.0.0/16', 'area': 'b'},
                {'router': 'Y', 'prefix': '10.1.0.0/16', 'metric': 1000, 'routeType': 'inter-area', 'area': '0'},
                {'router': 'X', 'prefix': '10.1.0.0/16', 'metric': 1, 'routeType': 'inter-area', 'area': '0'}""";
        String unseenArea = ", {'router': 'X', 'prefix': '10.3.0.0/30', 'routeType': 'inter-area', 'area': '0'}";

        assertThat(routes(line("ospf", "normal", moved), "10.1.0.1"))
                .containsExactly("X 10.1.0.0/16 1110", "C 10.1.0.0/16 1100", "Y 10.1.0.0/16 1000");
        assertThat(routes(line("ospf", "normal", moved + unseenArea), "10.1.0.1"))
                .as("X has another area, which may hold the prefix too")
                .containsExactly("C 10.1.0.0/16 11", "Y 10.1.0.0/16 1000");
    }

    @Test
    void loadsAreSaidToIgnoreTheAreasEvenIfOnlySomeLinksAreJudged() {
        Network bare = line("ospf", "normal", "").withDemands(List.of(new Demand("A", "B", 5)));

        for (int unknown = 0; unknown < 2; unknown++) {
            List<Link> links = new ArrayList<>(bare.links());
            links.subList(unknown, links.size()).replaceAll(link -> link.withCapacity(10.0));

            assertThat(Findings.of(bare.withLinks(links), LFA, 1, 1).findings())
                    .anyMatch(finding -> finding.message().startsWith("Loads are computed as if the areas were one"));
        }
    }
}
