package io.byway.metrics.history;

import io.byway.messages.LogEntry;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.ReportState;
import io.byway.service.history.Archive;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Reads a network's history, which on every replica includes the revision whose report that replica shows. */
@Singleton
public final class History {
    private static final Duration RECORDING_TIME = Duration.ofSeconds(2);
    private static final Duration LOOK_EVERY = Duration.ofMillis(20);

    private final Archive archive;

    History(Archive archive) {
        this.archive = archive;
    }

    /** Oldest first. */
    public List<Moment> moments(ReportState state) {
        HistoryIndex index = archive.current();
        ComputedRevision shown = state.computed();
        if (shown != null && !shown.outdated() && state.head().fork() == null) {
            awaitRecording(index, shown);
        }
        return index.moments(state.head().network(), state.head().born());
    }

    public Moment moment(ReportState state, long revision) {
        LogEntry head = state.head();
        Archive.requireAccepted(head, revision);
        return moments(state).stream()
                .filter(moment -> moment.revision() == revision)
                .findAny()
                .orElseThrow(() -> Archive.notKept(head.network(), revision));
    }

    /** A revision is recorded a moment after it is shown. */
    private static void awaitRecording(HistoryIndex index, ComputedRevision shown) {
        long deadline = System.nanoTime() + RECORDING_TIME.toNanos();
        try {
            while (index.newest(shown.name()) < shown.revision() && deadline - System.nanoTime() > 0) {
                Thread.sleep(LOOK_EVERY.toMillis());
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
