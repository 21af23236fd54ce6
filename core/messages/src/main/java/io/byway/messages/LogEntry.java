package io.byway.messages;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One revision in a network's log. The topology at a revision is the newest snapshot at or before it, plus the changes of
 * the entries since. Everything else that is known of the network is in its newest entry.
 *
 * @param at when it was accepted, in milliseconds since the epoch
 * @param source who sent it, such as {@code api} or {@code telemetry}
 * @param changes the changes as a JSON array, in the form that the REST API takes
 * @param ids the senders' ids of those changes
 * @param born the revision that created the network; a name's revisions go on counting after a deletion
 * @param demandsRevision the revision that stored the traffic matrix, or 0 where there is none
 */
public record LogEntry(
        String network,
        long revision,
        long at,
        Action action,
        String source,
        String changes,
        List<String> ids,
        long born,
        long demandsRevision,
        NetworkSize size,
        Settings settings,
        @Nullable Fork fork) {
    public enum Action {
        REPLACE,
        CHANGE,
        DEMANDS,
        SETTINGS,
        RECOMPUTE,
        DELETE,
        INVENTORY,
        COUNTERS,
        ROUTES;

        /** Whether it always stores a snapshot, which no replay of changes can stand in for. */
        public boolean storesTopology() {
            return this == REPLACE || this == INVENTORY || this == COUNTERS || this == ROUTES;
        }
    }

    public LogEntry {
        requireNonNull(action, "action");
        requireNonNull(changes, "changes");
        requireNonNull(size, "size");
        requireNonNull(settings, "settings");
        ids = List.copyOf(ids);
    }

    public static LogEntry from(Document document) {
        return Wire.fromJson(RecordFormat.LOG_ENTRY, document.bytes(), LogEntry.class);
    }

    public Document toDocument() {
        return new Document(
                DocumentKey.of(network, DocumentKey.Kind.ENTRY, revision), Wire.toJson(RecordFormat.LOG_ENTRY, this));
    }

    public boolean deletes() {
        return action == Action.DELETE;
    }
}
