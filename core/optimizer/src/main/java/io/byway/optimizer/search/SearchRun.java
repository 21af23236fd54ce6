package io.byway.optimizer.search;

import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One of a {@link Search}'s parallel runs, with its own random numbers and its own part of the iterations. */
final class SearchRun {
    /** Counts the search's runs from 0, in the order in which they were dealt. */
    final long ticket;

    final SplittableRandom random;

    private final Search search;
    private final long length;
    private final @Nullable Checkpoints checkpoints;
    private long used;
    private Score record = new Score(Double.POSITIVE_INFINITY, 0);

    SearchRun(Search search, long ticket, long seed, long length) {
        this.search = search;
        this.ticket = ticket;
        this.length = length;
        random = new SplittableRandom(seed);
        PeakLimit limit = search.peakLimit();
        checkpoints = limit == null
                ? null
                : new Checkpoints(search, limit, ticket, search.best().score());
    }

    /** Other runs' finds do not enter into it, except through a halt: that keeps a run repeatable. */
    boolean goesOn() {
        return used < length
                && !search.halted()
                && !search.meetsBound(checkpoints == null ? record : checkpoints.record());
    }

    /** The share of its iterations that is used. */
    double done() {
        return (double) used / length;
    }

    /** Starts a walk at these metrics, and tells whether they are within the peak limit. */
    boolean begin(int[] metrics) {
        return checkpoints == null || checkpoints.begin(metrics, used);
    }

    /** Call after each committed move. A walk that has broken the peak limit is reset to where it last kept it. */
    void moved(MetricAssignment assignment) {
        if (checkpoints != null) {
            checkpoints.pass(assignment, used);
        }
    }

    void end() {
        if (checkpoints != null) {
            checkpoints.handIn();
        }
    }

    void countEvaluation() {
        used++;
        search.countEvaluation();
    }

    /** Scores the assignment as one iteration, and offers it. */
    Score evaluate(MetricAssignment assignment) {
        countEvaluation();
        Score score = assignment.score();
        offer(assignment, score);
        return score;
    }

    void offer(MetricAssignment assignment, Score score) {
        if (checkpoints != null) {
            checkpoints.offer(assignment, score);
        } else if (score.beats(record)) {
            record = score;
            search.offer(new Search.Found(assignment.metrics(), score, ticket));
        }
    }
}
