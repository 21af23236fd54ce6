package io.byway.topology.write;

import io.byway.messages.DocumentKey;
import io.byway.service.Loop;
import io.byway.service.history.Archive;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.KafkaClients;
import io.byway.service.kafka.KafkaLink;
import io.byway.service.kafka.Sweeper;
import io.byway.service.kafka.TopicSettings;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.Retention;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs edits and commits them.
 *
 * <p>Invariant: an edit is acknowledged only after its transaction has committed, and a term of leadership begins by
 * fencing every earlier producer and then reading all that they committed. After any fault the term ends, since what
 * Kafka holds is then unknown, and the next term finds out.
 */
@Singleton
public final class Writer {
    private static final Logger LOG = Logger.getLogger(Writer.class);
    private static final String TRANSACTIONAL_ID = "byway.topology";
    private static final Duration IDLE_POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int MAX_WAITING = 20_000;
    private static final int MAX_PER_TRANSACTION = 2_000;

    private final Catalog catalog;
    private final Archive archive;
    private final Leadership leadership;
    private final KafkaLink link;
    private final KafkaClients clients;
    private final Forks forks;
    private final List<Feed> feeds;
    private final Sweeper sweeper;
    private final Counter revisions;
    private final Timer commits;
    private final Loop loop = new Loop("writer", this::serve).vital();
    private final BlockingQueue<Request<?>> waiting = new LinkedBlockingQueue<>(MAX_WAITING);
    private final Set<String> toReview = ConcurrentHashMap.newKeySet();
    private volatile @Nullable KafkaProducer<String, byte[]> producer;
    private volatile boolean writing;

    Writer(
            Catalog catalog,
            Archive archive,
            Leadership leadership,
            KafkaLink link,
            KafkaClients clients,
            Forks forks,
            @All List<Feed> feeds,
            TopicSettings topics,
            MeterRegistry meters) {
        this.catalog = catalog;
        this.archive = archive;
        this.leadership = leadership;
        this.link = link;
        this.clients = clients;
        this.forks = forks;
        this.feeds = feeds;
        sweeper = new Sweeper(catalog.documents(), topics, catalog.follower(), Catalog.TOPICS);
        revisions = Counter.builder("byway.revisions")
                .description("Revisions that this replica has accepted")
                .register(meters);
        commits = Timer.builder("byway.commit")
                .description("The time to commit one group of edits")
                .register(meters);
        Gauge.builder("byway.topology.leader", () -> writing ? 1 : 0)
                .description("1 on the replica that writes")
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        catalog.onReceipt(this::review);
        link.onLoss(this::abandon);
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
        refuseWaiting("the service is stopping");
    }

    /** Whether this replica holds the fence and is up to date, so that its catalog is the truth. */
    public boolean writing() {
        return writing;
    }

    /** Runs the edit on the writer's thread. The future completes once Kafka has it, or with the reason why not. */
    public <T> CompletableFuture<T> submit(Function<Batch, T> edit) {
        Request<T> request = new Request<>(edit);
        Optional<String> refusal = link.refusal();
        if (refusal.isPresent()) {
            request.fail(ProblemException.unavailable(refusal.get() + "; nothing was changed"));
        } else if (!waiting.offer(request)) {
            request.fail(ProblemException.unavailable("too many changes are waiting; nothing was changed"));
        }
        return request.reply(PATIENCE);
    }

    private void review(String network) {
        if (writing && toReview.add(network)) {
            // Only a wake-up: a full queue wakes the writer too.
            waiting.offer(new Request<>(batch -> network));
        }
    }

    /** Ends the open transaction uncommitted, so that a write that was refused does not appear when Kafka is back. */
    private void abandon() {
        KafkaProducer<String, byte[]> open = producer;
        producer = null;
        if (open != null) {
            open.close(Duration.ZERO);
        }
    }

    private void serve() throws InterruptedException, TimeoutException {
        if (!link.up() || !leadership.leads()) {
            refuseWaiting(link.refusal().orElse("this replica no longer leads"));
            Thread.sleep(IDLE_POLL.toMillis());
            return;
        }
        KafkaProducer<String, byte[]> fenced = clients.producer(
                "writer", Map.of("transactional.id", TRANSACTIONAL_ID, "transaction.timeout.ms", 30_000));
        producer = fenced;
        List<FeedReader> readers = feeds.stream()
                .map(feed -> new FeedReader(feed, clients, link, this))
                .toList();
        try {
            fenced.initTransactions();
            if (!catalog.follower().sync(PATIENCE)) {
                throw new TimeoutException("the log has not been read to its end yet");
            }
            writing = true;
            LOG.info("This replica now writes");
            readers.forEach(FeedReader::start);
            lead(fenced);
        } finally {
            writing = false;
            // An interrupt has done its job by now, and would only cut the closing short.
            Thread.interrupted();
            readers.forEach(FeedReader::close);
            fenced.close(Duration.ZERO);
        }
    }

    private void lead(KafkaProducer<String, byte[]> fenced) throws InterruptedException {
        Dispatcher dispatcher = new Dispatcher(catalog, fenced);
        long nextSweep = System.nanoTime();
        while (!loop.closed() && link.up() && leadership.leads() && producer != null) {
            loop.beat();
            List<Request<?>> requests = take();
            Outbox outbox = new Outbox();
            Batch batch = new Batch(catalog, outbox);
            try {
                if (System.nanoTime() - nextSweep >= 0) {
                    keepHouse(batch);
                    nextSweep = System.nanoTime() + Sweeper.PERIOD.toNanos();
                }
                requests.forEach(request -> request.run(batch));
                commit(batch, outbox, dispatcher, fenced);
                requests.forEach(Request::acknowledge);
            } finally {
                requests.forEach(Request::failIfUnanswered);
            }
        }
    }

    private List<Request<?>> take() throws InterruptedException {
        List<Request<?>> requests = new ArrayList<>();
        Request<?> first = waiting.poll(IDLE_POLL.toMillis(), TimeUnit.MILLISECONDS);
        if (first != null) {
            requests.add(first);
            waiting.drainTo(requests, MAX_PER_TRANSACTION);
        }
        return requests;
    }

    private void keepHouse(Batch batch) {
        sweeper.sweep(new Retention(catalog, System.currentTimeMillis(), archive.index()::newest)::superseded)
                .forEach(batch::send);
        forks.expire(batch);
        batch.heads().forEach(head -> toReview.add(head.network()));
    }

    private void commit(Batch batch, Outbox outbox, Dispatcher dispatcher, KafkaProducer<String, byte[]> fenced) {
        toReview.addAll(batch.edited().keySet());
        toReview.addAll(dispatcher.rested());
        for (String network : List.copyOf(toReview)) {
            toReview.remove(network);
            dispatcher.review(network, batch);
        }
        long start = System.nanoTime();
        outbox.commit(fenced);
        catalog.committed(outbox.catalogChunks(), batch.edited().values());
        if (!batch.edited().isEmpty()) {
            commits.record(System.nanoTime() - start, TimeUnit.NANOSECONDS);
            revisions.increment((double) outbox.count(DocumentKey.Kind.ENTRY));
        }
    }

    private void refuseWaiting(String why) {
        for (Request<?> request = waiting.poll(); request != null; request = waiting.poll()) {
            request.fail(ProblemException.unavailable(why + "; nothing was changed"));
        }
    }
}
