package io.byway.topology.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.messages.Fork;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkSize;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A network in a list. The fork fields appear only for what-if copies. */
public record NetworkSummary(
        String name,
        long revision,
        Instant changedAt,
        @JsonUnwrapped NetworkSize size,
        @Nullable String forkOf,
        @Nullable Long forkOfRevision,
        @Nullable Instant expiresAt) {
    static NetworkSummary of(LogEntry head) {
        Optional<Fork> fork = Optional.ofNullable(head.fork());
        return new NetworkSummary(
                head.network(),
                head.revision(),
                Instant.ofEpochMilli(head.at()),
                head.size(),
                fork.map(Fork::of).orElse(null),
                fork.map(Fork::revision).orElse(null),
                fork.map(Fork::expiresAt).map(Instant::ofEpochMilli).orElse(null));
    }
}
