package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.byway.formats.NetworkFiles;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.testkit.TestData;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small networks on which a kinder way of scoring would say that all is well. */
class SafeScoringTest {
    private static Network read(String name) throws IOException {
        return NetworkFiles.read(
                        name.equals("backbone")
                                ? Path.of(System.getProperty("byway.root"), "examples/backbone.json")
                                : TestData.path("cases/verdicts/" + name + (name.endsWith(".txt") ? "" : ".json")))
                .network();
    }

    private static Results results(Network network, Table table) {
        return new Analysis(network, Plan.of(network, List.of(table.scheme()), List.of(table.protect())), 1).results();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gate-ignores-reconverged       | tilfa | link | 3.0   | A-X     | S-E   | CONVERGED
            unrepaired-case-hides-overload | tilfa | node | 3.0   | N-D     | E     | REPAIR
            ecmp-siblings                  | tilfa | link | 1.35  | A-B#3   | A-B   | CONVERGED
            ecmp-four-equal                | tilfa | link | 0.933 | A-B#2   | A-B   | CONVERGED
            node-repair-on-link-failure    | tilfa | node | 1.2   | N-D     | S-E   | REPAIR
            lan-port-failure               | tilfa | link | 1.2   | B-X     | C@lan | CONVERGED
            """)
    void thePeakCoversBothPhasesOfEveryFailure(
            String name, String scheme, String protect, double mlu, String link, String failure, Phase phase)
            throws IOException {
        Table table = new Table(Scheme.parse(scheme), Protect.parse(protect));

        Results results = results(read(name), table);

        Report.SchemeFigures figures = results.figures(table);
        assertThat(figures.peakMlu()).isCloseTo(mlu, within(0.001));
        assertThat(figures.peakFailure()).isEqualTo(failure);
        assertThat(figures.peakPhase()).isEqualTo(phase);
        assertThat(results.peaks(table).get(0).link()).isEqualTo(link);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            backbone                       | lfa   | link | Hamburg-Copenhagen | 1.07
            ecmp-siblings                  | tilfa | link | A-B                | 1.35
            ecmp-four-equal                | tilfa | link | A-B                | 0.933
            unrepaired-case-hides-overload | tilfa | node | E                  | 3.0
            rfc7916-lfa-tie-break          | lfa   | node | P7-P8              | 5.0
            """)
    void theRepairPhaseHasItsOwnLoads(String name, String scheme, String protect, String failure, double mlu)
            throws IOException {
        Table table = new Table(Scheme.parse(scheme), Protect.parse(protect));

        assertThat(results(read(name), table).allFailures(table))
                .filteredOn(impact -> impact.failure().equals(failure))
                .singleElement()
                .satisfies(impact -> assertThat(impact.mlu()).isCloseTo(mlu, within(0.005)));
    }

    @Test
    void aGroupDisplacesTrafficOnlyWhereItFirstMeetsIt() {
        Network chain = TestNetworks.parse("A-B 1, B-C 1, A-C 10, B-X 1, X-C 1");
        Network network = chain.withLinks(chain.links().stream()
                        .map(link -> link.withCapacity(10.0)
                                .withSrlgs(List.of("A-B", "B-C").contains(link.id()) ? List.of("duct") : List.of()))
                        .toList())
                .withDemands(List.of(new Demand("A", "C", 6), new Demand("B", "C", 1)));

        Loads.DuringRepair during = new Loads(network).duringRepair(new Table(Scheme.TILFA, Protect.SRLG), "duct", 1);

        assertThat(during.links().stream().filter(link -> link.load() > 0).map(link -> link.link() + " " + link.load()))
                .containsExactly("A-C 6.0", "B-X 1.0", "X-C 1.0");
    }

    @Test
    void trafficWithoutARepairIsDroppedAndCounted() {
        Network ring = TestNetworks.ring(6, 1);
        Network network = ring.withLinks(ring.links().stream()
                        .map(link -> link.withCapacity(10.0))
                        .toList())
                .withDemands(List.of(new Demand("r0", "r2", 4)));
        Table table = new Table(Scheme.LFA, Protect.LINK);

        assertThat(results(network, table).figures(table).worstDropped()).isEqualTo(4);
        assertThat(new Loads(network).duringRepair(table, "r1-r2", 1).links())
                .filteredOn(link -> link.load() > 0)
                .extracting(Loads.LinkLoad::link)
                .containsExactly("r0-r1");
    }

