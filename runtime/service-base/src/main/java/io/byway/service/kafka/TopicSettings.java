package io.byway.service.kafka;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The shape of the topics that the services create. */
@ConfigMapping(prefix = "byway.topics")
public interface TopicSettings {
    /** Partitions of the job topics, and so the most workers that can be busy. Raising it takes effect at start. */
    @WithDefault("12")
    int partitions();

    /** Replicas of each new topic; the broker's default where absent. */
    Optional<Short> replication();

    /** How long superseded records may stay on disk before Kafka compacts them away. */
    @WithDefault("5m")
    Duration compactAfter();

    /** How often the topics' settings are checked. */
    @WithDefault("1m")
    Duration checkEvery();
}
