package io.byway.engine;

import static io.byway.engine.Analyses.figures;
import static io.byway.engine.Analyses.row;
import static io.byway.testkit.TestNetworks.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small networks whose answers can be worked out by hand. */
class SchemesTest {
    private static String repair(Network network, Scheme scheme, Protect protect, String router, String destination) {
        RepairRow row = row(network, scheme, protect, router, destination);
        return row.repair() == null
                ? row.reason()
                : row.protection() + " " + row.repair().nextHop() + row.repair().segments() + " "
                        + row.repair().cost();
    }

    /** The ring of RFC 7490, Figure 1: S has no alternate toward E, and C is the PQ router. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lfa         | no-candidate
            uturn       | no-candidate
            rlfa        | link A[node(C)] 5
            tunnel      | link A[node(C)] 5
            fts-sym     | link A[node(C)] 5
            fts-asym    | link A[node(C)] 5
            notvia      | link A[not-via(E)] 5
            tilfa       | link A[node(C)] 5
            """)
    void aRingNeedsATunnel(String scheme, String expected) {
        assertThat(repair(
                        parse("S-E 1, E-D 1, D-C 1, C-B 1, B-A 1, A-S 1"),
                        Scheme.parse(scheme),
                        Protect.LINK,
                        "S",
                        "E"))
                .isEqualTo(expected);
    }

    @Test
    void aSquareNeedsAUTurn() {
        assertThat(repair(parse("S-E 1, E-B 1, B-A 1, A-S 1"), Scheme.UTURN, Protect.LINK, "S", "E"))
                .isEqualTo("link A[link(B-A>B)] 3");
    }

    @Test
    void tiLfaForcesACostlyLink() {
        Network network = parse("S-E 1, E-Q 1, Q-P 100, P-N 1, N-S 1");
        assertThat(repair(network, Scheme.TILFA, Protect.LINK, "S", "E")).isEqualTo("link N[node(P), link(Q-P>Q)] 103");
        assertThat(repair(network, Scheme.RLFA, Protect.LINK, "S", "E")).isEqualTo("no-candidate");
    }

    /** The printed Theorem 3.4 picks R, whose path to J crosses K. */
    @Test
    void symmetricFtsDoesNotClaimNodeProtectionThroughTheFailedRouter() {
        assertThat(repair(parse("I-K 10, I-R 10, R-K 1, K-J 1, R-J 5"), Scheme.FTS_SYM, Protect.NODE, "I", "J"))
                .isEqualTo("link R[] 12");
    }

    @Test
    void aNeighbourBehindAnOverloadedRouterIsNoEndpoint() {
        Network network =
                parse("S-E 1, E-D 1, S-Stub 1, S-N 2, N-D 1").apply(List.of(new Change.RouterOverload("S", true)));
        assertThat(repair(network, Scheme.TUNNEL, Protect.NODE, "S", "D")).isEqualTo("node N[] 3");
    }

    @Test
    void aCostedOutLinkIsNoAlternateButTiLfaMayUseIt() {
        Network network = parse("S-E 1, E-N 1, S-N 5/16777214");
        assertThat(repair(network, Scheme.LFA, Protect.LINK, "S", "E")).isEqualTo("no-candidate");
        assertThat(repair(network, Scheme.TILFA, Protect.LINK, "S", "E")).isEqualTo("link N[] 6");
    }

    @Test
    void nodeProtectionMayCrossTheLanThatLinkProtectionLoses() {
        Network network = parse("E-D 1, N-D 2, S-Stub 1")
                .withLans(List.of(Lan.of(
                        "core",
                        Stream.of("S", "E", "N")
                                .map(id -> new Lan.Member(id, 2))
                                .toList())));
        assertThat(repair(network, Scheme.LFA, Protect.NODE, "S", "D")).isEqualTo("node N[] 4");
        assertThat(row(network, Scheme.LFA, Protect.NODE, "S", "D").reason()).isEqualTo("crosses-lan");
        assertThat(repair(network, Scheme.LFA, Protect.LINK, "S", "D")).isEqualTo("disconnected");
    }

