package io.byway.metrics.reports;

import io.byway.service.telemetry.Telemetry;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * How fresh a network's report is.
 *
 * @param latestRevision the newest revision that was accepted
 * @param stale whether the report may no longer describe the network: Kafka is away or is not being read, an older engine made it, a newer
 *     revision failed or has waited too long, or telemetry is overdue
 * @param lagSeconds how long the oldest revision that is not in the report has waited; 0 where there is none
 * @param pendingJobs the jobs that the workers have yet to finish
 * @param failure why the newest revision that the workers were given has no report
 * @param forkOf the original of a what-if copy
 * @param telemetry how old the last word of its live source is; null where it has none
 */
@Schema(name = "Status")
public record Status(
        long latestRevision,
        boolean stale,
        @Nullable String staleReason,
        double lagSeconds,
        int pendingJobs,
        @Nullable Failure failure,
        @Nullable String forkOf,
        @Nullable Telemetry telemetry) {
    @Schema(name = "RevisionFailure")
    public record Failure(long revision, String reason) {}
}
