package io.byway.optimizer;

import io.byway.optimizer.StudyResult.Bounds;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.bounds.CoverageBounds;
import io.byway.optimizer.exact.ExactSearch;
import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Annealing;
import io.byway.optimizer.search.PublishedHeuristic;
import io.byway.optimizer.search.Search;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** {@link Goal#LFA}: the value is the number of protected pairs. */
final class CoverageGoal implements MetricGoal {
    /** A good assignment to beat spares the exact method most of its work. */
    private static final int ROUNDS_BEFORE_EXACT = 7;
    /** About 60 routers: larger models take gigabytes, and prove nothing in any time that users wait. */
    private static final long LARGEST_EXACT_MODEL = 750_000;

    private final StudyRequest request;
    private final long pairs;
    private final CoverageBounds bounds;
    private final Score today;

    CoverageGoal(SearchSpace space, EngineFigures engine, StudyRequest request) {
        this.request = request;
        pairs = engine.before.figures().pairs();
        bounds = new CoverageBounds(space.graph, space.nodeProtection);
        today = new MetricAssignment(space, space.graph.todaysMetrics()).score();
    }

    @Override
    public Score today() {
        return today;
    }

    @Override
    public double bound() {
        return (double) bounds.mostProtected(pairs);
    }

    @Override
    public void explore(Search search, Consumer<String> notes) {
        Method method = request.chosenMethod();
        if (method == Method.ANNEAL) {
            new Annealing(search).run();
        } else if (method == Method.EXACT) {
            exactly(search, notes);
        } else {
            Heuristic heuristic = Objects.requireNonNullElse(request.heuristic(), Heuristic.AS_PUBLISHED);
            new PublishedHeuristic(search, heuristic.variantOf(method), pairs).run();
        }
    }

    private static void exactly(Search search, Consumer<String> notes) {
        Graph graph = search.space.graph;
        if ((long) graph.routers * graph.nodes * graph.arcs() > LARGEST_EXACT_MODEL) {
            notes.accept("The network is too large for the exact model: this is the annealer's result, with the"
                    + " topology's own bound.");
            new Annealing(search).run();
            return;
        }
        new Annealing(search).rounds(ROUNDS_BEFORE_EXACT);
        if (!search.over()) {
            ExactSearch.run(search);
        }
    }

    @Override
    public Progress progress(Search search) {
        Score best = search.best().score();
        return new Progress(
                search.spent(),
                search.secondsSpent(),
                search.evaluations(),
                share(best.value()),
                null,
                best.withinLimit());
    }

    @Override
    public void confirm(Score score, Figures measured) {
        if (measured.protectedPairs() != (long) score.value()) {
            throw new IllegalStateException("the search counts " + (long) score.value()
                    + " protected pairs, but the engine " + measured.protectedPairs());
        }
    }

    @Override
    public Bounds coverageBounds(double provenPairs) {
        return new Bounds(figure(bounds.lemma3()), figure(bounds.lemma2()), share(provenPairs));
    }

    private double share(double protectedPairs) {
        return pairs == 0 ? 1 : protectedPairs / pairs;
    }

    private static @Nullable Double figure(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
