package io.byway.model;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Says that a network's demands were estimated from interface counters, and how well they fit them.
 *
 * @param counted the working interfaces that had a counter, out of {@code interfaces}
 * @param error the differences between fitted and measured loads, summed, as a share of the measured loads
 * @param warnings the reasons to doubt the counters
 * @param measuredAt when they were read from a live source; null for a file
 */
public record Estimate(
        int counted,
        int interfaces,
        double error,
        List<String> warnings,
        @Nullable Instant measuredAt) {
    /** How the {@link #summary} starts. */
    public static final String OPENING = "traffic is estimated";

    public Estimate {
        if (counted < 0 || counted > interfaces || !(error >= 0 && Double.isFinite(error))) {
            throw new BadInputException("an estimate's counts or error are out of range");
        }
        warnings = List.copyOf(warnings);
        warnings.forEach(warning -> Checks.line("an estimate's warning", warning));
    }

    public Estimate withMeasuredAt(@Nullable Instant measuredAt) {
        return new Estimate(counted, interfaces, error, warnings, measuredAt);
    }

    /** In one sentence, without the warnings. */
    public String summary() {
        return String.format(
                Locale.ROOT,
                OPENING + " from the counters of %d of %d interfaces, and fits them to within %.1f%% on average",
                counted,
                interfaces,
                Math.max(1, Math.ceil(error * 1000)) / 10);
    }
}
