package io.byway.topology.store;

import io.byway.messages.LogEntry;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One network's recent entries, with the ids of their changes. Guarded by the catalog's lock. */
final class NetworkLog {
    // How far back history reaches, and so how late a retry is still recognised.
    private static final int ALWAYS_KEPT = 1_000;
    private static final int MOST_KEPT = 30_000;
    private static final Duration KEPT_FOR = Duration.ofMinutes(5);
    private static final long MOST_CHARACTERS = 16L << 20;

    private final NavigableMap<Long, LogEntry> entries = new TreeMap<>();
    private final Map<String, Long> revisionsById = new HashMap<>();

    void add(LogEntry entry) {
        entries.putIfAbsent(entry.revision(), entry);
        entry.ids().forEach(id -> revisionsById.merge(id, entry.revision(), Math::max));
    }

    /** Returns whether nothing is left. */
    boolean remove(long revision) {
        LogEntry gone = entries.remove(revision);
        if (gone != null) {
            gone.ids().forEach(id -> revisionsById.remove(id, revision));
        }
        return entries.isEmpty();
    }

    LogEntry head() {
        return entries.lastEntry().getValue();
    }

    /** The entry of this network, not of an earlier one of its name, that holds the change with this id. */
    Optional<LogEntry> entryWith(String id) {
        return Optional.ofNullable(revisionsById.get(id))
                .filter(revision -> revision >= head().born())
                .map(entries::get);
    }

    /** The entries after a revision, oldest first. */
    Collection<LogEntry> after(long revision) {
        return entries.tailMap(revision, false).values();
    }

    Stream<LogEntry> newestFirst() {
        return entries.tailMap(head().born(), true).descendingMap().values().stream();
    }

    /** The oldest revision that history still needs. */
    long horizon(long now) {
        long horizon = head().revision();
        long characters = 0;
        int kept = 0;
        for (LogEntry entry : entries.descendingMap().values()) {
            characters += entry.changes().length();
            kept++;
            boolean recent = kept <= ALWAYS_KEPT || (kept <= MOST_KEPT && now - entry.at() < KEPT_FOR.toMillis());
            if (!recent || characters > MOST_CHARACTERS) {
                break;
            }
            horizon = entry.revision();
        }
        return horizon;
    }
}
