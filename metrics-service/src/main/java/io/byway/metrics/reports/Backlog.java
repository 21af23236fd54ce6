package io.byway.metrics.reports;

import io.byway.messages.Dispatch;
import io.byway.messages.LogEntry;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;

/** A network's newest entry, and those that no report covers yet. Guarded by the report store's lock. */
final class Backlog {
    /** While nothing is computed, only the oldest times matter. */
    private static final int MOST_REMEMBERED = 10_000;

    private final NavigableMap<Long, Long> acceptedAt = new TreeMap<>();

    /** Bounded by the log itself, whose tombstones remove them. */
    private final NavigableMap<Long, LogEntry> entries = new TreeMap<>();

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
        if (entry.revision() > reported) {
            entries.put(entry.revision(), entry);
        }
        if (entry.revision() > reported && entry.revision() >= head.born() && acceptedAt.size() < MOST_REMEMBERED) {
            acceptedAt.put(entry.revision(), entry.at());
        }
    }

    void forget(long revision) {
        entries.remove(revision);
    }

    /** The writes that led from the previous computed revision to this one, oldest first. */
    List<LogEntry> leadingTo(Dispatch dispatch) {
        long first = Math.min(Math.max(head.born(), dispatch.previous() + 1), dispatch.revision());
        return List.copyOf(
                entries.subMap(first, true, dispatch.revision(), true).values());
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
        entries.headMap(revision, true).clear();
        acceptedAt.headMap(revision, true).clear();
    }
}
