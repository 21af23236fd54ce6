package io.byway.optimizer;

import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.FortzThorup;
import io.byway.optimizer.search.Search;
import java.util.function.Consumer;

/** {@link Goal#TRAFFIC}: the value is Fortz and Thorup's cost, negated. */
final class CongestionGoal implements MetricGoal {
    private final Score today;

    CongestionGoal(SearchSpace space) {
        today = new MetricAssignment(space, space.graph.todaysMetrics()).score();
    }

    @Override
    public Score today() {
        return today;
    }

    @Override
    public double bound() {
        return 0;
    }

    @Override
    public void explore(Search search, Consumer<String> notes) {
        FortzThorup.run(search);
    }

    @Override
    public Progress progress(Search search) {
        Score best = search.best().score();
        double relativeCost = today.value() == 0 ? 1 : best.value() / today.value();
        return new Progress(
                search.spent(), search.secondsSpent(), search.evaluations(), null, relativeCost, best.withinLimit());
    }
}
