package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.byway.engine.Findings;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Network;
import io.byway.optimizer.bounds.CutBound;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.LoadProfile;
import io.byway.optimizer.incremental.PeakEvaluator;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.testkit.TestNetworks;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quick score against a full analysis. */
class PeakEvaluatorTest {
    @ParameterizedTest
    @EnumSource(Scheme.class)
    void equalsTheEngineInEveryModeAndGivesUpOnlyAboveTheBound(Scheme scheme) {
        int compared = 0;
        for (long seed = 0; seed < 16; seed++) {
            Network bare = seed % 3 == 0 ? TestNetworks.mesh(9, 14, 3, seed) : TestNetworks.veryAwkward(seed);
            Network loaded = TestNetworks.withTraffic(bare, seed);
            Network network = seed % 8 >= 4 || scheme == Scheme.DEPLOYED ? Studies.equipped(loaded, seed) : loaded;
            Table table = new Table(scheme, Studies.ALL_MODES.get((int) (seed % 4)));
            if (Plan.obstacle(network, table) != null) {
                continue;
            }
            SearchSpace space = new SearchSpace(
                    network,
                    new SearchSpace.Limits(
                            SearchSpace.Aim.PEAK, false, scheme != Scheme.FTS_SYM, 4, null, null, Set.of()));
            PeakEvaluator evaluator = new PeakEvaluator(network, space.graph, table);
            SplittableRandom random = new SplittableRandom(seed);
            for (int round = 0; round < 2; round++) {
                compare(network, space.graph, table, evaluator, space.randomStart(random));
                compared++;
            }
        }
        assertThat(compared).isPositive();
    }

    private static void compare(Network today, Graph graph, Table table, PeakEvaluator evaluator, int[] metrics) {
        Network network = EngineFigures.apply(
                today,
                graph.changedLinks(metrics).stream()
                        .map(link -> Edit.metrics(graph.links.get(link).id(), metrics[2 * link], metrics[2 * link + 1]))
                        .toList());
        Report.SchemeFigures engine = Studies.checked(network, table);
        double peak = engine.peakMlu();

        assertThat(evaluator.evaluate(metrics, partial -> partial.peak() < peak * (1 - 1e-8)))
                .isNull();
        LoadProfile profile = evaluator.evaluate(metrics, partial -> partial.peak() <= peak * (1 + 1e-9));
        assertThat(profile.peak()).isCloseTo(peak, within(1e-9 * peak));
        assertThat(profile.dropped()).isCloseTo(engine.worstDropped(), within(1e-9 * engine.worstDropped()));
        assertThat(evaluator.protectedPairs(
                        metrics, Findings.plan(network, table).destinations()))
                .isEqualTo(engine.protectedPairs());
        assertThat(new CutBound(
                                graph,
                                today.demands(),
                                table.protect().coversRouters(),
                                table.protect().coversGroups())
                        .leastPeak())
                .isPositive()
                .isLessThanOrEqualTo(peak * (1 + 1e-9));
    }

    @Test
    void aRouterMayHaveItsLansName() {
        Lan lan = Lan.of("A", List.of(new Lan.Member("A", 1), new Lan.Member("B", 1)))
                .withCapacity(50.0);
        Network network =
                Studies.loaded("A-C 5, C-B 5", new Demand("A", "B", 40)).withLans(List.of(lan));
        Graph graph = new Graph(network);

        LoadProfile profile = new PeakEvaluator(network, graph, new Table(Scheme.TILFA, Protect.LINK))
                .evaluate(graph.todaysMetrics(), partial -> true);

        // Arc 4 leads from A into the LAN, and arc 5 back.
        assertThat(List.of(profile.utilisation(4), profile.utilisation(5))).containsExactly(0.8, 0.0);
    }
}
