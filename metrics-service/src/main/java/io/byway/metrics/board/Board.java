package io.byway.metrics.board;

import static java.util.Objects.requireNonNull;

import io.byway.messages.ChunkKey;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import io.byway.messages.JobInput;
import io.byway.messages.LogEntry;
import io.byway.messages.TopicNames;
import io.byway.service.Loop;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.DeadLetters;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.LongStream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The newest complete report of every network.
 *
 * <p>Invariant: what is shown for a network is made from all the results of one revision, and is only ever replaced by
 * a later revision. Nothing is shown until the topics have been read to their end, so that holds across restarts too.
 */
@Singleton
public final class Board {
    private static final Logger LOG = Logger.getLogger(Board.class);
    private static final List<String> TOPICS = List.of(TopicNames.NETWORKS, TopicNames.RECEIPTS, TopicNames.RESULTS);

    /** More than one, so that small networks do not wait while a large one is assembled. */
    private static final int ASSEMBLERS = 3;

    private static final Duration CATCH_UP = Duration.ofSeconds(1);
    private static final Duration CHECK_EVERY = Duration.ofSeconds(3);

    private final DocumentStore documents = new DocumentStore();
    private final Map<String, Backlog> backlogs = new TreeMap<>();
    private final Map<String, Shown> shown = new HashMap<>();
    private final Map<String, Status.Failure> unreadable = new HashMap<>();
    private final Map<String, Long> assembling = new HashMap<>();
    private final Waiters waiters = new Waiters();
    private final ExecutorService assemblers =
            Executors.newFixedThreadPool(ASSEMBLERS, task -> new Thread(task, "byway-assembler"));
    private final Follower follower;
    private final KafkaLink link;
    private final Heartbeats heartbeats;
    private final Freshness freshness;
    private final Loop readingCheck = new Loop("board-check", this::checkReading);
    private final Timer latency;
    private volatile boolean ready;

