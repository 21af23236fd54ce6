package io.byway.optimizer;

import org.jspecify.annotations.Nullable;

/** One request in progress. One thread runs it while another watches. */
sealed interface RunningStudy permits MetricStudy, LinkStudy {
    StudyResult run();

    /** Makes {@link #run} return soon, with the best that it has. */
    void cancel();

    /** Enforces the time limit, and reports; null until the search has begun. */
    @Nullable
    Progress check();
}
