package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.byway.engine.Reference.Loss;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrafficPropertiesTest {
    static LongStream seeds() {
        return LongStream.range(1000, 1000 + Long.getLong("byway.seeds", 160) / 8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void incrementalLoadsEqualASimulationFromScratch(long seed) {
        Network network = TestNetworks.withTraffic(Analyses.random(seed), seed);
        Reference reference = new Reference(network);
        Loads loads = new Loads(network);
        Plan plan = Analyses.everything(network);
        Analysis analysis = new Analysis(network, plan, 1);
        Results results = analysis.results();
        PlainLoads base = PlainLoads.reconverged(reference, Loss.NOTHING);
        base.check("base", loads.base());
        Simulator simulator = new Simulator(network);
        Map<Loss, PlainLoads> converged = new HashMap<>();

        for (Table table : plan.tables()) {
            Map<List<Object>, RepairRow> rows = new HashMap<>();
            analysis.forEachRow(table, row -> rows.put(List.of(reference.primaryOf(row), row.destination()), row));
            assertThat(rows.values())
                    .allMatch(
                            row -> row.repair() == null || simulator.trace(row).outcome() == Trace.Outcome.DELIVERED);
            Map<String, Loss> failures = reference.failures(table.protect());
            assertThat(results.allFailures(table))
                    .extracting(FailureImpact::failure)
                    .containsExactlyInAnyOrderElementsOf(failures.keySet());
            assertThat(results.failures(table))
                    .extracting(FailureImpact::failure)
                    .containsExactlyInAnyOrderElementsOf(loads.failures(table.protect()));

            Map<List<String>, Double> peaks = new HashMap<>();
            base.raise(peaks);
            for (FailureImpact impact : results.allFailures(table)) {
                Loss loss = failures.get(impact.failure());
                List<Loads.LinkLoad> reconverged = loads.reconverged(table.protect(), impact.failure());
                PlainLoads after = converged.computeIfAbsent(loss, key -> PlainLoads.reconverged(reference, loss));
                after.check("reconverged " + loss, reconverged);
                after.raise(peaks);
                Loads.DuringRepair during = loads.duringRepair(table, impact.failure(), plan.seed());
                PlainLoads plain = PlainLoads.duringRepair(reference, loss, table.scheme(), rows);
                plain.check(table + " " + loss, during.links());
                plain.raise(peaks);

                assertThat(impact.dropped()).isCloseTo(plain.dropped, within(10.0));
                assertThat(impact.reconvergedMlu()).isCloseTo(Loads.mlu(reconverged), within(1e-8));
                if (table.scheme() != Scheme.TUNNEL_RANDOM) {
                    assertThat(impact.mlu()).isCloseTo(Loads.mlu(during.links()), within(1e-8));
                }
                if (impact.repaired()) {
                    assertThat(plain.dropped).isZero();
                    checkConservation(reference, loss, during.links());
                }
            }
            checkPeaks(table, peaks, loads, results);
        }
    }

    private static void checkPeaks(Table table, Map<List<String>, Double> expected, Loads loads, Results results) {
        Map<List<String>, Double> utilisation = new HashMap<>();
        for (Loads.Peak peak : loads.peaks(table, 1)) {
            List<String> channel = List.of(peak.link(), peak.from(), peak.to());
            assertThat(peak.worstLoad())
                    .as("%s %s", table, peak)
                    .isCloseTo(expected.getOrDefault(channel, 0.0), within(10.0));
            utilisation.put(channel, peak.worstUtilisation());
        }
        List<LinkPeak> peaks = results.peaks(table);
        assertThat(peaks).hasSameSizeAs(utilisation.keySet());
        assertThat(results.figures(table).peakMlu())
                .isEqualTo(peaks.isEmpty() ? null : peaks.get(0).utilisation());
        for (LinkPeak peak : table.scheme() == Scheme.TUNNEL_RANDOM ? List.<LinkPeak>of() : peaks) {
            List<Loads.LinkLoad> then = switch (peak.phase()) {
                case NOW -> loads.base();
                case REPAIR -> loads.duringRepair(table, peak.failure(), 1).links();
                case CONVERGED -> loads.reconverged(table.protect(), peak.failure());
            };
            List<String> channel = List.of(peak.link(), peak.from(), peak.to());
            assertThat(peak.utilisation()).isCloseTo(utilisation.get(channel), within(1e-8));
            assertThat(then)
                    .as("%s %s", table, peak)
                    .anyMatch(link -> channel.equals(List.of(link.link(), link.from(), link.to()))
                            && Math.abs(link.utilisation() - peak.utilisation()) < 1e-8);
        }
    }

    private static void checkConservation(Reference reference, Loss loss, List<Loads.LinkLoad> links) {
        Map<String, Double> balance = new HashMap<>();
        links.forEach(link -> {
            balance.merge(link.from(), link.load(), Double::sum);
            balance.merge(link.to(), -link.load(), Double::sum);
        });
        for (Demand demand : reference.network.demands()) {
            if (reference.routers.containsAll(List.of(demand.from(), demand.to()))
                    && Double.isFinite(reference.distance(demand.from(), demand.to(), loss))) {
                balance.merge(demand.from(), -demand.rate(), Double::sum);
                balance.merge(demand.to(), demand.rate(), Double::sum);
            }
        }
        assertThat(balance.values()).allMatch(bits -> Math.abs(bits) < 100);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void tunnelMluIsNeverWorseThanGreedyAndDemandsDoNotChangeCoverage(long seed) {
        Network network = TestNetworks.withTraffic(
                seed % 2 == 0 ? TestNetworks.mesh(25, 55, 4, seed) : Analyses.random(seed), seed);
        Plan plan = Plan.of(network, List.of(Scheme.TUNNEL_GREEDY, Scheme.TUNNEL_MLU), List.of());
        Results results = new Analysis(network, plan, 1).results();
        Results idle = new Analysis(network.withDemands(List.of()), plan, 1).results();
        for (Protect protect : List.of(Protect.LINK, Protect.NODE)) {
            Map<String, FailureImpact> ours = results.failures(new Table(Scheme.TUNNEL_MLU, protect)).stream()
                    .collect(Collectors.toMap(FailureImpact::failure, impact -> impact));
            assertThat(results.failures(new Table(Scheme.TUNNEL_GREEDY, protect)))
                    .allMatch(greedy ->
                            !greedy.repaired() || ours.get(greedy.failure()).mlu() <= greedy.mlu());
        }
        plan.tables().forEach(table -> assertThat(results.coverage(table)).isEqualTo(idle.coverage(table)));
    }
}
