package io.byway.topology.telemetry;

import io.byway.messages.DocumentKey;
import io.byway.messages.TopicNames;
import io.byway.messages.telemetry.Heartbeat;
import io.byway.service.Loop;
import io.byway.service.telemetry.Heartbeats;
import io.byway.topology.store.Catalog;
import io.byway.topology.write.Janitor;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Collectors;

/** Tombstones all but each source's newest heartbeat. */
@Singleton
final class HeartbeatJanitor {
    private final Heartbeats heartbeats;
    private final Catalog catalog;
    private final Loop loop;

    HeartbeatJanitor(Heartbeats heartbeats, Catalog catalog, Janitor janitor) {
        this.heartbeats = heartbeats;
        this.catalog = catalog;
        this.loop = janitor.keepOnly(this::newest, TopicNames.SOURCES, heartbeats.follower(), heartbeats.documents());
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
    }

    private Set<DocumentKey> newest() {
        return catalog.heads().stream()
                .flatMap(head -> heartbeats.bySource(head).stream())
                .map(Heartbeat::key)
                .collect(Collectors.toSet());
    }
}
