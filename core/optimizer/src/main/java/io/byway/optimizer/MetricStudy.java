package io.byway.optimizer;

import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Ending;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.StudyResult.Step;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.IncrementalDistances;
import io.byway.optimizer.incremental.MetricRange;
import io.byway.optimizer.incremental.PeakEvaluator;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Judge;
import io.byway.optimizer.search.PeakLimit;
import io.byway.optimizer.search.Search;
import io.byway.optimizer.search.Trimming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A search for metrics, from the request to the result that the engine has measured. */
final class MetricStudy implements RunningStudy {
    /** Of the time that is left once today's network is measured, for trimming the search's result. */
    private static final double TRIMMING_SHARE = 0.05;

    private record Running(Search search, MetricGoal goal) {}

    private final Network network;
    private final StudyRequest request;
    private final Deadline deadline;
    private final List<String> notes = new ArrayList<>();
    private volatile @Nullable Running running;
    private volatile boolean cancelled;
    private double secondsPerScan;

    MetricStudy(Network network, StudyRequest request, Deadline deadline) {
        this.network = network;
        this.request = request;
        this.deadline = deadline;
        notes.addAll(StudyWording.caveats(network));
    }

    @Override
    public StudyResult run() {
        SearchSpace space = new SearchSpace(network, request.limits(network));
        EngineFigures engine = new EngineFigures(network, request);
        boolean guarded =
                space.aim != SearchSpace.Aim.PEAK && !request.allowOverload() && Double.isFinite(engine.harmlessPeak());
        PeakEvaluator evaluator =
                guarded || space.aim == SearchSpace.Aim.PEAK ? primedEvaluator(space.graph, engine) : null;
        MetricGoal goal = switch (space.aim) {
            case COVERAGE -> new CoverageGoal(space, engine, request);
            case CONGESTION -> new CongestionGoal(space);
            case PEAK -> new PeakGoal(space, engine, request, Objects.requireNonNull(evaluator));
        };
        PeakLimit limit = guarded ? new PeakLimit(Objects.requireNonNull(evaluator), engine.harmlessPeak()) : null;
        try (Search search =
                new Search(space, request.budget(searchSeconds(space, engine)), goal.today(), goal.bound(), limit)) {
            running = new Running(search, goal);
            if (space.tunable.length == 0) {
                notes.add("No metric that may change affects any path.");
                search.tightenBound(goal.today().value());
            } else if (!cancelled && !search.over()) {
                goal.explore(search, notes::add);
            }
            return conclude(search, goal, engine, cancelled);
        }
    }

    @Override
    public void cancel() {
        cancelled = true;
        Running now = running;
        if (now != null) {
            now.search().halt();
        }
    }

    @Override
    public @Nullable Progress check() {
        Running now = running;
        if (now == null) {
            return null;
        }
        if (now.search().secondsLeft() <= 0) {
            now.search().halt();
        }
        return now.goal().progress(now.search());
    }

    /** Scoring today's metrics tells every run which failures to try first, and the study how long a score takes. */
    private PeakEvaluator primedEvaluator(Graph graph, EngineFigures engine) {
        double began = deadline.spent();
        PeakEvaluator evaluator = new PeakEvaluator(network, graph, engine.judged);
        evaluator.evaluate(graph.todaysMetrics(), partial -> !cancelled && !deadline.tooLateFor(0));
        secondsPerScan = deadline.spent() - began;
        return evaluator;
    }

    /** Leaves time to trim the result, and to measure it and each of its steps; but at most half of what there is. */
    private double searchSeconds(SearchSpace space, EngineFigures engine) {
        double left = Math.max(Double.MIN_NORMAL, deadline.left());
        int steps = space.limitsChanges() ? Math.min(space.maxChanges, space.tunable.length) : 0;
        double measuring = (1.5 + 0.5 * steps) * engine.secondsPerState;
        double scanning = (3 + (space.aim == SearchSpace.Aim.PEAK ? 2 * steps : 0)) * secondsPerScan;
        return Math.max(left / 2, left * (1 - TRIMMING_SHARE) - measuring - scanning);
    }

