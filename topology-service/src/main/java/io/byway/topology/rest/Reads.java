package io.byway.topology.rest;

import io.byway.messages.LogEntry;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.KafkaLink;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Writer;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Reads that include every acknowledged write, on any replica. While Kafka is away they serve what is known. */
@Singleton
public final class Reads {
    private static final Duration CATCH_UP = Duration.ofSeconds(2);

    private final Catalog catalog;
    private final Writer writer;
    private final KafkaLink link;

    Reads(Catalog catalog, Writer writer, KafkaLink link) {
        this.catalog = catalog;
        this.writer = writer;
        this.link = link;
    }

    public Catalog catalog() {
        if (link.up() && !writer.writing()) {
            try {
                catalog.follower().sync(CATCH_UP);
            } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
            }
        }
        if (!catalog.follower().caughtUp()) {
            throw ProblemException.unavailable("the networks have not been read from Kafka yet");
        }
        return catalog;
    }

    public NetworkState network(String name) {
        return catalog().find(name).orElseThrow(() -> ProblemException.noSuchNetwork(name));
    }

    public LogEntry head(String name) {
        return catalog()
                .head(name)
                .filter(head -> !head.deletes())
                .orElseThrow(() -> ProblemException.noSuchNetwork(name));
    }
}