    @Test
    void aSharedDuctFallsBackToLinkProtection() {
        Network plain = parse("S-E 1, S-N 1, N-E 1, S-M 5, M-E 5");
        UnaryOperator<Network> duct = network -> network.withLinks(network.links().stream()
                .map(link -> link.a().equals("S") && link.metric() == 1 ? link.withSrlgs(List.of("duct")) : link)
                .toList());
        assertThat(repair(duct.apply(plain), Scheme.LFA, Protect.SRLG, "S", "E"))
                .isEqualTo("srlg M[] 10");
        assertThat(repair(duct.apply(parse("S-E 1, S-N 1, N-E 1")), Scheme.LFA, Protect.SRLG, "S", "E"))
                .isEqualTo("link N[] 2");
    }

    /** Lemma 1 of Csikor et al. */
    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6, 9, 30, 31})
    void aRingHasTheLeastLfaCoverage(int size) {
        assertThat(figures(TestNetworks.ring(size, 1), Scheme.LFA, Protect.LINK).coverage())
                .isCloseTo((size % 2 == 0 ? 1.0 : 2.0) / (size - 1), within(1e-12));
    }

    @Test
    void wideMetricsDoNotOverflow() {
        Network narrow = TestNetworks.ring(300, 1);
        Plan plan = Plan.of(narrow, List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA), List.of());
        assertThat(new Analysis(TestNetworks.ring(300, 16_000_000), plan, 2)
                        .results()
                        .report("ring", null))
                .isEqualTo(new Analysis(narrow, plan, 2).results().report("ring", null));
    }

    @Test
    void symmetricFtsIsLeftOutOrRefusedOnAsymmetricMetrics() {
        Network network = parse("A-B 1/2");
        assertThat(Plan.of(network, List.of(), List.of()).notes())
                .containsExactly("fts-sym needs symmetric metrics, but link A-B has 1 and 2; it is left out");
        assertThatThrownBy(() -> Plan.of(network, List.of(Scheme.FTS_SYM), List.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("link A-B has 1 and 2");
    }

    @Test
    void aNetworkWithoutLinksIsNotCalledProtected() {
        assertThat(figures(Network.of(List.of(Router.of("A")), List.of()), Scheme.TILFA, Protect.NODE)
                        .coverage())
                .isZero();
    }

    @Test
    void aMissingCapacityLeavesMluOutWithTheReason() {
        Report report = Analyses.report(
                parse("A-B 1, B-C 1, C-A 1, C-D 1")
                        .withDemands(List.of(new Demand("A", "B", 3), new Demand("C", "D", 1))),
                Scheme.LFA,
                Protect.LINK);
        assertThat(report.traffic()).isNull();
        assertThat(report.notes()).containsExactly("MLU is left out: 4 of 4 links have no capacity, such as A-B");
        assertThat(report.schemes().get(0).trafficCoverage()).isEqualTo(0.75);
    }

    /** On a ring of six a tree costs 6 accesses, and each router has two neighbours and six links to plan around. SymFTS reads the two red routers of each link; AsymFTS reads three, or four when it loses a tie. */
    @Test
    void overheadCountsAccesses() {
        Network ring = TestNetworks.ring(6, 1);
        Plan plan = Plan.of(
                ring,
                List.of(Scheme.LFA, Scheme.TUNNEL, Scheme.FTS_SYM, Scheme.FTS_ASYM, Scheme.NOTVIA),
                List.of(Protect.LINK));
        assertThat(Overhead.measure(ring, plan, 6, 1))
                .extracting(Overhead::meanAccesses)
                .containsExactly(12.0, 12.0, 4.0, 7.0, 36.0);
    }

    @Test
    void theSimulatorCatchesWrongRepairs() {
        Simulator simulator = new Simulator(parse("S-E 1, E-D 1, S-N 1, N-D 9, S-M 2, M-E 2"));
        BiFunction<String, String, Trace.Outcome> via = (next, protection) -> simulator
                .trace(new RepairRow(
                        "S",
                        "D",
                        "S-E",
                        "E",
                        protection,
                        new RepairRow.Repair("S-" + next, next, 4, List.of(), null),
                        null))
                .outcome();
        assertThat(via.apply("N", "link")).isEqualTo(Trace.Outcome.LOOP);
        assertThat(via.apply("M", "node")).isEqualTo(Trace.Outcome.DROP);
        assertThat(via.apply("M", "link")).isEqualTo(Trace.Outcome.WRONG_COST);
    }
}
