package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Protect;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Ending;
import io.byway.optimizer.bounds.CoverageBounds;
import io.byway.optimizer.exact.ExactSearch;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Search;
import io.byway.testkit.TestNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExactTest {
    private static StudyRequest.Builder exact(Protect protect) {
        return StudyRequest.builder().method(Method.EXACT).protect(protect).seconds(300.0);
    }

    /** The solver alone: no annealer before it, and no bound from the topology. */
    private static long solved(Network network, StudyRequest request) {
        SearchSpace space = new SearchSpace(network, request.limits(network));
        Score today = new MetricAssignment(space, space.graph.todaysMetrics()).score();
        try (Search search = new Search(space, request.budget(300), today, 1000, null)) {
            ExactSearch.run(search);
            assertThat(search.bound()).isEqualTo(search.best().score().value());
            assertThat(new CoverageBounds(space.graph, space.nodeProtection).mostProtected(1000))
                    .isGreaterThanOrEqualTo((long) search.bound());
            return (long) search.bound();
        }
    }

    @Test
    void equalsExhaustiveSearchOnTinyGraphs() {
        for (long seed = 0; seed < 4; seed++) {
            Network network = TestNetworks.mesh(5, 6, 1, seed);
            for (Protect protect : Studies.MODES) {
                assertThat(solved(network, exact(protect).maxMetric(3).build()))
                        .as("seed %d, %s", seed, protect)
                        .isEqualTo(Studies.exhaustive(network, protect, 3, 6));
            }
        }
    }

    @Test
    void equalsExhaustiveSearchOnAwkwardGraphsWithFewChanges() {
        int tried = 0;
        for (long seed = 0; tried < 24; seed++) {
            Network network = TestNetworks.veryAwkward(seed);
            if (network.routers().size() <= 7 && network.links().size() <= 9) {
                Protect protect = Studies.MODES.get(tried++ % 2);
                assertThat(solved(
                                network,
                                exact(protect).maxMetric(3).maxChanges(2).build()))
                        .as("seed %d, %s", seed, protect)
                        .isEqualTo(Studies.exhaustive(network, protect, 3, 2));
            }
        }
    }

    @Test
    void equalsExhaustiveSearchWithAsymmetricMetrics() {
        Network network = TestNetworks.parse("A-B 1, B-C 1, C-D 1, D-A 1, A-C 1");
        long best = 0;
        for (int bits = 0; bits < 1 << 10; bits++) {
            Network tried = network;
            for (int link = 0; link < 5; link++) {
                tried = Studies.withMetrics(
                        tried, link, 1 + ((bits >> (2 * link)) & 1), 1 + ((bits >> (2 * link + 1)) & 1));
            }
            best = Math.max(best, Studies.protectedPairs(tried, Protect.NODE));
        }
        assertThat(solved(
                        network,
                        exact(Protect.NODE).maxMetric(2).asymmetric(true).build()))
                .isEqualTo(best);
    }

    @Test
    void anAsymmetricChangeMayLeaveOneDirectionAboveTheMaximum() {
        // 14 pairs are protected today, and no more with any link at 1 both ways. C-D at 1 one way only gives 15.
        Network network = TestNetworks.parse("A-B 1, B-C 1, C-D 4, D-E 1, E-A 1, A-C 1");
        StudyRequest request =
                exact(Protect.LINK).maxMetric(1).maxChanges(1).asymmetric(true).build();

        assertThat(solved(network, request)).isEqualTo(15);
    }

    @Test
    void provesThePapersOptimaOnAs1221() {
        Network network = Studies.paperNetwork("as1221");
        assertThat(solved(network, exact(Protect.LINK).build())).isEqualTo(35);
        assertThat(solved(network, exact(Protect.NODE).build())).isEqualTo(22);
    }

    @Test
    void provesTheOptimumOnRandomEightRouterGraphs() {
        for (long seed = 0; seed < 3; seed++) {
            Network network = TestNetworks.mesh(8, 11, 20, seed);
            StudyResult result = Optimizer.run(network, exact(Protect.NODE).build());
            assertThat(result.ending()).isEqualTo(Ending.OPTIMAL);
            assertThat(result.bounds().provenUpper()).isEqualTo(result.after().coverage());
        }
    }

    @Test
    void atTheTimeLimitGivesItsBestAndAValidBound() {
        Network network = TestNetworks.mesh(24, 36, 20, 1);
        StudyResult result =
                Optimizer.run(network, exact(Protect.NODE).seconds(1.0).build());
        StudyResult annealed = Optimizer.run(
                network,
                StudyRequest.builder().protect(Protect.NODE).iterations(20_000L).build());

        assertThat(result.ending()).isEqualTo(Ending.FINISHED);
        assertThat(result.after().coverage())
                .isGreaterThanOrEqualTo(result.before().coverage());
        assertThat(result.bounds().provenUpper())
                .isGreaterThanOrEqualTo(annealed.after().coverage());
    }

    @Test
    void leavesPinnedLinksAlone() {
        Network network = TestNetworks.ring(6, 1);
        List<String> allButOne = network.links().stream().skip(1).map(Link::id).toList();
        StudyResult result =
                Optimizer.run(network, exact(Protect.LINK).pinned(allButOne).build());

        assertThat(result.changes()).extracting(Edit::link).containsExactly("r0-r1");
    }
}
