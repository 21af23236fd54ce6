package io.byway.metrics.history;

import io.byway.engine.Findings;
import io.byway.messages.ChunkKey;
import io.byway.messages.DocumentKey;
import io.byway.messages.TopicNames;
import io.byway.messages.UnreadableRecordException;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import io.byway.service.Loop;
import io.byway.service.history.Archive;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.DeadLetters;
import io.byway.service.kafka.Publisher;
import io.byway.service.kafka.Sweeper;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Publishes the findings topic from the history.
 *
 * <p>The replicas share a consumer group on the history's one partition, so Kafka picks one of them to do this, and needs
 * no transactional id. It notes how far it has got only after Kafka has the records. A replica that takes over therefore
 * misses nothing, and repeats at most what was sent since the last note.
 */
@ApplicationScoped
class Announcer {
    private static final Logger LOG = Logger.getLogger(Announcer.class);
    private static final Duration CATCH_UP = Duration.ofSeconds(10);
    private static final Duration SEND_TIME = Duration.ofSeconds(60);

    private record Prompt(ConsumerRecord<String, byte[]> record, CompletableFuture<Void> done) {}

    private final Archive archive;
    private final Publisher publisher;
    private final MutinyEmitter<ProducerRecord<String, byte[]>> topic;
    private final BlockingQueue<Prompt> prompts = new LinkedBlockingQueue<>();
    private final Loop loop = new Loop("announcer", this::answer);
    private @Nullable Prompt unanswered;

    Announcer(
            Archive archive,
            Publisher publisher,
            @Channel("findings") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
                    MutinyEmitter<ProducerRecord<String, byte[]>> topic) {
        this.archive = archive;
        this.publisher = publisher;
        this.topic = topic;
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
    }

    /** The record only says where to look. Its offset is committed when the future completes. */
    @Incoming("history")
    CompletionStage<Void> prompt(ConsumerRecord<String, byte[]> record) {
        Prompt prompt = new Prompt(record, new CompletableFuture<>());
        prompts.add(prompt);
        return prompt.done();
    }

    private void answer() throws InterruptedException, ExecutionException, TimeoutException {
        Prompt prompt = unanswered == null ? prompts.take() : unanswered;
        unanswered = prompt;
        for (String network : networks(prompt.record())) {
            if (!archive.follower().sync(CATCH_UP)) {
                throw new TimeoutException("the history has not been read to its end yet");
            }
            announce(network);
        }
        unanswered = null;
        prompt.done().complete(null);
    }

    /** Those that may have news. The sweeper's tick stands for all, in case a tombstone was compacted away unread. */
    private Set<String> networks(ConsumerRecord<String, byte[]> record) {
        HistoryIndex index = archive.index();
        if (Sweeper.isTick(record)) {
            return index.networks();
        }
        try {
            DocumentKey key = ChunkKey.parse(record.key()).document();
            boolean told = index.announced(key.network())
                    .filter(last -> last.revision() > key.revision())
                    .isPresent();
            return key.kind() == DocumentKey.Kind.MOMENT && !told ? Set.of(key.network()) : Set.of();
        } catch (UnreadableRecordException parkedByTheArchive) {
            return Set.of();
        }
    }

    private void announce(String network) throws InterruptedException, ExecutionException {
        HistoryIndex index = archive.index();
        Moment announced = index.announced(network).orElse(null);
        List<Moment> news = index.moments(network, announced == null ? 0 : announced.revision() + 1);
        if (announced != null && index.moments(network, 0).isEmpty()) {
            ifReadable(() -> FindingEvent.ofDeletion(archive.findings(announced), announced))
                    .ifPresent(this::send);
            publisher.send(index.announcements(network).stream()
                    .map(Publisher::tombstone)
                    .toList());
            return;
        }
        Moment last = announced;
        for (Moment moment : news) {
            Optional<List<FindingEvent>> events = events(last, moment);
            if (events.isPresent()) {
                send(events.get());
                publisher.send(Publisher.records(moment.toAnnounced()));
                last = moment;
            }
        }
    }

    /** If what was announced last cannot be read any more, every finding is announced afresh. */
    private Optional<List<FindingEvent>> events(@Nullable Moment last, Moment moment) {
        return ifReadable(() -> archive.findings(moment))
                .map(after -> Optional.ofNullable(last)
                        .flatMap(from -> ifReadable(() -> {
                            Findings before = archive.findings(from);
                            return FindingEvent.between(
                                    before.findings(),
                                    after,
                                    moment,
                                    () -> Findings.compare(
                                            archive.network(from), before, archive.network(moment), after));
                        }))
                        .orElseGet(() -> FindingEvent.between(List.of(), after, moment, () -> after)));
    }

    /** Kafka's absence passes, and is waited out. Any other fault would hold up every network for good. */
    private static <T> Optional<T> ifReadable(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (RuntimeException fault) {
            if (fault instanceof KafkaException
                    || (fault instanceof ProblemException problem && problem.status() == 503)) {
                throw fault;
            }
            LOG.warnf("Part of the history cannot be read for %s: %s", TopicNames.FINDINGS, DeadLetters.reason(fault));
            return Optional.empty();
        }
    }

    private void send(List<FindingEvent> events) {
        List<CompletableFuture<Void>> sent = events.stream()
                .map(event -> topic.send(new ProducerRecord<>(TopicNames.FINDINGS, event.network(), event.toBytes()))
                        .subscribeAsCompletionStage())
                .toList();
        sent.forEach(each -> Uni.createFrom().completionStage(each).await().atMost(SEND_TIME));
    }
}
