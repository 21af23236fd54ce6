package io.byway.optimizer;

import io.byway.engine.Loads;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.StudyResult.Bounds;
import io.byway.optimizer.StudyResult.Ending;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.bounds.CoverageBounds;
import io.byway.optimizer.exact.ExactSearch;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Annealing;
import io.byway.optimizer.search.FortzThorup;
import io.byway.optimizer.search.PublishedHeuristic;
import io.byway.optimizer.search.Search;
import io.byway.optimizer.search.Trimming;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A search for metrics, from the request to the audited result. */
final class MetricStudy implements RunningStudy {
    /** A good setting to beat spares the exact method most of its work. */
    private static final int ROUNDS_BEFORE_EXACT = 7;
    /** About 60 routers: larger models take gigabytes, and prove nothing in any time that users wait. */
    private static final long LARGEST_EXACT_MODEL = 750_000;

    private record Running(Search search, long pairs, Score today) {}

    private final Network network;
    private final StudyRequest request;
    private final List<String> notes = new ArrayList<>();
    private volatile @Nullable Running running;
    private volatile boolean cancelled;

    MetricStudy(Network network, StudyRequest request) {
        this.network = network;
        this.request = request;
        notes.addAll(EngineFigures.incompleteWarnings(network));
    }

    @Override
    public StudyResult run() {
        requireTrafficIfNeeded();
        SearchSpace space = new SearchSpace(network, request.limits(network));
        EngineFigures engine = new EngineFigures(network, request);
        long pairs = engine.before.pairs();
        CoverageBounds bounds = new CoverageBounds(space.graph, space.nodeProtection);
        Score today = new MetricAssignment(space, space.graph.todaysMetrics()).score();
        double bound = space.forTraffic ? 0 : (double) bounds.mostProtected(pairs);
        try (Search search = new Search(space, request.budget(), today, bound)) {
            running = new Running(search, pairs, today);
            if (space.tunable.length == 0) {
                notes.add("No metric that may change affects any path.");
                search.tightenBound(today.value());
            } else if (!cancelled && !search.atBound()) {
                explore(search, pairs);
            }
            return conclude(search, engine, bounds, cancelled);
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
        Search search = now.search();
        if (search.secondsLeft() <= 0) {
            search.halt();
        }
        Score best = search.best().score();
        boolean forTraffic = search.space.forTraffic;
        return new Progress(
                search.spent(),
                search.secondsSpent(),
                search.evaluations(),
                forTraffic ? null : share(best.value(), (double) now.pairs()),
                forTraffic ? share(best.value(), now.today().value()) : null,
                best.withinLimit());
    }

    void requireTrafficIfNeeded() {
        if (request.goal() == Goal.TRAFFIC || request.maxMlu() != null) {
            String obstacle = new Loads(network).obstacle();
            if (obstacle != null) {
                String who = request.goal() == Goal.TRAFFIC ? "the goal traffic" : "an MLU limit";
                throw new BadInputException(who + " needs demands and capacities, but " + obstacle);
            }
        }
    }

    private void explore(Search search, long pairs) {
        switch (request.chosenMethod()) {
            case ANNEAL -> new Annealing(search).run();
            case EXACT -> exactly(search);
            case GREEDY, TEXTBOOK ->
                new PublishedHeuristic(
                                search,
                                Objects.requireNonNullElse(request.heuristic(), Heuristic.AS_PUBLISHED)
                                        .variantOf(request.chosenMethod()),
                                pairs)
                        .run();
            case FORTZ_THORUP -> FortzThorup.run(search);
        }
    }

    private void exactly(Search search) {
        Graph graph = search.space.graph;
        if ((long) graph.routers * graph.nodes * graph.arcs() > LARGEST_EXACT_MODEL) {
            notes.add("The network is too large for the exact model: this is the annealer's result, with the"
                    + " topology's own bound.");
            new Annealing(search).run();
            return;
        }
        new Annealing(search).rounds(ROUNDS_BEFORE_EXACT);
        if (!search.over()) {
            ExactSearch.run(search);
        }
    }

    private StudyResult conclude(Search search, EngineFigures engine, CoverageBounds bounds, boolean cutShort) {
        SearchSpace space = search.space;
        Search.Found best = search.best();
        Score score = best.score();
        List<Edit> edits = List.of();
        if (!score.withinLimit()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "No setting was found that keeps the MLU within %s; the least was %.4f. Nothing is changed.",
                    request.maxMlu(),
                    space.maxMlu + score.excess()));
        } else if (request.method() == Method.GREEDY || request.method() == Method.TEXTBOOK) {
            // Trimming can gain coverage of its own, which would be credited to the published method.
            edits = edits(space, best.metrics());
        } else if (!best.isToday()) {
            Trimming trimming = new Trimming(space, best.metrics());
            edits = edits(space, trimming.trimmed());
            score = trimming.score();
        }
        Figures after = engine.after(edits);
        if (!space.forTraffic && score.withinLimit()) {
            EngineFigures.confirm(after, (long) score.value());
        }
        noteTradeOffs(engine.before, after);
        Ending otherwise = cutShort ? Ending.CANCELLED : Ending.FINISHED;
        return new StudyResult(
                StudyResult.VERSION,
                request.goal(),
                request.protect(),
                request.chosenMethod(),
                search.meetsBound(score) ? Ending.OPTIMAL : otherwise,
                score.withinLimit(),
                engine.before,
                after,
                space.forTraffic
                        ? null
                        : new Bounds(figure(bounds.lemma3()), figure(bounds.lemma2()), share(search.bound(), (double)
                                after.pairs())),
                edits,
                space.limitsChanges() ? engine.steps(edits) : List.of(),
                search.evaluations(),
                notes);
    }

    private void noteTradeOffs(Figures before, Figures after) {
        if (after.protectedPairs() < before.protectedPairs()) {
            notes.add(
                    request.goal() == Goal.TRAFFIC
                            ? "LFA coverage falls; the goal lfa with an MLU limit weighs both."
                            : "Today's metrics break the MLU limit, and meeting it costs coverage.");
        }
        if (request.maxMlu() == null) {
            EngineFigures.rise("The MLU", before.baseMlu(), after.baseMlu())
                    .ifPresent(rise -> notes.add(rise + "; an MLU limit prevents that."));
        }
        EngineFigures.overloadWarning(before, after).ifPresent(notes::add);
    }

    private static List<Edit> edits(SearchSpace space, int[] metrics) {
        Graph graph = space.graph;
        List<Integer> links = space.limitsChanges()
                ? Trimming.bestOrder(space, metrics)
                : IntStream.range(0, graph.links.size())
                        .filter(link -> graph.differs(link, metrics))
                        .boxed()
                        .toList();
        return links.stream()
                .map(link -> Edit.metrics(graph.links.get(link).id(), metrics[2 * link], metrics[2 * link + 1]))
                .toList();
    }

    private static double share(double part, double whole) {
        return whole == 0 ? 1 : part / whole;
    }

    private static @Nullable Double figure(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
