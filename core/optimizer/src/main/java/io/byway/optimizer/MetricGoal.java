package io.byway.optimizer;

import io.byway.optimizer.StudyResult.Bounds;
import io.byway.optimizer.StudyResult.Figures;
import io.byway.optimizer.StudyResult.ThinCut;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.search.Judge;
import io.byway.optimizer.search.Search;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link MetricStudy} does differently for each {@link Goal}. */
sealed interface MetricGoal permits CoverageGoal, CongestionGoal, PeakGoal {
    Score today();

    /** No assignment's value is above it. */
    double bound();

    void explore(Search search, Consumer<String> notes);

    /** Any thread may ask. */
    Progress progress(Search search);

    /** For trimming the search's result. */
    default Judge judge() {
        return Judge.INCREMENTAL;
    }

    /** For ordering the changes. */
    default Judge stepJudge() {
        return judge();
    }

    /** Fails rather than report a result on which the engine and the search disagree. */
    default void confirm(Score score, Figures measured) {}

    default @Nullable Bounds coverageBounds(double provenPairs) {
        return null;
    }

    default @Nullable Double peakBound() {
        return null;
    }

    default List<ThinCut> thinCuts() {
        return List.of();
    }
}
