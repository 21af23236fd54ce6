package io.byway.metrics.reports;

import io.byway.messages.LogEntry;
import io.byway.service.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** A network as this replica has it at one moment: its report, if it has one yet, and how fresh that is. */
public record ReportState(LogEntry head, @Nullable ComputedRevision computed, Status status) {
    /** The report, or the reason why there is none. */
    public ComputedRevision requireComputed() {
        if (computed != null) {
            return computed;
        }
        Status.Failure failure = status.failure();
        throw failure == null
                ? new ProblemException(
                        404,
                        "'" + head.network() + "' has no report yet; revision " + head.revision()
                                + " is being computed")
                : new ProblemException(
                        409,
                        "revision " + failure.revision() + " of '" + head.network() + "' failed: " + failure.reason());
    }
}
