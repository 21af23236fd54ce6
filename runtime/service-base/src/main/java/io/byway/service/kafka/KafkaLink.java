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
import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Creates the topics, and then keeps asking whether Kafka is there, so that no request has to find out by waiting. */
@Singleton
public final class KafkaLink {
    private static final Logger LOG = Logger.getLogger(KafkaLink.class);
    private static final Duration PROBE_EVERY = Duration.ofMillis(400);
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final TopicPartition PROBED = new TopicPartition(TopicNames.NETWORKS, 0);

    private final KafkaClients clients;
    private final Topics topics;
    private final Loop loop = new Loop("kafka-link", this::probe);
    private final CountDownLatch topicsExist = new CountDownLatch(1);
    private final List<Runnable> lossListeners = new CopyOnWriteArrayList<>();
    private volatile @Nullable Admin admin;
    private volatile boolean up;
    private long lastAnswer = System.nanoTime();

    KafkaLink(KafkaClients clients, Topics topics, MeterRegistry meters) {
        this.clients = clients;
        this.topics = topics;
        Gauge.builder("byway.kafka.up", () -> up ? 1 : 0)
                .description("1 while this process can reach Kafka")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(Integer.MAX_VALUE) ShutdownEvent event) {
        loop.close();
        Admin open = admin;
        if (open != null) {
            open.close(Duration.ZERO);
        }
    }

    public boolean up() {
        return up;
    }

    /** Runs the listener each time Kafka stops answering. */
    public void onLoss(Runnable listener) {
        lossListeners.add(listener);
    }

    public void awaitTopics() throws InterruptedException {
        topicsExist.await();
    }

    /** The offset after the last record of each partition; uncommitted, that counts open transactions too. */
    public Map<TopicPartition, Long> endOffsets(
            Collection<TopicPartition> partitions, IsolationLevel level, Duration timeout)
            throws InterruptedException, ExecutionException, TimeoutException {
        return admin()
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

    /** Made on first use, because making it fails for as long as the bootstrap name does not resolve. */
    private synchronized Admin admin() {
        Admin open = admin;
        if (open == null) {
            open = clients.admin();
            admin = open;
        }
        return open;
    }

    private void createTopics() throws InterruptedException, IOException {
        try {
            topics.create(admin());
        } catch (ExecutionException | KafkaException fault) {
            throw new IOException(
                    "cannot reach Kafka and create the topics: "
                            + Objects.requireNonNullElse(fault.getCause(), fault)
                                    .getMessage(),
                    fault);
        }
    }

    private void probe() throws InterruptedException, IOException {
        if (topicsExist.getCount() > 0) {
            createTopics();
        }
        try {
            endOffsets(List.of(PROBED), IsolationLevel.READ_UNCOMMITTED, PATIENCE);
            answered();
        } catch (ExecutionException | TimeoutException fault) {
            unanswered(fault);
        }
        Thread.sleep(PROBE_EVERY.toMillis());
    }

    private void answered() {
        if (!up && topicsExist.getCount() == 0) {
            LOG.warn("Kafka is back");
        }
        lastAnswer = System.nanoTime();
        up = true;
        topicsExist.countDown();
    }

    private void unanswered(Exception fault) {
        if (up && System.nanoTime() - lastAnswer >= PATIENCE.toNanos()) {
            LOG.warnf("Kafka does not answer (%s); writes are refused and reports are stale until it does", fault);
            up = false;
            lossListeners.forEach(Runnable::run);
        }
    }
}
