package io.byway.service.kafka;

import io.byway.messages.ChunkKey;
import io.byway.service.Loop;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/**
 * Reads topics from their beginning and then for ever, to rebuild state and keep it current. It joins no group and
 * commits nothing, so every replica sees every record. The listener runs on the follower's thread and must tolerate
 * repeats; a record that it throws on is parked, and the rest carry on. It is not shown a {@link Sweeper}'s ticks.
 */
public final class Follower implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final Duration ASK_TIME = Duration.ofSeconds(5);

    /** Shorter than a sweeper's grace: what a pass this quick has missed cannot have been compacted away yet. */
    private static final Duration QUICK_PASS = Sweeper.PERIOD.dividedBy(2);

    /** Makes followers. */
    @Singleton
    public static final class Factory {
        private final KafkaClients clients;
        private final KafkaLink link;
        private final Publisher publisher;

        Factory(KafkaClients clients, KafkaLink link, Publisher publisher) {
            this.clients = clients;
            this.link = link;
            this.publisher = publisher;
        }

        /** A follower that has not been started. */
        public Follower follow(String name, List<String> topics, Consumer<ConsumerRecord<String, byte[]>> listener) {
            return new Follower(this, name, topics, listener);
        }

        /** The same, for topics of documents. The listener gets each chunk, with null for a tombstone. */
        public Follower followChunks(
                String name, List<String> topics, BiConsumer<ChunkKey, byte @Nullable []> listener) {
            return follow(name, topics, record -> listener.accept(ChunkKey.parse(record.key()), record.value()));
        }
    }

    private final Factory kafka;
    private final String name;
    private final List<String> topics;
    private final Consumer<ConsumerRecord<String, byte[]>> listener;
    private final Loop loop;
    private final Map<TopicPartition, Long> positions = new HashMap<>();
    private final CompletableFuture<@Nullable Void> caughtUp = new CompletableFuture<>();

    private Follower(
            Factory kafka, String name, List<String> topics, Consumer<ConsumerRecord<String, byte[]>> listener) {
        this.kafka = kafka;
        this.name = name;
        this.topics = topics;
        this.listener = listener;
        this.loop = new Loop(name, this::follow).vital();
    }

    public void start() {
        loop.start();
    }

    /** Whether it has read all that was there when it started. Until then its listener's state is not to be served. */
    public boolean caughtUp() {
        return caughtUp.isDone();
    }

    /** Runs the action on the follower's thread once it has caught up. Call this before {@link #start}. */
    public void whenCaughtUp(Runnable action) {
        CompletableFuture<Void> unused = caughtUp.thenRun(action);
    }

    /** Waits until the listener has had every record that was written before this call. False if time ran out. */
    public boolean sync(Duration timeout) throws InterruptedException {
        return sync(timeout, IsolationLevel.READ_UNCOMMITTED);
    }

    /** The same for the records that any other follower can have had, without waiting for open transactions. */
    public boolean syncCommitted(Duration timeout) throws InterruptedException {
        return sync(timeout, IsolationLevel.READ_COMMITTED);
    }

    private boolean sync(Duration timeout, IsolationLevel level) throws InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        try {
            caughtUp.get(timeout.toNanos(), TimeUnit.NANOSECONDS);
            return await(kafka.link.endOffsets(partitions(), level, timeout), deadline);
        } catch (ExecutionException | TimeoutException away) {
            return false;
        }
    }

    @Override
    public void close() {
        loop.close();
    }

    private void follow() throws InterruptedException, ExecutionException, TimeoutException {
        if (!kafka.link.awaitTopics(ASK_TIME)) {
            return;
        }
        KafkaConsumer<String, byte[]> consumer = kafka.clients.consumer(name, Map.of());
        try {
            resume(consumer);
            while (!caughtUp()) {
                long start = System.nanoTime();
                Map<TopicPartition, Long> ends = consumer.endOffsets(consumer.assignment(), ASK_TIME);
                while (!reached(ends)) {
                    poll(consumer);
                }
                if (System.nanoTime() - start < QUICK_PASS.toNanos()) {
                    caughtUp.complete(null);
                }
            }
            while (!loop.closed()) {
                poll(consumer);
            }
        } finally {
            closeAtOnce(consumer);
        }
    }

    /** Closes a consumer without waiting on Kafka, from a thread that may have been interrupted. */
    public static void closeAtOnce(KafkaConsumer<String, byte[]> consumer) {
        boolean interrupted = Thread.interrupted();
        try {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        } catch (InterruptException again) {
            interrupted = true;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** After a fault the last poll is read again, because the listener may not have had all of it. */
    private void resume(KafkaConsumer<String, byte[]> consumer) throws TimeoutException {
        List<TopicPartition> all = new ArrayList<>();
        for (String topic : topics) {
            List<PartitionInfo> found = consumer.partitionsFor(topic, ASK_TIME);
            if (found.isEmpty()) {
                throw new TimeoutException("topic " + topic + " is not there yet");
            }
            found.forEach(each -> all.add(new TopicPartition(topic, each.partition())));
        }
        consumer.assign(all);
        consumer.seekToBeginning(all);
        synchronized (this) {
            positions.forEach(consumer::seek);
        }
        recordPositions(consumer);
    }

    private void poll(KafkaConsumer<String, byte[]> consumer) throws InterruptedException, ExecutionException {
        for (ConsumerRecord<String, byte[]> record : consumer.poll(POLL)) {
            loop.beat();
            try {
                if (!Sweeper.isTick(record)) {
                    listener.accept(record);
                }
            } catch (RuntimeException fault) {
                kafka.publisher.send(List.of(DeadLetters.of(record, DeadLetters.reason(fault))));
            }
        }
        recordPositions(consumer);
    }

    private void recordPositions(KafkaConsumer<String, byte[]> consumer) {
        loop.beat();
        Map<TopicPartition, Long> now = new HashMap<>();
        consumer.assignment().forEach(partition -> now.put(partition, consumer.position(partition, ASK_TIME)));
        synchronized (this) {
            positions.putAll(now);
            notifyAll();
        }
    }

    synchronized List<TopicPartition> partitions() {
        return List.copyOf(positions.keySet());
    }

    private synchronized boolean reached(Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> positions.getOrDefault(end.getKey(), 0L) >= end.getValue());
    }

    private synchronized boolean await(Map<TopicPartition, Long> ends, long deadline) throws InterruptedException {
        while (!reached(ends)) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            TimeUnit.NANOSECONDS.timedWait(this, left);
        }
        return true;
    }
}
