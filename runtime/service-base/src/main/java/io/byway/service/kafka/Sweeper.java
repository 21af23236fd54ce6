package io.byway.service.kafka;

import io.byway.messages.ChunkKey;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/**
 * Finds the tombstones that keep compacted topics small. A document goes only after two sweeps have both found it
 * superseded, which gives readers that are a moment behind the time to use it. For one thread.
 */
public final class Sweeper {
    /** The time between sweeps, and so the least grace that a document gets. */
    public static final Duration PERIOD = Duration.ofSeconds(4);

    private final DocumentStore documents;
    private final Duration tickEvery;
    private final Follower follower;
    private final List<String> topics;
    private Set<DocumentKey> condemned = Set.of();
    private long lastTick = System.nanoTime();

    /** A sweeper of the given topics, which the follower copies to the store. */
    public Sweeper(DocumentStore documents, TopicSettings settings, Follower follower, List<String> topics) {
        this.documents = documents;
        this.tickEvery = settings.compactAfter();
        this.follower = follower;
        this.topics = topics;
    }

    /** The records to send now. */
    public List<ProducerRecord<String, byte[]>> sweep(Predicate<DocumentKey> superseded) {
        Set<DocumentKey> found = documents.keys().stream()
                .filter(key -> topics.contains(key.kind().topic()))
                .filter(superseded)
                .collect(Collectors.toSet());
        List<ProducerRecord<String, byte[]>> records = new ArrayList<>(ticks());
        found.stream()
                .filter(condemned::contains)
                .sorted()
                .flatMap(key -> documents.chunksOf(key).stream())
                .forEach(chunk -> records.add(Publisher.tombstone(chunk)));
        condemned = found;
        return records;
    }

    public static boolean isTick(ConsumerRecord<String, byte[]> record) {
        return record.value() == null && ChunkKey.TICK.equals(record.key());
    }

    /** Kafka never compacts a partition's newest segment, and starts a new one only when a record arrives. */
    private List<ProducerRecord<String, byte[]>> ticks() {
        List<ProducerRecord<String, byte[]>> ticks = new ArrayList<>();
        if (System.nanoTime() - lastTick > tickEvery.toNanos()) {
            lastTick = System.nanoTime();
            follower.partitions().stream()
                    .filter(each -> topics.contains(each.topic()))
                    .forEach(each ->
                            ticks.add(new ProducerRecord<>(each.topic(), each.partition(), ChunkKey.TICK, null)));
        }
        return ticks;
    }
}
