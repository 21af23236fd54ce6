package io.byway.topology.write;

import io.byway.service.Loop;
import io.byway.service.kafka.DeadLetters;
import io.byway.service.kafka.Follower;
import io.byway.service.kafka.KafkaClients;
import io.byway.service.kafka.KafkaLink;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.jboss.logging.Logger;

/** Reads one feed for one term of leadership, on a thread of its own, one poll a transaction. */
final class FeedReader implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(FeedReader.class);
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration LOOK_FOR_PARTITIONS = Duration.ofSeconds(5);
    private static final Duration ASK_TIME = Duration.ofSeconds(1);

    private final Feed feed;
    private final boolean elsewhere;
    private final KafkaClients clients;
    private final KafkaLink link;
    private final Writer writer;
    private final Loop loop;
    private final Set<String> deniedTopics = new HashSet<>();

    FeedReader(Feed feed, KafkaClients clients, KafkaLink link, Writer writer) {
        this.feed = feed;
        this.elsewhere = !feed.otherCluster().isEmpty();
        this.clients = elsewhere ? KafkaClients.ofOtherCluster(feed.otherCluster()) : clients;
        this.link = link;
        this.writer = writer;
        this.loop = new Loop(feed.name(), this::read).vital();
    }

    void start() {
        loop.start();
    }

    @Override
    public void close() {
        loop.close();
    }

    /** Any fault ends the consumer, so that the next one starts from the committed offsets. */
    private void read() throws InterruptedException, ExecutionException {
        KafkaConsumer<String, byte[]> consumer =
                clients.consumer(feed.name(), Map.of("group.id", "byway.topology." + feed.name()));
        Bookmark bookmark = new Bookmark(
                consumer,
                partitions -> elsewhere
                        ? consumer.endOffsets(partitions, ASK_TIME)
                        : link.endOffsets(partitions, IsolationLevel.READ_COMMITTED, ASK_TIME));
        try {
            while (!loop.closed()) {
                loop.beat();
                List<TopicPartition> partitions = feed.topics().stream()
                        .flatMap(topic -> partitions(topic, consumer).stream())
                        .map(found -> new TopicPartition(found.topic(), found.partition()))
                        .toList();
                if (partitions.isEmpty()) {
                    Thread.sleep(LOOK_FOR_PARTITIONS.toMillis());
                } else {
                    consumer.assign(partitions);
                    readForAWhile(consumer, bookmark);
                }
            }
        } finally {
            Follower.closeAtOnce(consumer);
        }
    }

    private List<PartitionInfo> partitions(String topic, KafkaConsumer<String, byte[]> consumer) {
        try {
            return consumer.partitionsFor(topic);
        } catch (TopicAuthorizationException denied) {
            if (!feed.optional(topic)) {
                throw denied;
            }
            if (deniedTopics.add(topic)) {
                LOG.warnf("Byway may not read the topic %s, and goes on without it", topic);
            }
            return List.of();
        }
    }

    private void readForAWhile(KafkaConsumer<String, byte[]> consumer, Bookmark bookmark)
            throws InterruptedException, ExecutionException {
        long start = System.nanoTime();
        while (System.nanoTime() - start < LOOK_FOR_PARTITIONS.toNanos()) {
            ConsumerRecords<String, byte[]> records = consumer.poll(POLL);
            if (!records.isEmpty()) {
                ConsumerGroupMetadata group = consumer.groupMetadata();
                boolean applied =
                        writer.submit(batch -> apply(records, group, batch)).get();
                if (applied && elsewhere) {
                    consumer.commitSync(records.nextOffsets());
                }
            }
            bookmark.passed(System.currentTimeMillis()).ifPresent(feed::appliedUpTo);
        }
    }

    private boolean apply(ConsumerRecords<String, byte[]> records, ConsumerGroupMetadata group, Batch batch) {
        if (loop.closed()) {
            // Left in the queue by an earlier term: this term's reader will read these records again.
            return false;
        }
        if (!elsewhere) {
            batch.consumed(group, records.nextOffsets());
        }
        for (ConsumerRecord<String, byte[]> record : records) {
            try {
                feed.apply(record, batch);
            } catch (RuntimeException | OutOfMemoryError fault) {
                batch.send(DeadLetters.of(record, DeadLetters.reason(fault)));
            }
        }
        return true;
    }
}
