package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.byway.engine.Loads;
import io.byway.engine.Protect;
import io.byway.model.Network;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.testkit.TestNetworks;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The incremental evaluator against the engine, along random walks of kept and undone changes. */
class MetricAssignmentTest {
    @Test
    void equalsTheEngineOnAwkwardNetworks() {
        for (long seed = 0; seed < 150; seed++) {
            walk(TestNetworks.veryAwkward(seed), seed);
        }
    }

    @Test
    void equalsTheEngineWithStubRouters() {
        for (long seed = 0; seed < 60; seed++) {
            Network network = TestNetworks.withTraffic(
                    TestNetworks.withStubRouters(TestNetworks.veryAwkward(seed), Set.of("r1", "r3")), seed);
            for (Protect protect : Studies.MODES) {
                SearchSpace space = new SearchSpace(
                        network,
                        StudyRequest.builder()
                                .protect(protect)
                                .maxMlu(1.0)
                                .build()
                                .limits(network));
                compare(
                        network,
                        space.graph,
                        new MetricAssignment(space, space.randomStart(new SplittableRandom(seed))),
                        protect,
                        seed);
            }
        }
    }

    @Test
    void equalsTheEngineOnPlainNetworks() {
        for (long seed = 0; seed < 30; seed++) {
            walk(TestNetworks.mesh(12, 20, 3, seed), seed);
        }
    }

    @Test
    void equalsTheEngineBeyondSixtyFourRouters() {
        walk(TestNetworks.mesh(70, 110, 4, 1), 0);
        walk(TestNetworks.mesh(70, 110, 4, 1), 1);
    }

    private static void walk(Network bare, long seed) {
        Network network = TestNetworks.withTraffic(bare, seed);
        SplittableRandom random = new SplittableRandom(seed);
        for (Protect protect : Studies.MODES) {
            SearchSpace space = new SearchSpace(
                    network,
                    StudyRequest.builder().protect(protect).maxMlu(1.0).build().limits(network));
            MetricAssignment assignment = new MetricAssignment(space, space.graph.todaysMetrics());
            for (int step = 0; step < 40 && !space.graph.links.isEmpty(); step++) {
                if (step % 13 == 0) {
                    compare(network, space.graph, assignment, protect, seed);
                }
                for (int changes = random.nextInt(1, 3); changes > 0; changes--) {
                    int link = random.nextInt(space.graph.links.size());
                    int metric = random.nextInt(10) == 0 ? 16_000_000 : random.nextInt(1, 6);
                    assignment.setLink(link, metric, seed % 2 == 0 ? metric : random.nextInt(1, 6));
                    if (random.nextBoolean()) {
                        assignment.score();
                    }
                }
                if (step == 20) {
                    compare(network, space.graph, assignment, protect, seed);
                }
                if (random.nextBoolean()) {
                    assignment.commit();
                } else {
                    assignment.rollBack();
                }
            }
        }
    }

    private static void compare(Network today, Graph graph, MetricAssignment assignment, Protect protect, long seed) {
        Network network = EngineFigures.apply(
                today,
                IntStream.range(0, graph.links.size())
                        .mapToObj(i -> Edit.metrics(
                                graph.links.get(i).id(), assignment.metric(2 * i), assignment.metric(2 * i + 1)))
                        .toList());
        assertThat(assignment.protectedPairs())
                .as("seed %d, %s", seed, protect)
                .isEqualTo(Studies.protectedPairs(network, protect));
        var loads = new Loads(network).base();
        assertThat(assignment.loads().mlu()).as("seed %d", seed).isCloseTo(Loads.mlu(loads), within(1e-8));
        double total = loads.stream().mapToDouble(Loads.LinkLoad::load).sum();
        assertThat(IntStream.range(0, graph.arcs())
                        .mapToDouble(assignment.loads()::load)
                        .sum())
                .as("seed %d", seed)
                .isCloseTo(total, within(1e-8 * total));
    }
}
