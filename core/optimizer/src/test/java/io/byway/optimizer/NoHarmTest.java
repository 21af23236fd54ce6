package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Area;
import io.byway.model.Igp;
import io.byway.model.Network;
import io.byway.model.Protocol;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Judge;
import io.byway.optimizer.search.Search;
import io.byway.optimizer.search.Trimming;
import io.byway.testkit.TestNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No proposal raises the peak above the greater of today's and 1, and every change in one buys something. */
class NoHarmTest {
    private static final Table LFA = new Table(Scheme.LFA, Protect.LINK);

    @ParameterizedTest
    @CsvSource({"lfa,anneal,", "lfa,anneal,3", "lfa,greedy,", "lfa,textbook,", "traffic,,", "extend,,"})
    void keepsThePeakWhereTheSameSearchWouldOtherwiseRaiseIt(String goal, String method, Integer maxChanges) {
        int harmed = 0;
        int changed = 0;
        for (long seed = 14; seed < 20; seed++) {
            double today = seed % 2 == 0 ? 0.97 : 1.3;
            Network network = Studies.atPeak(TestNetworks.mesh(11, 15, 9, seed), LFA, today, seed);
            StudyRequest.Builder request = StudyRequest.builder()
                    .goal(Goal.parse(goal))
                    .method(method == null ? null : Method.parse(method))
                    .maxChanges(maxChanges)
                    .links(goal.equals("extend") ? 2 : null)
                    .iterations(800L);
            StudyResult held = Optimizer.run(network, request.build());
            StudyResult free =
                    Optimizer.run(network, request.allowOverload(true).build());

            double limit = Math.max(1, today) + 1e-8;
            assertThat(Studies.figures(held.applyTo(network), LFA).peakMlu())
                    .as("seed %d", seed)
                    .isEqualTo(held.after().peakMlu())
                    .isLessThanOrEqualTo(limit);
            changed += held.changes().isEmpty() ? 0 : 1;
            if (free.after().peakMlu() > limit) {
                harmed++;
                assertThat(free.notes()).anyMatch(note -> note.endsWith("a link overloads."));
            }
        }
        assertThat(harmed).isPositive();
        assertThat(changed).isPositive();
    }

    @Test
    void theExactMethodKeepsThePeakAndThenClaimsNoOptimum() {
        Network network = Studies.atPeak(TestNetworks.mesh(8, 10, 5, 0), LFA, 1, 0);
        StudyResult held = Optimizer.run(
                network,
                StudyRequest.builder()
                        .method(Method.EXACT)
                        .maxMetric(6)
                        .maxChanges(1)
                        .seconds(300.0)
                        .build());

        assertThat(held.after().peakMlu()).isLessThanOrEqualTo(1 + 1e-8);
        assertThat(held.after().protectedPairs()).isLessThan(Studies.exhaustive(network, Protect.LINK, 6, 1));
        assertThat(held.ending()).isEqualTo(StudyResult.Ending.FINISHED);
        assertThat(held.notes()).anyMatch(note -> note.startsWith("Better metrics were refused"));
    }

    @Test
    void judgesByTheSchemeThatIsNamed() {
        Table tilfa = new Table(Scheme.TILFA, Protect.LINK);
        Network network = Studies.atPeak(TestNetworks.mesh(12, 17, 9, 2), tilfa, 1, 2);
        StudyResult result = Optimizer.run(
                network,
                StudyRequest.builder().scheme(Scheme.TILFA).iterations(1500L).build());

        assertThat(result.after().coverage()).isGreaterThan(result.before().coverage());
        assertThat(Studies.figures(result.applyTo(network), tilfa).peakMlu()).isLessThanOrEqualTo(1 + 1e-8);
        assertThat(result.findings().table()).isEqualTo(tilfa);
    }

    @Test
    void takingAnyOneChangeBackLosesCoverageOrOverloads() {
        for (long seed = 0; seed < 6; seed++) {
            Network network = Studies.atPeak(TestNetworks.mesh(11, 16, 200, seed), LFA, 0.9, seed);
            StudyResult result = Optimizer.run(
                    network,
                    StudyRequest.builder()
                            .iterations(1500L)
                            .maxChanges(seed % 2 == 0 ? null : 6)
                            .build());

            assertThat(result.changes()).isNotEmpty().allSatisfy(edit -> {
                Report.SchemeFigures without = Studies.figures(Studies.without(network, result, edit), LFA);
                assertThat(without.protectedPairs() < result.after().protectedPairs() || without.peakMlu() > 1)
                        .isTrue();
            });
        }
    }

    @Test
    void aGuardedSearchRepeatsOnAnyThreads() {
        Network network = Studies.atPeak(TestNetworks.mesh(12, 17, 9, 1), LFA, 1, 1);
        for (Goal goal : List.of(Goal.LFA, Goal.FAILURES)) {
            StudyRequest request =
                    StudyRequest.builder().goal(goal).iterations(1500L).build();
            assertThat(Optimizer.run(network, request.withThreads(1)))
                    .isEqualTo(Optimizer.run(network, request.withThreads(2)));
        }
    }

    @Test
    void saysFirstThatLoadWasNotJudged() {
        StudyResult result = Optimizer.run(
                TestNetworks.parse("A-B 10, B-C 10, A-C 30"),
                StudyRequest.builder().maxChanges(1).iterations(200L).build());

        assertThat(result.headline())
                .isEqualTo("Load was not judged, because there are no demands: this proposal may overload links."
                        + " 1 change: LFA link coverage rises from 66.6% to 100%.");
    }

    @Test
    void keepsToTheProtocolsRange() {
        Igp narrow = new Igp(Protocol.ISIS, List.of(new Area("level-2", Area.Kind.BACKBONE, null, true)), List.of());
        Network ring = TestNetworks.ring(6, 60);
        StudyRequest request =
                StudyRequest.builder().maxChanges(1).iterations(500L).build();
        StudyRequest extend = StudyRequest.builder().goal(Goal.EXTEND).links(1).build();

        assertThat(new SearchSpace(ring, request.limits(ring)).maxMetric).isEqualTo(240);
        assertThat(new SearchSpace(ring.withIgp(narrow), request.limits(ring)).maxMetric)
                .isEqualTo(63);
        assertThat(Optimizer.run(ring, extend).changes()).isNotEmpty();
        assertThat(Optimizer.run(ring.withIgp(narrow), extend).changes()).isEmpty();
        assertThatThrownBy(() -> Optimizer.check(
                        ring.withIgp(narrow),
                        StudyRequest.builder().maxMetric(64).build()))
                .hasMessage("the maximum metric is 64, but narrow IS-IS metrics end at 63");
    }

    @Test
    void trimmingStopsWhenTimeIsOut() {
        Network network = TestNetworks.parse("A-B 10, B-C 10, A-C 10");
        SearchSpace space = new SearchSpace(network, SearchSpace.Limits.none(false));
        int[] needless = {11, 11, 10, 10, 10, 10};
        Search.Found found = new Search.Found(needless, new MetricAssignment(space, needless).score(), 0);

        Trimming late = new Trimming(space, found, Judge.INCREMENTAL, () -> true).trim();
        assertThat(late.metrics()).isEqualTo(needless);
        assertThat(late.complete()).isFalse();
        assertThat(new Trimming(space, found, Judge.INCREMENTAL, () -> false)
                        .trim()
                        .metrics())
                .containsOnly(10);
    }
}