    @Test
    void saysWhereTrafficCirclesButNotForNotVia() throws IOException {
        Network network = read("traffic-to-failed-router-loops").withDemands(List.of(new Demand("S", "E", 1e9)));

        assertThat(Analyses.report(network, Scheme.LFA, Protect.NODE).notes())
                .singleElement()
                .satisfies(note -> assertThat(note).contains("circles").endsWith(": E"));
        assertThat(Analyses.report(network, Scheme.NOTVIA, Protect.NODE).notes())
                .isEmpty();
    }

    @Test
    void routersThatAreCutOffCountButThoseThatAreDownDoNot() {
        Network network = TestNetworks.parse("A-B 1, B-C 1, C-A 1, C-T 1, T-U 1");

        assertThat(Analyses.report(network, Scheme.TILFA, Protect.LINK).unreachablePairs())
                .isZero();
        assertThat(Analyses.report(network.apply(List.of(new Change.RouterDown("T"))), Scheme.TILFA, Protect.LINK)
                        .unreachablePairs())
                .isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node-and-srlg-not-together    | tilfa | node      | S   | D  | node S-N
            node-and-srlg-not-together    | tilfa | srlg      | S   | D  | srlg S-L
            node-and-srlg-not-together    | tilfa | node+srlg | S   | D  | link S-L
            node-and-srlg-not-together    | tilfa | node+srlg | S   | E  | srlg S-L
            lfa-overloaded-destination    | lfa   | link      | S   | D  | none
            lfa-overloaded-destination    | rlfa  | link      | S   | D  | none
            rlfa-stub-router-endpoint     | rlfa  | link      | S   | E  | none
            node-repair-on-failed-lan     | lfa   | node      | S   | D  | node S-N
            node-repair-on-failed-lan     | rlfa  | node      | S   | D  | node S-N
            node-repair-on-failed-lan     | tilfa | node      | S   | D  | node S-N
            node-repair-on-failed-lan     | notvia-dest | node | S  | D  | node PN crosses-lan
            """)
    void whoMayBeAnAlternate(
            String name, String scheme, String protect, String router, String destination, String expected)
            throws IOException {
        RepairRow row = Analyses.row(read(name), Scheme.parse(scheme), Protect.parse(protect), router, destination);

        assertThat(
                        row.repair() == null
                                ? row.protection()
                                : row.protection() + " " + row.repair().link()
                                        + (row.reason() == null ? "" : " " + row.reason()))
                .isEqualTo(expected);
    }

    @Test
    void aNodeRepairThatIsLostWithItsLanIsMentioned() throws IOException {
        Network network = read("node-repair-on-failed-lan");
        Predicate<Scheme> mentions =
                scheme -> Findings.of(network, new Table(scheme, Protect.NODE), 1, 1).findings().stream()
                        .anyMatch(finding -> finding.message().endsWith("if that LAN fails: PN"));

        assertThat(mentions).accepts(Scheme.NOTVIA_DEST).rejects(Scheme.TILFA);
    }

    @Test
    void aStubRouterInADumpIsNoEndpoint() throws IOException {
        List<RepairRow> rows = Analyses.rows(read("rlfa-stub-router-endpoint.txt"), Scheme.RLFA, Protect.LINK);

        assertThat(rows.stream().map(RepairRow::protection))
                .containsExactlyInAnyOrderElementsOf(
                        Analyses.rows(read("rlfa-stub-router-endpoint"), Scheme.RLFA, Protect.LINK).stream()
                                .map(RepairRow::protection)
                                .toList());
    }

    @Test
    void aStubRouterKeepsItsOwnAlternates() throws IOException {
        assertThat(Analyses.rows(read("stub-router-has-no-lfa"), Scheme.LFA, Protect.LINK))
                .filteredOn(row -> row.router().equals("PE3"))
                .hasSize(6)
                .allMatch(row -> row.meets(Protect.LINK));
    }
}
