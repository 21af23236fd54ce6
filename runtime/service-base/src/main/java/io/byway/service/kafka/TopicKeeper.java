package io.byway.service.kafka;

import static java.util.Objects.requireNonNull;

import io.byway.service.Loop;
import io.byway.service.kafka.TopicProblem.Severity;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.jboss.logging.Logger;

/**
 * Creates the topics, and then watches that they stay the same topics and stay safe. Every service does so, since any of
 * them may start first.
 *
 * <p>A deleted queue is made again. A deleted store is not: this process's memory is then the only copy, and no longer
 * what Kafka holds, so the process takes no more writes and asks to be restarted.
 */
@Singleton
public final class TopicKeeper {
    private static final Logger LOG = Logger.getLogger(TopicKeeper.class);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);
    private static final Duration LOOK_AGAIN_AT_START = Duration.ofMillis(100);
    private static final Duration ASK_TIME = Duration.ofSeconds(10);

    private final KafkaAdmin admin;
    private final TopicSettings settings;
    private final List<TopicSpec> wanted;
    private final MultiGauge gauge;
    private final Loop loop = new Loop("topics", this::keep).vital();
    private final Map<String, Uuid> ids = new HashMap<>();
    private final Set<String> remade = ConcurrentHashMap.newKeySet();
    private final List<Runnable> remakeListeners = new CopyOnWriteArrayList<>();
    private List<TopicProblem> audited = List.of();
    private long nextAudit = System.nanoTime();
    private volatile List<TopicProblem> problems = List.of();
    private volatile List<TopicProblem> losses = List.of();
    private volatile boolean ready;

    TopicKeeper(KafkaAdmin admin, TopicSettings settings, MeterRegistry meters) {
        this.admin = admin;
        this.settings = settings;
        this.wanted = new Topics(settings).wanted();
        this.gauge = MultiGauge.builder("byway.topic.problem")
                .description("1 for each topic setting that is unsafe, fragile or unchecked")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes ShutdownEvent event) {
        loop.close();
    }

    /** Whether all topics have existed and been checked. */
    boolean ready() {
        return ready;
    }

    /** Why nothing should be written, if a topic is the cause. */
    Optional<String> refusal() {
        return problems.stream()
                .filter(problem -> problem.severity() == Severity.UNSAFE)
                .map(TopicProblem::message)
                .findFirst();
    }

    /** Which store has been deleted under this process, as a message. */
    public Optional<String> loss() {
        return losses.stream().map(TopicProblem::message).findFirst();
    }

    /** Whether this queue has been deleted and made again since the process started. */
    public boolean remade(String topic) {
        return remade.contains(topic);
    }

    /** Runs the listener when a queue has been made again, since places in the old one mean nothing in it. */
    void onRemake(Runnable listener) {
        remakeListeners.add(listener);
    }

    private void keep() throws InterruptedException, IOException {
        try {
            look();
        } catch (ExecutionException | KafkaException fault) {
            // Once ready, it is the link that says when Kafka is away.
            if (!ready) {
                throw new IOException(
                        "cannot reach Kafka and create the topics: "
                                + Objects.requireNonNullElse(fault.getCause(), fault)
                                        .getMessage(),
                        fault);
            }
            LOG.debug("The topics could not be checked", fault);
        }
        Thread.sleep((ready || !problems.isEmpty() ? LOOK_EVERY : LOOK_AGAIN_AT_START).toMillis());
    }

    void look() throws InterruptedException, ExecutionException {
        Admin client = admin.client();
        Map<TopicSpec, TopicDescription> existing = describe(client);
        if (ready) {
            noticeReplacements(existing);
        }
        List<TopicSpec> missing = wanted.stream()
                .filter(spec -> !existing.containsKey(spec) && !(ready && spec.stores()))
                .toList();
        List<TopicProblem> found = new ArrayList<>(losses);
        if (!missing.isEmpty()) {
            found.addAll(new TopicCreation(client, settings.replication()).create(missing));
        }
        boolean unsafe = audited.stream().anyMatch(problem -> problem.severity() == Severity.UNSAFE);
        if (ready ? unsafe || System.nanoTime() - nextAudit >= 0 : missing.isEmpty()) {
            audited = TopicAudit.of(client, existing);
            nextAudit = System.nanoTime() + settings.checkEvery().toNanos();
        }
        found.addAll(audited);
        publish(found);
        if (!ready && missing.isEmpty()) {
            existing.forEach((spec, topic) -> ids.put(spec.name(), topic.topicId()));
            ready = true;
        }
    }

    private Map<TopicSpec, TopicDescription> describe(Admin client) throws InterruptedException, ExecutionException {
        Map<String, KafkaFuture<TopicDescription>> answers = client.describeTopics(
                        wanted.stream().map(TopicSpec::name).toList(),
                        new DescribeTopicsOptions().timeoutMs((int) ASK_TIME.toMillis()))
                .topicNameValues();
        Map<TopicSpec, TopicDescription> existing = new LinkedHashMap<>();
        for (TopicSpec spec : wanted) {
            try {
                existing.put(spec, requireNonNull(answers.get(spec.name())).get());
            } catch (ExecutionException fault) {
                // At the start, a topic that may not even be described is one more that the operator must provide.
                boolean hidden = !ready && fault.getCause() instanceof TopicAuthorizationException;
                if (!hidden && !(fault.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw fault;
                }
            }
        }
        return existing;
    }

    private void noticeReplacements(Map<TopicSpec, TopicDescription> existing) {
        List<TopicProblem> lost = new ArrayList<>();
        for (TopicSpec spec : wanted) {
            TopicDescription now = existing.get(spec);
            if (now != null && now.topicId().equals(ids.get(spec.name()))) {
                continue;
            }
            if (spec.stores()) {
                lost.add(new TopicProblem(
                        Severity.UNSAFE,
                        spec.name(),
                        "exists",
                        "the topic " + spec.name() + " has been deleted since this process read it. Save what is still"
                                + " in memory with 'byway export', restart Byway, and import"));
            } else if (now != null) {
                LOG.warnf("The topic %s was deleted and made again; what waited in it is lost", spec.name());
                ids.put(spec.name(), now.topicId());
                remade.add(spec.name());
                nextAudit = System.nanoTime();
                remakeListeners.forEach(Runnable::run);
            }
        }
        losses = List.copyOf(lost);
    }

    private void publish(List<TopicProblem> found) {
        if (found.equals(problems)) {
            return;
        }
        boolean wasRefusing = refusal().isPresent();
        found.stream()
                .filter(problem -> !problems.contains(problem))
                .forEach(problem ->
                        LOG.warn((problem.severity() == Severity.UNSAFE ? "Writes are refused: " : "Check Kafka: ")
                                + problem.message()));
        problems = List.copyOf(found);
        if (wasRefusing && refusal().isEmpty()) {
            LOG.warn("The topics are safe again");
        }
        gauge.register(found.stream()
                .<MultiGauge.Row<?>>map(problem -> MultiGauge.Row.of(
                        Tags.of(
                                "topic", problem.topic(),
                                "setting", problem.setting(),
                                "severity", problem.severity().name().toLowerCase(Locale.ROOT)),
                        1))
                .toList());
    }
}
