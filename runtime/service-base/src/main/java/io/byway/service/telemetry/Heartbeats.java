package io.byway.service.telemetry;

import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import io.byway.messages.LogEntry;
import io.byway.messages.TopicNames;
import io.byway.messages.telemetry.Heartbeat;
import io.byway.service.kafka.Follower;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Follows the heartbeats of the networks' sources. */
@Singleton
public final class Heartbeats {
    private final DocumentStore documents = new DocumentStore();
    private final Follower follower;

    Heartbeats(Follower.Factory followers) {
        follower = followers.followChunks(
                "heartbeats",
                List.of(TopicNames.SOURCES),
                (chunk, value) -> documents.accept(chunk, value).ifPresent(whole -> {
                    try {
                        Heartbeat.from(whole);
                    } catch (RuntimeException unreadable) {
                        // Parked once, rather than failing every report of its network.
                        documents.release(whole.key());
                        throw unreadable;
                    }
                }));
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    public DocumentStore documents() {
        return documents;
    }

    public Follower follower() {
        return follower;
    }

    /** Each source's newest heartbeat for the network whose newest entry this is. */
    public Collection<Heartbeat> bySource(LogEntry head) {
        Map<String, Heartbeat> newest = new HashMap<>();
        documents.between(head.network(), Kind.SOURCE, 0, Long.MAX_VALUE).stream()
                .map(Heartbeat::from)
                .filter(beat -> beat.concerns(head))
                .forEach(beat -> newest.put(beat.source(), beat));
        return newest.values();
    }

    /** That of an overdue source if there is one, or else of the newest; empty if the network has no live source. */
    public Optional<Telemetry> telemetry(LogEntry head) {
        return bySource(head).stream()
                .map(Telemetry::of)
                .max(Comparator.comparing(Telemetry::overdue).thenComparing(Telemetry::confirmedAt));
    }
}
