package io.byway.optimizer.search;

import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;

/** Scores assignments by more than the incremental evaluator knows, and may give up on those that lose anyway. */
@FunctionalInterface
public interface Judge {
    Judge INCREMENTAL = (assignment, toMatch) -> assignment.score();

    /** The assignment's score if it is no worse than the one to match, and otherwise any worse score. */
    Score score(MetricAssignment assignment, Score toMatch);
}
