package io.byway.metrics.reports;

import io.byway.messages.ChunkKey;
import io.byway.messages.LogEntry;
import io.byway.messages.TopicNames;
import io.byway.service.Loop;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.Follower;
import io.byway.service.kafka.KafkaLink;
import io.byway.service.telemetry.Heartbeats;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * The newest complete report of every network, kept current from Kafka. Nothing is served until the topics have been read
 * to their end, so a restart never takes a report back.
 */
@Singleton
public final class LiveReports {
    private static final List<String> TOPICS = List.of(TopicNames.NETWORKS, TopicNames.RECEIPTS, TopicNames.RESULTS);

    /** More than one, so that small networks do not wait while a large one is assembled. */
    private static final int ASSEMBLERS = 3;

    private static final Duration CATCH_UP = Duration.ofSeconds(1);
    private static final Duration CHECK_EVERY = Duration.ofSeconds(3);

    private final ReportStore store;
    private final Assembler assembler;
    private final Waiters waiters = new Waiters();
    private final ExecutorService assemblers = new ThreadPoolExecutor(
            ASSEMBLERS,
            ASSEMBLERS,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> new Thread(task, "byway-assembler"),
            new ThreadPoolExecutor.DiscardPolicy());
    private final Follower follower;
    private final KafkaLink link;
    private final Heartbeats heartbeats;
    private final Freshness freshness;
    private final Loop readingCheck = new Loop("reports-check", this::checkReading);
    private final Timer latency;
    private volatile Consumer<CompleteResults> listener = revision -> {};
    private volatile boolean ready;

    LiveReports(
            Follower.Factory followers,
            KafkaLink link,
            Heartbeats heartbeats,
            MeterRegistry meters,
            @ConfigProperty(name = "byway.reports.stale-after", defaultValue = "2m") Duration staleAfter) {
        this.follower = followers.followChunks("reports", TOPICS, this::accept);
        this.link = link;
        this.heartbeats = heartbeats;
        this.freshness = new Freshness(link::up, heartbeats::telemetry, staleAfter, InstantSource.system());
        this.store = new ReportStore(freshness);
        this.assembler = new Assembler(store, assemblers, this::show, waiters::check);
        this.latency = Timer.builder("byway.report.latency")
                .description("From accepting the oldest change in a report to showing that report")
                .serviceLevelObjectives(
                        LongStream.of(25, 50, 100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 300_000)
                                .mapToObj(Duration::ofMillis)
                                .toArray(Duration[]::new))
                .register(meters);
    }

    void start(@Observes StartupEvent event) {
        follower.whenCaughtUp(this::open);
        follower.start();
        readingCheck.start();
    }

    void stop(@Observes ShutdownEvent event) {
        readingCheck.close();
        follower.close();
        assemblers.shutdownNow();
    }

    /** Without the heartbeats, a network whose source has died would look fresh. */
    public boolean ready() {
        return ready && heartbeats.follower().caughtUp();
    }

    /** Every network, in order of name. */
    public List<ReportState> states() {
        requireReady();
        return store.states();
    }

    /**
     * A network, no older than any replica has shown it: this one first reads what Kafka has committed, and lets the
     * assembly of that finish. It waits only briefly for either.
     */
    public ReportState state(String name) {
        requireReady();
        try {
            if (link.up() && follower.syncCommitted(CATCH_UP)) {
                // The assembly that is running may be of an older revision than the one that follows it.
                assembler.await(name, CATCH_UP);
                assembler.await(name, CATCH_UP);
            }
            // A client that has just created the network can be quicker than its transaction's end marker.
            if (store.head(name).isEmpty() && link.up()) {
                follower.sync(CATCH_UP);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return known(name);
    }

    /** A network as this replica has it now, without asking Kafka. */
    public ReportState known(String name) {
        return store.find(name).orElseThrow(() -> ProblemException.noSuchNetwork(name));
    }

    /** Completes when the network shows this revision or a later one, has failed to, or time is up. */
    public CompletableFuture<?> await(String name, long revision, Duration patience) {
        return waiters.add(name, patience, () -> store.settled(name, revision));
    }

    /** Tells the listener, which must not block, of each computed revision in order. Call this before start-up. */
    public void onComputed(Consumer<CompleteResults> listener) {
        this.listener = listener;
    }

    /** The newest entry of a network that exists, as this replica has it now. */
    public Optional<LogEntry> head(String name) {
        return store.head(name);
    }

    /** Whether this replica is ready, and has read all that was written before this call. */
    public boolean sync(Duration timeout) throws InterruptedException {
        return ready() && follower.sync(timeout);
    }

    ReportStore store() {
        return store;
    }

    Follower follower() {
        return follower;
    }

    private void requireReady() {
        if (!ready()) {
            throw ProblemException.unavailable("the reports have not been read from Kafka yet");
        }
    }

    private void accept(ChunkKey chunk, byte @Nullable [] value) {
        if (store.accept(chunk, value) && ready) {
            assembler.review(chunk.document().network());
            waiters.check(chunk.document().network());
        }
    }

    private void open() {
        store.names().forEach(assembler::assembleNow);
        freshness.caughtUp();
        ready = true;
    }

    /** A poll of a partition that cannot be read just comes back empty. Only reaching the end shows that none is. */
    private void checkReading() throws InterruptedException {
        Thread.sleep(CHECK_EVERY.toMillis());
        if (follower.syncCommitted(CHECK_EVERY)) {
            freshness.caughtUp();
        }
    }

    private void show(List<CompleteResults> revisions) {
        OptionalLong waitingSince = store.show(Assembler.newest(revisions).assemble());
        revisions.forEach(listener);
        if (ready) {
            waitingSince.ifPresent(since -> latency.record(Duration.ofMillis(System.currentTimeMillis() - since)));
        }
    }
}
