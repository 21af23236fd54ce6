package io.byway.metrics.reports;

import io.byway.messages.LogEntry;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;

/** A network's newest entry, and when the revisions that no report covers yet were accepted. Guarded by the report store's lock. */
final class Backlog {
    /** While nothing is computed, only the oldest times matter. */
    private static final int MOST_REMEMBERED = 10_000;

    private final NavigableMap<Long, Long> acceptedAt = new TreeMap<>();
    private LogEntry head;
    private long reported;

    Backlog(LogEntry first) {
        head = first;
        add(first);
    }

    void add(LogEntry entry) {
        if (entry.revision() > head.revision()) {
            head = entry;
            acceptedAt.headMap(entry.born()).clear();
        }
        if (entry.revision() > reported && entry.revision() >= head.born() && acceptedAt.size() < MOST_REMEMBERED) {
            acceptedAt.put(entry.revision(), entry.at());
        }
    }

    LogEntry head() {
        return head;
    }

    /** When the oldest revision that is not in a report was accepted. */
    OptionalLong waitingSince() {
        if (head.revision() <= reported) {
            return OptionalLong.empty();
        }
        return OptionalLong.of(
                acceptedAt.isEmpty() ? head.at() : acceptedAt.firstEntry().getValue());
    }

    void reported(long revision) {
        reported = revision;
        acceptedAt.headMap(revision, true).clear();
    }
}
