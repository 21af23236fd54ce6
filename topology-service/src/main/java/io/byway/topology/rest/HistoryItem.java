package io.byway.topology.rest;

import com.fasterxml.jackson.annotation.JsonRawValue;
import io.byway.messages.LogEntry;
import java.time.Instant;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** One revision in a network's history. */
public record HistoryItem(
        long revision,
        Instant at,
        String action,
        String source,

        @JsonRawValue @Schema(type = SchemaType.ARRAY, implementation = Object.class)
        String changes) {
    static HistoryItem of(LogEntry entry) {
        return new HistoryItem(
                entry.revision(),
                Instant.ofEpochMilli(entry.at()),
                entry.action().name().toLowerCase(Locale.ROOT),
                entry.source(),
                entry.changes());
    }
}
