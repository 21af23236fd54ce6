package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.byway.engine.Finding;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Demand;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;

class PeakGoalTest {
    private static final Table TILFA = new Table(Scheme.TILFA, Protect.LINK);

    /** When A-B fails, A's 90 goes over C, which sends 30 itself. The way over D is idle. */
    private static final Network KITE =
            Studies.loaded("A-B 1, A-C 1, C-B 1, A-D 5, D-B 5", new Demand("A", "B", 90), new Demand("C", "B", 30));

    private static StudyRequest.Builder failures(long iterations) {
        return StudyRequest.builder().goal(Goal.FAILURES).iterations(iterations);
    }

    @Test
    void removesAnOverloadAndSaysSo() {
        StudyResult result = Optimizer.run(KITE, failures(2000).build());

        assertThat(result.before().peakMlu()).isEqualTo(1.2);
        assertThat(result.after().peakMlu()).isLessThanOrEqualTo(0.9);
        // B receives 120 over three links of 100, of which one may fail.
        assertThat(result.peakBound()).isEqualTo(0.6);
        assertThat(result.thinCuts()).isEmpty();
        assertThat(result.headline())
                .matches(
                        "\\d changes?: the peak MLU with TI-LFA falls from 120% to \\d+%, and TI-LFA link coverage stays at 100%\\.");
        assertThat(result.findings().findings())
                .filteredOn(finding -> finding.kind() == Finding.Kind.OVERLOAD)
                .isNotEmpty()
                .allMatch(finding -> finding.status() == Finding.Status.RESOLVED);
        assertThat(result.steps())
                .last()
                .extracting(StudyResult.Step::peakMlu)
                .isEqualTo(result.after().peakMlu());
    }

    @Test
    void namesTheLinksThatNeedCapacityWhereNoMetricsCanHelp() {
        // Two triangles, joined by two links. 75 and 75 cross them.
        Network network = Studies.loaded(
                "A-B 1, B-C 1, A-C 1, X-Y 1, Y-Z 1, X-Z 1, A-X 1, B-Y 1",
                new Demand("A", "X", 75),
                new Demand("B", "Y", 75));
        StudyResult result = Optimizer.run(network, failures(500).build());

        assertThat(result.changes()).isEmpty();
        assertThat(result.ending()).isEqualTo(StudyResult.Ending.OPTIMAL);
        assertThat(result.peakBound()).isEqualTo(1.5);
        assertThat(result.thinCuts())
                .extracting(StudyResult.ThinCut::message)
                .containsExactly(
                        "When A-X fails, 150 b/s must cross B-Y, which has 100 b/s (150%). No metrics can help: add 50 b/s there.");
    }

    @Test
    void oneChangeMatchesExhaustiveSearch() {
        for (long seed = 0; seed < 4; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.mesh(8, 13, 4, seed), seed);
            double least = Double.POSITIVE_INFINITY;
            for (int link = 0; link < 13; link++) {
                for (int metric = 1; metric <= 6; metric++) {
                    least = Math.min(
                            least,
                            Studies.figures(Studies.withMetrics(network, link, metric, metric), TILFA)
                                    .peakMlu());
                }
            }
            assertThat(Optimizer.run(
                                    network,
                                    failures(1500).maxChanges(1).maxMetric(6).build())
                            .after()
                            .peakMlu())
                    .isCloseTo(least, within(1e-4 * least));
        }
    }

    @Test
    void keepsEveryPromiseOnAwkwardNetworks() {
        int lowered = 0;
        for (long seed = 0; seed < 24; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);
            Table table = new Table(
                    List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA).get((int) (seed % 3)),
                    Studies.ALL_MODES.get((int) (seed % 4)));
            Link pinned = network.links().get(0);
            StudyResult result = Optimizer.run(
                    network,
                    failures(300)
                            .scheme(table.scheme())
                            .protect(table.protect())
                            .maxChanges(2)
                            .asymmetric(seed % 5 == 0)
                            .pinned(List.of(pinned.id()))
                            .build());

            Network changed = result.applyTo(network);
            Report.SchemeFigures before = Studies.figures(network, table);
            Report.SchemeFigures after = Studies.figures(changed, table);
            assertThat(after.peakMlu()).as("seed %d", seed).isBetween(result.peakBound() - 1e-8, before.peakMlu());
            assertThat(after.protectedPairs()).isGreaterThanOrEqualTo(before.protectedPairs());
            assertThat(after.worstDropped()).isLessThanOrEqualTo(before.worstDropped() * (1 + 1e-8));
            assertThat(changed.links()).contains(pinned);
            assertThat(Studies.costedOutHopsInUse(changed)).isSubsetOf(Studies.costedOutHopsInUse(network));
            assertThat(result.changes()).hasSizeLessThanOrEqualTo(2).allSatisfy(edit -> {
                Network undone = Studies.without(network, result, edit);
                Report.SchemeFigures without = Studies.figures(undone, table);
                assertThat(without.peakMlu() > after.peakMlu()
                                || without.protectedPairs() < before.protectedPairs()
                                || without.worstDropped() > before.worstDropped()
                                || !Studies.costedOutHopsInUse(network).containsAll(Studies.costedOutHopsInUse(undone)))
                        .isTrue();
            });
            lowered += after.peakMlu() < before.peakMlu() ? 1 : 0;
        }
        assertThat(lowered).isGreaterThan(5);
    }

    @Test
    void judgesWhatTheRoutersRunAsACheckDoes() {
        Table deployed = new Table(Scheme.DEPLOYED, Protect.LINK);
        int lowered = 0;
        for (long seed = 0; seed < 4; seed++) {
            Network network =
                    Studies.equipped(TestNetworks.withTraffic(TestNetworks.mesh(10, 18, 9, seed), seed), seed);
            StudyResult result = Optimizer.run(network, failures(600).build());

            Report.SchemeFigures after = Studies.checked(result.applyTo(network), deployed);
            assertThat(result.findings().table()).isEqualTo(deployed);
            assertThat(result.after().peakMlu())
                    .isEqualTo(after.peakMlu())
                    .isEqualTo(result.findings().peakMlu());
            assertThat(after.protectedPairs())
                    .isGreaterThanOrEqualTo(Studies.checked(network, deployed).protectedPairs());
            lowered += after.peakMlu() < result.before().peakMlu() ? 1 : 0;
        }
        assertThat(lowered).isPositive();
    }

    @Test
    void anMluLimitStillBindsWithNothingFailed() {
        StudyResult result = Optimizer.run(KITE, failures(10_000).maxMlu(0.5).build());

        assertThat(result.before().baseMlu()).isEqualTo(0.9);
        assertThat(result.withinLimit()).isTrue();
        assertThat(result.after().baseMlu()).isLessThanOrEqualTo(0.5);
    }

    @Test
    void needsTraffic() {
        assertThatThrownBy(() ->
                        Optimizer.check(TestNetworks.ring(4, 1), failures(1).build()))
                .hasMessage("the goal failures needs demands and capacities, but there are no demands");
    }
}
