package io.byway.topology.write;

import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import io.byway.service.Loop;
import io.byway.service.kafka.Follower;
import io.byway.service.kafka.Publisher;
import io.byway.service.kafka.Sweeper;
import io.byway.service.kafka.TopicSettings;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Makes the loops with which the leader keeps further compacted topics small. */
@Singleton
public final class Janitor {
    private final Writer writer;
    private final Publisher publisher;
    private final TopicSettings settings;

    Janitor(Writer writer, Publisher publisher, TopicSettings settings) {
        this.writer = writer;
        this.publisher = publisher;
        this.settings = settings;
    }

    /** A loop, not yet started, that tombstones each document on the topic that is not needed. */
    public Loop keepOnly(Supplier<Set<DocumentKey>> needed, String topic, Follower follower, DocumentStore documents) {
        Sweeper sweeper = new Sweeper(documents, settings, follower, List.of(topic));
        return new Loop("janitor-" + topic, () -> {
            Thread.sleep(Sweeper.PERIOD.toMillis());
            if (writer.writing() && follower.sync(Sweeper.PERIOD)) {
                Set<DocumentKey> keep = needed.get();
                publisher.send(sweeper.sweep(key -> !keep.contains(key)));
            }
        });
    }
}
