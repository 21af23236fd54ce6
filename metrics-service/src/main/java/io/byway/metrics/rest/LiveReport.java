package io.byway.metrics.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.engine.Report;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.Status;
import java.time.Duration;
import java.time.Instant;

/**
 * The command line's report, with how fresh it is.
 *
 * @param changedAt when this revision was accepted
 * @param ageSeconds since then, by the service's clock
 */
public record LiveReport(
        @JsonUnwrapped Report report,
        Instant changedAt,
        Instant computedAt,
        double ageSeconds,
        @JsonUnwrapped Status status) {
    static LiveReport of(ComputedRevision computed, Status status) {
        double age = Math.max(
                        0, Duration.between(computed.changedAt(), Instant.now()).toMillis())
                / 1000.0;
        return new LiveReport(computed.report(), computed.changedAt(), computed.computedAt(), age, status);
    }
}
