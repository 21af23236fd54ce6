package io.byway.optimizer;

import com.fasterxml.jackson.annotation.JsonInclude;
import org.jspecify.annotations.Nullable;

/**
 * How far a study has come. These are the search's own figures; the result's are the engine's.
 *
 * @param done the share of the budget that is used, from 0 to 1
 * @param coverage of the best setting so far; null for the goals traffic and failures
 * @param relativeCost for the traffic goal, the best Fortz-Thorup cost so far ÷ today's
 * @param withinLimit false while no setting has met the MLU limit
 * @param peakMlu for the goal failures, the lowest so far
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Progress(
        double done,
        double seconds,
        long evaluations,
        @Nullable Double coverage,
        @Nullable Double relativeCost,
        boolean withinLimit,
        @Nullable Double peakMlu) {
    public Progress(
            double done,
            double seconds,
            long evaluations,
            @Nullable Double coverage,
            @Nullable Double relativeCost,
            boolean withinLimit) {
        this(done, seconds, evaluations, coverage, relativeCost, withinLimit, null);
    }
}
