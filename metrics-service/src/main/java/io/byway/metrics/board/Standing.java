package io.byway.metrics.board;

import io.byway.messages.LogEntry;
import io.byway.service.http.ProblemException;
import org.jspecify.annotations.Nullable;

/** A network as the board has it at one moment: its report, if it has one yet, and how fresh that is. */
public record Standing(LogEntry head, @Nullable Shown shown, Status status) {
    /** The report, or the reason why there is none. */
    public Shown requireShown() {
        if (shown != null) {
            return shown;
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
