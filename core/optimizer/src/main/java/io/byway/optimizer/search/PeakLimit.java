package io.byway.optimizer.search;

import io.byway.optimizer.incremental.LoadProfile;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.PeakEvaluator;
import io.byway.optimizer.incremental.Score;

/** The highest peak that a proposal may have, and the means to check it. For one thread; others take a {@link #copy}. */
public final class PeakLimit implements Judge {
    private final PeakEvaluator evaluator;
    private final double limit;

    public PeakLimit(PeakEvaluator evaluator, double limit) {
        this.evaluator = evaluator;
        this.limit = limit;
    }

    public PeakLimit copy() {
        return new PeakLimit(evaluator.copy(), limit);
    }

    public boolean allows(int[] metrics) {
        return overshoot(metrics, 0) == 0;
    }

    /** By how much the peak is above the limit; infinite if that is more than tolerated. */
    double overshoot(int[] metrics, double tolerated) {
        double ceiling = (limit + tolerated) * (1 + PeakEvaluator.ROUNDING);
        LoadProfile profile = evaluator.evaluate(metrics, partial -> partial.peak() <= ceiling);
        if (profile == null) {
            return Double.POSITIVE_INFINITY;
        }
        return profile.peak() <= limit * (1 + PeakEvaluator.ROUNDING) ? 0 : profile.peak() - limit;
    }

    @Override
    public Score score(MetricAssignment assignment, Score toMatch) {
        Score score = assignment.score();
        return toMatch.beats(score) || allows(assignment.metrics()) ? score : Score.WORST;
    }
}
