package io.byway.service.kafka;

import static java.util.Objects.requireNonNull;

import io.byway.messages.TopicNames;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewPartitions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.TopicExistsException;

/** Creates the topics that are missing. Every service does so, since any of them may start first. */
@Singleton
final class Topics {
    private static final int BULK_PARTITIONS = 4;
    private static final Duration FIRST_CONTACT = Duration.ofSeconds(10);
    private static final long MIB = 1024 * 1024;

    private final TopicSettings settings;

    Topics(TopicSettings settings) {
        this.settings = settings;
    }

    private List<NewTopic> wanted() {
        int partitions = settings.partitions();
        return List.of(
                // One partition each, because their readers rely on the order of records.
                compacted(TopicNames.NETWORKS, 1),
                compacted(TopicNames.RECEIPTS, 1),
                compacted(TopicNames.RESULTS, BULK_PARTITIONS),
                queue(TopicNames.JOBS, partitions, Duration.ofDays(1), 8 * MIB),
                queue(TopicNames.LARGE_JOBS, partitions, Duration.ofDays(1), 8 * MIB),
                compacted(TopicNames.STUDIES, 1),
                compacted(TopicNames.SOURCES, 1),
                // These tombstones are withdrawals. A replica that missed one while cut off would keep a dead link up.
                compacted(TopicNames.LINK_STATE, 1, Duration.ofDays(7)),
                queue(TopicNames.STUDY_JOBS, partitions, Duration.ofDays(7), 8 * MIB),
                // Kafka forgets an idle group's offsets after a week. Its records must be gone by then, or they would
                // be replayed.
                queue(TopicNames.TELEMETRY, BULK_PARTITIONS, Duration.ofDays(3), 256 * MIB),
                queue(TopicNames.DEAD_LETTERS, 1, Duration.ofDays(7), 64 * MIB));
    }

    void create(Admin admin) throws ExecutionException, InterruptedException {
        Set<String> existing = admin.listTopics(new ListTopicsOptions().timeoutMs((int) FIRST_CONTACT.toMillis()))
                .names()
                .get();
        List<NewTopic> missing = wanted().stream()
                .filter(topic -> !existing.contains(topic.name()))
                .toList();
        for (Future<Void> creation : admin.createTopics(missing).values().values()) {
            try {
                creation.get();
            } catch (ExecutionException fault) {
                if (!(fault.getCause() instanceof TopicExistsException)) {
                    throw fault;
                }
            }
        }
        for (String topic : List.of(TopicNames.JOBS, TopicNames.LARGE_JOBS, TopicNames.STUDY_JOBS)) {
            if (existing.contains(topic) && partitionsOf(topic, admin) < settings.partitions()) {
                admin.createPartitions(Map.of(topic, NewPartitions.increaseTo(settings.partitions())))
                        .all()
                        .get();
            }
        }
    }

    private static int partitionsOf(String topic, Admin admin) throws ExecutionException, InterruptedException {
        return requireNonNull(admin.describeTopics(List.of(topic))
                        .allTopicNames()
                        .get()
                        .get(topic))
                .partitions()
                .size();
    }

    private NewTopic compacted(String name, int partitions) {
        return compacted(name, partitions, settings.compactAfter());
    }

    private NewTopic compacted(String name, int partitions, Duration tombstonesKept) {
        String period = String.valueOf(settings.compactAfter().toMillis());
        return topic(name, partitions)
                .configs(Map.of(
                        "cleanup.policy",
                        "compact",
                        "segment.bytes",
                        String.valueOf(32 * MIB),
                        "segment.ms",
                        period,
                        "max.compaction.lag.ms",
                        period,
                        "delete.retention.ms",
                        String.valueOf(tombstonesKept.toMillis()),
                        "min.cleanable.dirty.ratio",
                        "0.2",
                        "file.delete.delay.ms",
                        "5000"));
    }

    private NewTopic queue(String name, int partitions, Duration retention, long bytesPerPartition) {
        return topic(name, partitions)
                .configs(Map.of(
                        "cleanup.policy", "delete",
                        "retention.ms", String.valueOf(retention.toMillis()),
                        "retention.bytes", String.valueOf(bytesPerPartition),
                        "segment.bytes", String.valueOf(bytesPerPartition / 4)));
    }

    private NewTopic topic(String name, int partitions) {
        return new NewTopic(name, Optional.of(partitions), settings.replication());
    }
}