    Board(
            Follower.Factory followers,
            KafkaLink link,
            Heartbeats heartbeats,
            MeterRegistry meters,
            @ConfigProperty(name = "byway.reports.stale-after", defaultValue = "2m") Duration staleAfter) {
        this.follower = followers.followChunks("board", TOPICS, this::accept);
        this.link = link;
        this.heartbeats = heartbeats;
        this.freshness = new Freshness(link::up, heartbeats::telemetry, staleAfter, InstantSource.system());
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
    public synchronized List<Standing> standings() {
        requireReady();
        return backlogs.keySet().stream().flatMap(name -> find(name).stream()).toList();
    }

    /**
     * A network, no older than any replica has shown it: this one first reads what Kafka has committed, and lets the
     * assembly of that finish. It waits only briefly for either.
     */
    public Standing standing(String name) {
        requireReady();
        try {
            if (link.up() && follower.syncCommitted(CATCH_UP)) {
                // The assembly that is running may be of an older revision than the one that follows it.
                awaitAssembly(name);
                awaitAssembly(name);
            }
            // A client that has just created the network can be quicker than its transaction's end marker.
            if (find(name).isEmpty() && link.up()) {
                follower.sync(CATCH_UP);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return known(name);
    }

    /** A network as this replica has it now, without asking Kafka. */
    public Standing known(String name) {
        return find(name).orElseThrow(() -> ProblemException.noSuchNetwork(name));
    }

    /** Completes when the network shows this revision or a later one, has failed to, or time is up. */
    public CompletableFuture<?> await(String name, long revision, Duration patience) {
        return waiters.add(name, patience, () -> settled(name, revision));
    }

    DocumentStore documents() {
        return documents;
    }

    Follower follower() {
        return follower;
    }

    /** Whether a result belongs to no report that is shown or could still be. */
    synchronized boolean superseded(DocumentKey result) {
        LogEntry head = liveHead(result.network()).orElse(null);
        if (head == null || result.revision() < Math.max(head.born(), shownRevision(result.network()))) {
            return true;
        }
        return result.revision() != shownRevision(result.network())
                && documents
                        .get(DocumentKey.of(result.network(), Kind.DISPATCH, result.revision()))
                        .isEmpty();
    }

    private synchronized boolean settled(String name, long revision) {
        Backlog backlog = backlogs.get(name);
        if (backlog == null || backlog.head().revision() < revision) {
            return false;
        }
        return backlog.head().deletes()
                || shownRevision(name) >= revision
                || find(name)
                        .map(standing -> standing.status().failure())
                        .filter(failure -> failure.revision() == backlog.head().revision())
                        .isPresent();
    }

    private synchronized void awaitAssembly(String name) throws InterruptedException {
        review(name);
        Long revision = assembling.get(name);
        long deadline = System.nanoTime() + CATCH_UP.toNanos();
        while (revision != null && revision.equals(assembling.get(name)) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    private void requireReady() {
        if (!ready()) {
            throw ProblemException.unavailable("the reports have not been read from Kafka yet");
        }
    }

    private synchronized Optional<Standing> find(String name) {
        return liveHead(name).map(head -> new Standing(head, shown.get(name), status(head)));
    }

    private Optional<LogEntry> liveHead(String name) {
        return Optional.ofNullable(backlogs.get(name)).map(Backlog::head).filter(head -> !head.deletes());
    }

    private long shownRevision(String name) {
        Shown now = shown.get(name);
        return now == null ? 0 : now.revision();
    }

    private Status status(LogEntry head) {
        String name = head.network();
        long firstUnreported = Math.max(head.born(), shownRevision(name) + 1);
        Optional<DispatchProgress> progress = documents
                .newest(name, Kind.DISPATCH, Long.MAX_VALUE)
                .filter(dispatch -> dispatch.key().revision() >= firstUnreported)
                .map(dispatch -> DispatchProgress.of(Dispatch.from(dispatch), documents));
        return freshness.status(
                requireNonNull(backlogs.get(name)),
                progress,
                Optional.ofNullable(unreadable.get(name)).filter(found -> found.revision() >= firstUnreported));
    }

    private void accept(ChunkKey chunk, byte @Nullable [] value) {
        DocumentKey key = chunk.document();
        Optional<Document> whole = documents.accept(chunk, value);
        if (key.kind() == Kind.ENTRY && value == null) {
            forget(key);
        } else if (key.kind() == Kind.ENTRY && whole.isPresent()) {
            documents.chunksOf(key).forEach(held -> documents.accept(held, null));
            LogEntry entry = LogEntry.from(whole.get());
            add(entry);
            if (entry.deletes()) {
                waiters.check(key.network());
            }
        } else if (whole.isPresent()) {
            review(key.network());
            waiters.check(key.network());
        }
    }

    private synchronized void add(LogEntry entry) {
        Backlog backlog = backlogs.computeIfAbsent(entry.network(), name -> new Backlog(entry));
        backlog.add(entry);
        if (backlog.head().deletes()
                || shownRevision(entry.network()) < backlog.head().born()) {
            shown.remove(entry.network());
        }
    }

    /** The last trace of a deleted fork has gone. */
    private synchronized void forget(DocumentKey entry) {
        Backlog backlog = backlogs.get(entry.network());
        if (backlog != null && backlog.head().deletes() && backlog.head().revision() == entry.revision()) {
            backlogs.remove(entry.network());
            unreadable.remove(entry.network());
        }
    }

    private void open() {
        List<String> names;
        synchronized (this) {
            names = List.copyOf(backlogs.keySet());
        }
        names.forEach(name -> next(name).ifPresent(this::assemble));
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

    private synchronized void review(String name) {
        if (ready && !assemblers.isShutdown()) {
            next(name)
                    .ifPresent(complete -> assemblers.execute(() -> {
                        assemble(complete);
                        review(name);
                    }));
        }
    }

    private record Complete(JobInput input, List<Document> results) {}

    /** Claims the newest revision that is complete and not shown, unless one of this network is being assembled. */
    private synchronized Optional<Complete> next(String name) {
        LogEntry head = liveHead(name).orElse(null);
        if (head == null || assembling.containsKey(name)) {
            return Optional.empty();
        }
        long skipped = unreadable.containsKey(name) ? unreadable.get(name).revision() : 0;
        long first = Math.max(head.born(), Math.max(shownRevision(name), skipped) + 1);
        Optional<Complete> newest = documents.between(name, Kind.DISPATCH, first, Long.MAX_VALUE).stream()
                .flatMap(dispatch -> complete(name, dispatch.key().revision()).stream())
                .reduce((older, newer) -> newer);
        newest.ifPresent(
                claimed -> assembling.put(name, claimed.input().dispatch().revision()));
        return newest;
    }

    private Optional<Complete> complete(String name, long revision) {
        List<Document> results = documents.between(name, Kind.RESULT, revision, revision);
        return JobInput.find(documents, name, revision)
                .filter(input -> input.dispatch().shards() == results.size())
                .map(input -> new Complete(input, results));
    }

    private void assemble(Complete complete) {
        Dispatch dispatch = complete.input().dispatch();
        try {
            show(new Shown(complete.input(), complete.results()));
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.errorf(fault, "Revision %d of %s cannot be shown", dispatch.revision(), dispatch.network());
            synchronized (this) {
                unreadable.put(
                        dispatch.network(),
                        new Status.Failure(
                                dispatch.revision(), "its results cannot be read: " + DeadLetters.reason(fault)));
            }
        } finally {
            synchronized (this) {
                assembling.remove(dispatch.network());
                notifyAll();
            }
        }
        waiters.check(dispatch.network());
    }

    private synchronized void show(Shown report) {
        String name = report.name();
        Backlog backlog = backlogs.get(name);
        if (backlog == null
                || backlog.head().deletes()
                || report.revision() < backlog.head().born()) {
            return;
        }
        if (ready && backlog.head().fork() == null) {
            backlog.waitingSince()
                    .ifPresent(since -> latency.record(Duration.ofMillis(System.currentTimeMillis() - since)));
        }
        backlog.reported(report.revision());
        shown.put(name, report);
        documents.between(name, Kind.RESULT, 0, report.revision() - 1).forEach(old -> documents.release(old.key()));
    }
}
