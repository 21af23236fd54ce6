package io.byway.optimizer;

import io.byway.engine.Destinations;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.StudyResult.ThinCut;
import io.byway.optimizer.bounds.CutBound;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.PeakEvaluator;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Judge;
import io.byway.optimizer.search.PeakJudge;
import io.byway.optimizer.search.PeakSearch;
import io.byway.optimizer.search.Search;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** {@link Goal#FAILURES}: the value is the peak, negated. */
final class PeakGoal implements MetricGoal {
    private final PeakJudge judge;
    private final CutBound cuts;
    private final Score today;

    PeakGoal(SearchSpace space, EngineFigures engine, StudyRequest request, PeakEvaluator evaluator) {
        Network network = engine.before.network();
        Figures before = engine.before.figures();
        Map<Destinations, Long> protectedPairs = new EnumMap<>(Destinations.class);
        protectedPairs.put(Destinations.ROUTERS, before.protectedPairs());
        protectedPairs.put(
                Findings.plan(network, engine.judged).destinations(),
                engine.before.judged().protectedPairs());
        judge = new PeakJudge(
                evaluator,
                protectedPairs,
                Objects.requireNonNull(engine.before.judged().worstDropped()),
                request.allowOverload() ? Double.POSITIVE_INFINITY : engine.harmlessPeak());
        Protect protect = request.protect();
        cuts = new CutBound(space.graph, network.demands(), protect.coversRouters(), protect.coversGroups());
        today = new Score(
                new MetricAssignment(space, space.graph.todaysMetrics()).excess(),
                PeakJudge.valueOf(Objects.requireNonNull(before.peakMlu())));
    }

    @Override
    public Score today() {
        return today;
    }

    @Override
    public double bound() {
        return PeakJudge.valueOf(cuts.leastPeak());
    }

    @Override
    public void explore(Search search, Consumer<String> notes) {
        new PeakSearch(search, judge).run();
    }

    @Override
    public Progress progress(Search search) {
        Score best = search.best().score();
        return new Progress(
                search.spent(),
                search.secondsSpent(),
                search.evaluations(),
                null,
                null,
                best.withinLimit(),
                -best.value());
    }

    @Override
    public Judge judge() {
        return judge;
    }

    @Override
    public Judge stepJudge() {
        return judge.lenient();
    }

    @Override
    public void confirm(Score score, Figures measured) {
        double peak = Objects.requireNonNull(measured.peakMlu());
        if (Math.abs(peak + score.value()) > 1e-4 * peak) {
            throw new IllegalStateException(
                    "the search found a peak of " + -score.value() + ", but the engine " + peak);
        }
    }

    @Override
    public Double peakBound() {
        return EngineFigures.rounded(cuts.leastPeak());
    }

    @Override
    public List<ThinCut> thinCuts() {
        return cuts.above(Findings.DEFAULT_MAX_MLU).stream()
                .map(StudyWording::thinCut)
                .toList();
    }
}
