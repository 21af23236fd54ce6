package io.byway.service.kafka;

import static io.byway.service.kafka.TopicSpec.Setting.preferred;

import io.byway.messages.TopicNames;
import io.byway.service.kafka.TopicSpec.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Byway's topics, with the settings that each needs and those that it prefers. */
record Topics(TopicSettings settings) {
    static final List<String> OF_JOBS = List.of(TopicNames.JOBS, TopicNames.LARGE_JOBS, TopicNames.STUDY_JOBS);

    private static final int BULK_PARTITIONS = 4;
    private static final long MIB = 1024 * 1024;

    // The least that Confluent Cloud allows.
    private static final long MANAGED_SEGMENT_BYTES = 50 * MIB;
    private static final long MANAGED_SEGMENT_MS = Duration.ofHours(4).toMillis();
    private static final long MANAGED_COMPACTION_LAG_MS = Duration.ofHours(6).toMillis();

    /** Kafka's default, and the least that holds a dead letter. A chunk is smaller. */
    private static final Setting RECORD_SIZE =
            preferred("max.message.bytes", 1_048_588).atLeast(950_000, "Kafka would refuse large records");

    List<TopicSpec> wanted() {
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
                compacted(TopicNames.LINK_STATE, 1, Duration.ofDays(7), Duration.ofDays(1)),
                queue(TopicNames.STUDY_JOBS, partitions, Duration.ofDays(7), 8 * MIB),
                // Kafka forgets an idle group's offsets after a week. Its records must be gone by then, or they would
                // be replayed.
                queue(TopicNames.TELEMETRY, BULK_PARTITIONS, Duration.ofDays(3), 256 * MIB),
                compacted(TopicNames.HISTORY, 1),
                queue(TopicNames.FINDINGS, BULK_PARTITIONS, Duration.ofDays(7), 64 * MIB),
                queue(TopicNames.DEAD_LETTERS, 1, Duration.ofDays(7), 64 * MIB));
    }

    private TopicSpec compacted(String name, int partitions) {
        Duration period = settings.compactAfter();
        return compacted(name, partitions, period, period.compareTo(Sweeper.PERIOD) < 0 ? period : Sweeper.PERIOD);
    }

    private TopicSpec compacted(String name, int partitions, Duration tombstonesKept, Duration atLeast) {
        long period = settings.compactAfter().toMillis();
        List<Setting> tuning = new ArrayList<>(List.of(
                preferred(
                                "delete.retention.ms",
                                tombstonesKept.toMillis(),
                                Duration.ofDays(1).toMillis())
                        .atLeast(atLeast.toMillis(), "a replica that is behind could miss a deletion"),
                RECORD_SIZE,
                preferred("segment.bytes", 32 * MIB, MANAGED_SEGMENT_BYTES),
                preferred("segment.ms", period, MANAGED_SEGMENT_MS),
                preferred("max.compaction.lag.ms", period, MANAGED_COMPACTION_LAG_MS),
                preferred("min.cleanable.dirty.ratio", 0.2),
                preferred("file.delete.delay.ms", 5000)));
        if (settings.replication().filter(replicas -> replicas >= 3).isPresent()) {
            tuning.add(preferred("min.insync.replicas", 2));
        }
        return new TopicSpec(name, true, partitions, List.copyOf(tuning));
    }

    private static TopicSpec queue(String name, int partitions, Duration retention, long bytesPerPartition) {
        return new TopicSpec(
                name,
                false,
                partitions,
                List.of(
                        RECORD_SIZE,
                        preferred("retention.ms", retention.toMillis()),
                        preferred("retention.bytes", bytesPerPartition),
                        preferred("segment.bytes", bytesPerPartition / 4, MANAGED_SEGMENT_BYTES)));
    }
}
