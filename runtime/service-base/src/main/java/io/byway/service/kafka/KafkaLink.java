package io.byway.service.kafka;

import io.byway.messages.TopicNames;
import io.byway.service.Loop;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Keeps asking whether Kafka is there, so that no request has to find out by waiting. */
@Singleton
public final class KafkaLink {
    private static final Logger LOG = Logger.getLogger(KafkaLink.class);
    private static final Duration PROBE_EVERY = Duration.ofMillis(400);
    private static final Duration WAIT_FOR_TOPICS = Duration.ofMillis(20);
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** An admin client whose thread has died looks just like a Kafka that is away, so a silent one is replaced. */
    private static final Duration NEW_CLIENT_AFTER = Duration.ofSeconds(10);

    private static final TopicPartition PROBED = new TopicPartition(TopicNames.NETWORKS, 0);

    private final KafkaAdmin admin;
    private final TopicKeeper topics;
    private final Loop loop = new Loop("kafka-link", this::probe).vital();
    private final CountDownLatch topicsExist = new CountDownLatch(1);
    private final List<Runnable> lossListeners = new CopyOnWriteArrayList<>();
    private volatile boolean up;
    private long lastAnswer = System.nanoTime();
    private long lastRenewal = System.nanoTime();

    KafkaLink(KafkaAdmin admin, TopicKeeper topics, MeterRegistry meters) {
        this.admin = admin;
        this.topics = topics;
        topics.onRemake(() -> lossListeners.forEach(Runnable::run));
        Gauge.builder("byway.kafka.up", () -> up() ? 1 : 0)
                .description("1 while this process can reach Kafka")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
        loop.close();
    }

    /** Whether Kafka answers, and still has the topics that this process has read. */
    public boolean up() {
        return up && topics.loss().isEmpty();
    }

    /** Why a write would not be safe now, if it would not. */
    public Optional<String> refusal() {
        return topics.refusal().or(() -> up ? Optional.empty() : Optional.of("Kafka cannot be reached"));
    }

    /** Runs the listener each time Kafka stops answering, or a queue has been deleted and made again. */
    public void onLoss(Runnable listener) {
        lossListeners.add(listener);
    }

    /** False if the topics are still not there after this long. */
    boolean awaitTopics(Duration timeout) throws InterruptedException {
        return topicsExist.await(timeout.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** The offset after the last record of each partition; uncommitted, that counts open transactions too. */
    public Map<TopicPartition, Long> endOffsets(
            Collection<TopicPartition> partitions, IsolationLevel level, Duration timeout)
            throws InterruptedException, ExecutionException, TimeoutException {
        return admin
                .client()
                .listOffsets(
                        partitions.stream().collect(Collectors.toMap(each -> each, each -> OffsetSpec.latest())),
                        new ListOffsetsOptions(level).timeoutMs((int) timeout.toMillis()))
                .all()
                .get(timeout.toMillis(), TimeUnit.MILLISECONDS)
                .entrySet()
                .stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, end -> end.getValue().offset()));
    }

    private void probe() throws InterruptedException {
        if (!topics.ready()) {
            Thread.sleep(WAIT_FOR_TOPICS.toMillis());
            return;
        }
        try {
            endOffsets(List.of(PROBED), IsolationLevel.READ_UNCOMMITTED, PATIENCE);
            answered();
        } catch (ExecutionException | TimeoutException | KafkaException fault) {
            unanswered(fault);
        }
        Thread.sleep(PROBE_EVERY.toMillis());
    }

    private void answered() {
        if (!up && topicsExist.getCount() == 0) {
            LOG.warn("Kafka is back");
        }
        lastAnswer = System.nanoTime();
        lastRenewal = lastAnswer;
        up = true;
        topicsExist.countDown();
    }

    private void unanswered(Exception fault) {
        if (up && System.nanoTime() - lastAnswer >= PATIENCE.toNanos()) {
            LOG.warnf("Kafka does not answer (%s); writes are refused and reports are stale until it does", fault);
            up = false;
            lossListeners.forEach(Runnable::run);
        }
        // The client's thread fails every call at once when it has died; an absent Kafka makes them time out.
        boolean dead = fault.getCause() instanceof IllegalStateException;
        if (dead || System.nanoTime() - lastRenewal >= NEW_CLIENT_AFTER.toNanos()) {
            lastRenewal = System.nanoTime();
            admin.discard();
        }
    }
}
