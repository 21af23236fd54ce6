package io.byway.optimizer.search;

import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps one run's walk within a {@link PeakLimit}. Scoring the failures costs as much as hundreds of moves, so the walk
 * goes on unchecked for a stride, and is sent back to the last checkpoint if it has strayed. The stride grows while the
 * limit is slack and shrinks while it binds. Nothing reaches the {@link Search} unchecked.
 */
final class Checkpoints {
    private static final long FIRST_STRIDE = 64;

    private final Search search;
    private final PeakLimit limit;
    private final long ticket;
    private Score record;
    private Search.@Nullable Found unchecked;

    private int @Nullable [] checkpoint;
    /** A walk may start above the limit. It may then not rise further. */
    private double overshoot = Double.POSITIVE_INFINITY;

    private long stride = FIRST_STRIDE;
    private long due;
    private boolean strayed;

    /** Only what beats the score is worth checking. */
    Checkpoints(Search search, PeakLimit limit, long ticket, Score toBeat) {
        this.search = search;
        this.limit = limit;
        this.ticket = ticket;
        record = toBeat;
    }

    /** The best score that passed. */
    Score record() {
        return record;
    }

    /** Starts a new walk, and tells whether it starts within the limit. */
    boolean begin(int[] metrics, long evaluations) {
        checkpoint = metrics;
        overshoot = limit.overshoot(metrics, Double.POSITIVE_INFINITY);
        due = evaluations + stride;
        return overshoot == 0;
    }

    void offer(MetricAssignment assignment, Score score) {
        if (score.beats(unchecked == null ? record : unchecked.score())) {
            unchecked = new Search.Found(assignment.metrics(), score, ticket);
            if (search.meetsBound(score)) {
                handIn();
            }
        }
    }

    /** Checks the committed assignment if that is due, and resets it if it has strayed. */
    void pass(MetricAssignment assignment, long evaluations) {
        if (evaluations < due || search.halted()) {
            return;
        }
        int[] metrics = assignment.metrics();
        double reached = limit.overshoot(metrics, overshoot);
        if (unchecked != null && Arrays.equals(unchecked.metrics(), metrics)) {
            conclude(unchecked, reached == 0);
        }
        handIn();
        if (Double.isFinite(reached)) {
            checkpoint = metrics;
            overshoot = reached;
            stride *= strayed ? 2 : 4;
        } else {
            assignment.reset(Objects.requireNonNull(checkpoint));
            stride = Math.max(1, stride / 2);
            strayed = true;
        }
        due = evaluations + stride;
    }

    /** Checks the best assignment since the last time, and gives it to the search if it passes. */
    void handIn() {
        if (unchecked != null) {
            conclude(unchecked, limit.allows(unchecked.metrics()));
        }
    }

    private void conclude(Search.Found found, boolean allowed) {
        unchecked = null;
        if (allowed) {
            record = found.score();
            search.offer(found);
        } else {
            search.refuse(found.score());
        }
    }
}
