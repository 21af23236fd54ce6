package io.byway.optimizer.search;

import io.byway.engine.Destinations;
import io.byway.optimizer.incremental.LoadProfile;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.PeakEvaluator;
import io.byway.optimizer.incremental.Score;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Scores assignments by their peak. Dropped traffic loads no link, so a search could lower the peak by leaving traffic
 * unprotected: an assignment that protects fewer routers or prefixes than today's, or drops more in its worst failure, loses to all.
 * For one thread; others take a {@link #copy}.
 */
public final class PeakJudge implements Judge {
    /** A gain below this is not worth a change. */
    private static final MathContext DIGITS = new MathContext(5);

    private final PeakEvaluator evaluator;
    private final Map<Destinations, Long> leastProtected;
    private final double mostDropped;
    private final double highestPeak;

    /** Meeting an MLU limit can raise the peak, but not above {@code highestPeak}. */
    public PeakJudge(
            PeakEvaluator evaluator, Map<Destinations, Long> leastProtected, double mostDropped, double highestPeak) {
        this.evaluator = evaluator;
        this.leastProtected = leastProtected;
        this.mostDropped = mostDropped;
        this.highestPeak = highestPeak;
    }

    /** The value of a {@link Score} with this peak. */
    public static double valueOf(double peak) {
        // The engine rounds to ten digits first, and a tie must fall the same way here.
        return -new BigDecimal(peak, new MathContext(10)).round(DIGITS).doubleValue();
    }

    /** By the peak alone, for the states on the way to a proposal. */
    public PeakJudge lenient() {
        return new PeakJudge(evaluator.copy(), Map.of(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    PeakJudge copy() {
        return new PeakJudge(evaluator.copy(), leastProtected, mostDropped, highestPeak);
    }

    @Override
    public Score score(MetricAssignment assignment, Score toMatch) {
        double excess = assignment.excess();
        if (excess > toMatch.excess()) {
            return Score.WORST;
        }
        LoadProfile profile =
                profile(assignment, partial -> !toMatch.beats(new Score(excess, valueOf(partial.peak()))));
        return profile == null ? Score.WORST : scoreOf(assignment, profile);
    }

    Score scoreOf(MetricAssignment assignment, LoadProfile profile) {
        return profile.peak() > highestPeak * (1 + PeakEvaluator.ROUNDING)
                ? Score.WORST
                : new Score(assignment.excess(), valueOf(profile.peak()));
    }

    /** Null if the assignment loses protection, or as soon as a partial profile is not promising. */
    @Nullable
    LoadProfile profile(MetricAssignment assignment, Predicate<LoadProfile> promising) {
        int[] metrics = assignment.metrics();
        LoadProfile profile = evaluator.evaluate(
                metrics,
                partial -> partial.dropped() <= mostDropped * (1 + PeakEvaluator.ROUNDING) && promising.test(partial));
        return profile == null
                        || leastProtected.entrySet().stream()
                                .anyMatch(least -> evaluator.protectedPairs(metrics, least.getKey()) < least.getValue())
                ? null
                : profile;
    }

    int[] linksOf(int cause) {
        return evaluator.linksOf(cause);
    }
}
