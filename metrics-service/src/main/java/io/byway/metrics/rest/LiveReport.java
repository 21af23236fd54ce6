package io.byway.metrics.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Verdict;
import io.byway.messages.history.FindingCounts;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.Status;
import io.byway.model.Estimate;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The command line's report, with how fresh it is.
 *
 * @param changedAt when this revision was accepted
 * @param ageSeconds since then, by the service's clock
 * @param verdict absent, like the table that it is of and its counts, until the revision has been judged
 * @param estimate present where the traffic comes from counters
 */
public record LiveReport(
        @JsonUnwrapped Report report,
        @Nullable Verdict verdict,
        @Nullable Scheme scheme,
        @Nullable Protect protect,
        @Nullable FindingCounts findingCounts,
        @Nullable Estimate estimate,
        Instant changedAt,
        Instant computedAt,
        double ageSeconds,
        @JsonUnwrapped Status status) {
    /** Waits up to {@code patience} for the verdict. */
    static LiveReport of(ComputedRevision computed, Status status, Duration patience) {
        Optional<Findings> findings = computed.judgement().await(patience);
        double age = Math.max(
                        0, Duration.between(computed.changedAt(), Instant.now()).toMillis())
                / 1000.0;
        return new LiveReport(
                computed.report(),
                findings.map(Findings::verdict).orElse(null),
                findings.map(Findings::scheme).orElse(null),
                findings.map(Findings::protect).orElse(null),
                findings.map(FindingCounts::of).orElse(null),
                computed.estimate(),
                computed.changedAt(),
                computed.computedAt(),
                age,
                status);
    }
}
