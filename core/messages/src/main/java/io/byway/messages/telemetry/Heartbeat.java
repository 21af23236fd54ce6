package io.byway.messages.telemetry;

import static java.util.Objects.requireNonNull;

import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.LogEntry;
import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;
import org.jspecify.annotations.Nullable;

/**
 * A source's word that a network was current at some time, whether or not anything had changed. Its newest counts.
 *
 * @param born the revision that created the network, since its name can be used again
 * @param at in milliseconds since the epoch
 * @param staleAfterSeconds the age at which the source is overdue; null if it promises no further heartbeat
 */
public record Heartbeat(
        String network,
        long born,
        String source,
        long at,
        @Nullable Long staleAfterSeconds) {

    public Heartbeat {
        requireNonNull(network, "network");
        requireNonNull(source, "source");
    }

    public static Heartbeat from(Document document) {
        return Wire.fromJson(RecordFormat.HEARTBEAT, document.bytes(), Heartbeat.class);
    }

    /** Its time takes the place of a revision, so that a late copy cannot replace a newer one. */
    public DocumentKey key() {
        return new DocumentKey(network, DocumentKey.Kind.SOURCE, at, source);
    }

    public Document toDocument() {
        return new Document(key(), Wire.toJson(RecordFormat.HEARTBEAT, this));
    }

    public boolean concerns(LogEntry head) {
        return !head.deletes() && head.born() == born;
    }
}
