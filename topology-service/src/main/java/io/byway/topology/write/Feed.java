package io.byway.topology.write;

import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * A source of edits on Kafka. The leader reads the topics of every {@code Feed} bean, and commits its place in them in
 * the transaction that holds the edits, so each record takes effect exactly once.
 */
public interface Feed {
    /** Names its consumer group, {@code byway.topology.NAME}. */
    String name();

    /** The topics to read, which need not exist yet. */
    List<String> topics();

    /** Whether the feed is right without this topic, so that it goes on if it may not read it. */
    default boolean optional(String topic) {
        return false;
    }

    /**
     * The client settings of the cluster that holds the topics; empty for Byway's own. No transaction spans two
     * clusters, so after a fault the last records from another may be applied again, in their order.
     */
    default Map<String, String> otherCluster() {
        return Map.of();
    }

    /** Applies one record, on the writer's thread. If this throws, the record is parked and the next one follows. */
    void apply(ConsumerRecord<String, byte[]> record, Batch batch);

    /** Told, on the reader's thread, that every record that was there at this time has been applied and committed. */
    default void appliedUpTo(long epochMillis) {}
}