    private StudyResult conclude(Search search, MetricGoal goal, EngineFigures engine, boolean cutShort) {
        SearchSpace space = search.space;
        Score score = search.best().score();
        List<Edit> edits = List.of();
        if (!score.withinLimit()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "No setting was found that keeps the MLU within %s; the least was %.4f. Nothing is changed.",
                    request.maxMlu(),
                    space.maxMlu + score.excess()));
        } else if (!search.best().isToday()) {
            // Measuring comes last and cannot be left out, so trimming gives way to it.
            double measuring = Math.min(
                    deadline.left() / 2, secondsPerScan + engine.secondsPerState * (space.limitsChanges() ? 2 : 1));
            BooleanSupplier outOfTime = () -> deadline.tooLateFor(measuring);
            Trimming trimming = trim(search, goal.judge(), outOfTime);
            score = trimming.score();
            edits = edits(space, trimming.metrics(), goal.stepJudge(), outOfTime);
            if (!trimming.complete()) {
                notes.add("Time ran out while the changes were checked one by one; some may gain nothing.");
            }
            noteLongPaths(space.graph, trimming.metrics());
        }
        EngineFigures.State after = engine.after(edits);
        if (score.withinLimit()) {
            goal.confirm(score, after.figures());
        }
        if (!request.allowOverload() && engine.harms(after.figures().peakMlu())) {
            throw new IllegalStateException(
                    "the search passed a peak of " + after.figures().peakMlu());
        }
        if (search.bestRefused().beats(score)) {
            notes.add(StudyWording.refusedForOverload("Better metrics were", engine));
        }
        noteTradeOffs(engine, after.figures());
        List<Step> steps = space.limitsChanges() ? engine.steps(edits, after, () -> deadline.tooLateFor(0)) : List.of();
        Ending otherwise = cutShort ? Ending.CANCELLED : Ending.FINISHED;
        return new StudyResult(
                StudyResult.VERSION,
                request.goal(),
                request.protect(),
                request.goal() == Goal.FAILURES ? null : request.chosenMethod(),
                search.meetsBound(score) ? Ending.OPTIMAL : otherwise,
                score.withinLimit(),
                engine.before.figures(),
                after.figures(),
                goal.coverageBounds(Math.max(search.bound(), score.value())),
                edits,
                steps,
                search.evaluations(),
                notes,
                StudyWording.headline(request, engine, after.figures(), edits.size()),
                goal.peakBound(),
                goal.thinCuts(),
                engine.compare(after));
    }

    /** Checking the peak at every step is slow, and needless where the result keeps to the limit without. */
    private Trimming trim(Search search, Judge judge, BooleanSupplier outOfTime) {
        Trimming trimming = trimBy(search, judge, outOfTime);
        PeakLimit limit = search.peakLimit();
        return limit == null || limit.allows(trimming.metrics()) ? trimming : trimBy(search, limit, outOfTime);
    }

    private Trimming trimBy(Search search, Judge judge, BooleanSupplier outOfTime) {
        Trimming trimming = new Trimming(search.space, search.best(), judge, outOfTime);
        // Trimming can gain coverage of its own, which would be credited to a published method.
        boolean published = request.method() == Method.GREEDY || request.method() == Method.TEXTBOOK;
        return published ? trimming.trimWithoutGain() : trimming.trim();
    }

    private void noteTradeOffs(EngineFigures engine, Figures after) {
        Figures before = engine.before.figures();
        if (after.protectedPairs() < before.protectedPairs()) {
            notes.add(
                    request.goal() == Goal.TRAFFIC
                            ? "LFA coverage falls; the goal lfa with an MLU limit weighs both."
                            : "Today's metrics break the MLU limit, and meeting it costs coverage.");
        }
        if (request.maxMlu() == null
                && before.baseMlu() != null
                && after.baseMlu() != null
                && after.baseMlu() > before.baseMlu()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The MLU rises from %.4f to %.4f with nothing failed; an MLU limit prevents that.",
                    before.baseMlu(),
                    after.baseMlu()));
        }
        StudyWording.overloadWarning(engine, after).ifPresent(notes::add);
    }

    private void noteLongPaths(Graph graph, int[] metrics) {
        if (graph.metricCeiling != MetricRange.NARROW.largest) {
            return;
        }
        long longest = Arrays.stream(new IncrementalDistances(graph, metrics).to)
                .flatMapToLong(Arrays::stream)
                .filter(distance -> distance < IncrementalDistances.UNREACHABLE)
                .max()
                .orElse(0);
        if (longest > MetricRange.LONGEST_NARROW_PATH) {
            notes.add("A path would cost " + longest + ", and with narrow metrics routers ignore those above "
                    + MetricRange.LONGEST_NARROW_PATH + ": lower the maximum metric.");
        }
    }

    private static List<Edit> edits(SearchSpace space, int[] metrics, Judge judge, BooleanSupplier outOfTime) {
        Graph graph = space.graph;
        List<Integer> links = space.limitsChanges()
                ? Trimming.bestOrder(space, metrics, judge, outOfTime)
                : graph.changedLinks(metrics);
        return links.stream()
                .map(link -> Edit.metrics(graph.links.get(link).id(), metrics[2 * link], metrics[2 * link + 1]))
                .toList();
    }
}
