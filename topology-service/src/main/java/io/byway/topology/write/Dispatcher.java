package io.byway.topology.write;

import static java.util.Objects.requireNonNull;

import io.byway.engine.EngineVersion;
import io.byway.engine.Plan;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.DocumentKey;
import io.byway.messages.Job;
import io.byway.messages.KnownResults;
import io.byway.messages.LogEntry;
import io.byway.messages.Receipt;
import io.byway.messages.Snapshots;
import io.byway.messages.StoredTopology;
import io.byway.messages.UnreadableRecordException;
import io.byway.model.BadInputException;
import io.byway.service.http.ProblemException;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.NetworkState;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Gives revisions to the workers, one at a time for each network. Whatever changes meanwhile goes out as a single
 * revision once the last one is finished. So a storm builds no queue, every revision that is started is reported, and
 * the newest waits for at most one other.
 *
 * <p>A revision whose content was computed lately gets no jobs, and is reported from those results. If only its
 * traffic is new, its jobs compute only what depends on that.
 *
 * <p>After an upgrade of the engine, each network gets a revision without a change, so that it is computed again.
 */
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    /** Bounds the log that a new replica must replay while no worker takes revisions. */
    private static final int CHECKPOINT_EVERY = 1_000;

    /** Jobs can expire from their topic while there are no workers. The wait doubles with each repeat. */
    private static final Duration FIRST_REPEAT = Duration.ofMinutes(10);

    /** How long a network whose jobs killed their workers is kept from killing more, unless an operator steps in. */
    private static final Duration QUARANTINE = Duration.ofMinutes(30);

    /** While old workers still run, a network is computed again after this long, and then ever less often. */
    private static final Duration FIRST_RENEWAL = Duration.ofSeconds(4);

    /** An old worker that cannot read a new plan drops the job without a receipt, so the wait is then short. */
    private static final Duration FIRST_REPEAT_AFTER_UPGRADE = Duration.ofSeconds(15);

    private static final int MOST_DOUBLINGS = 6;

    /** Since when a dispatch has had these receipts, and how often its jobs were repeated meanwhile. */
    private record Wait(long revision, int receipts, Instant since, int repeats) {}

    private final Catalog catalog;
    private final Producer<String, byte[]> producer;
    private final int engine;
    private final InstantSource clock;
    private final Map<String, Wait> waits = new HashMap<>();

    /** The networks whose last finished dispatch was outdated, and how often each has been computed again for that. */
    private final Map<String, Integer> renewals = new HashMap<>();

    /** Networks that go from one known state to another have no worker to set their pace, so they rest until then. */
    private final Map<String, Instant> resting = new HashMap<>();

    private final Map<String, Integer> nextPartition = new HashMap<>();

    Dispatcher(Catalog catalog, Producer<String, byte[]> producer) {
        this(catalog, producer, EngineVersion.current(), InstantSource.system());
    }

    Dispatcher(Catalog catalog, Producer<String, byte[]> producer, int engine, InstantSource clock) {
        this.engine = engine;
        this.clock = clock;
        this.catalog = catalog;
        this.producer = producer;
    }

    /** The networks whose rest is over, which must be reviewed now. */
    List<String> rested() {
        List<String> due = resting.entrySet().stream()
                .filter(rest -> !rest.getValue().isAfter(clock.instant()))
                .map(Map.Entry::getKey)
                .toList();
        due.forEach(resting::remove);
        return due;
    }

    void review(String name, Batch batch) {
        LogEntry head = batch.head(name).filter(found -> !found.deletes()).orElse(null);
        if (head == null) {
            waits.remove(name);
            renewals.remove(name);
            return;
        }
        try {
            DispatchProgress last = catalog.progress(name, head.born()).orElse(null);
            if (last != null && renewalDue(last, head)) {
                batch.recompute(name, "upgrade");
                renewals.merge(name, 1, Integer::sum);
                dispatch(batch.get(name), last, batch);
            } else if (last == null || mayFollow(last, head, batch)) {
                dispatch(batch.get(name), last, batch);
            } else if (head.revision() - catalog.checkpoint(name) >= CHECKPOINT_EVERY) {
                batch.checkpoint(batch.get(name));
            }
        } catch (ProblemException | BadInputException | UnreadableRecordException fault) {
            LOG.warnf("Network %s cannot be computed: %s", name, fault.getMessage());
        }
    }

    /** Whether an older engine had a hand in the network's last dispatch, and no change is going to replace that. */
    private boolean renewalDue(DispatchProgress last, LogEntry head) {
        if (!last.complete() && last.failure().isEmpty()) {
            return false;
        }
        if (!last.outdated(engine)) {
            renewals.remove(head.network());
            return false;
        }
        int earlier = renewals.computeIfAbsent(head.network(), name -> 0);
        return head.revision() == last.dispatch().revision()
                && (last.dispatch().engine() < engine
                        || quietFor(last).compareTo(doubled(FIRST_RENEWAL, earlier)) >= 0);
    }

    private static Duration doubled(Duration first, int times) {
        return first.multipliedBy(1L << Math.min(times, MOST_DOUBLINGS));
    }

    private boolean mayFollow(DispatchProgress last, LogEntry head, Batch batch) {
        Receipt failure = last.failure().orElse(null);
        if (failure == null && !last.complete()) {
            repeatIfStalled(last, batch);
            return false;
        }
        boolean quarantined = failure != null
                && failure.outcome() == Receipt.Outcome.CRASHED
                && batch.onlyChangedSince(head.network(), last.dispatch().revision())
                && quietFor(last).compareTo(QUARANTINE) < 0;
        return !quarantined
                && !resting.containsKey(head.network())
                && head.revision() > last.dispatch().revision();
    }

    private void dispatch(NetworkState state, @Nullable DispatchProgress last, Batch batch) {
        LogEntry head = state.head();
        Plan plan = head.settings().plan(state.described());
        Workload workload = new Workload(head.size(), plan);
        long previous = last == null
                ? 0
                : last.reportable()
                        ? last.dispatch().revision()
                        : last.dispatch().previous();
        int shards = workload.shards(partitions(workload.topic()));
        batch.checkpoint(state);
        String topology = batch.digest(DocumentKey.of(state.name(), DocumentKey.Kind.TOPOLOGY, state.revision()));
        String content = KnownResults.content(
                topology,
                batch.digest(DocumentKey.of(state.name(), DocumentKey.Kind.DEMANDS, head.demandsRevision())),
                plan,
                shards,
                engine);
        List<KnownResults> known = last == null ? List.of() : known(last, batch);
        Dispatch dispatch = new Dispatch(
                state.name(),
                state.revision(),
                head.at(),
                head.demandsRevision(),
                head.size(),
                plan,
                shards,
                previous,
                engine,
                known.stream()
                        .filter(old -> old.content().equals(content))
                        .findAny()
                        .orElseGet(() -> new KnownResults(
                                content, state.revision(), tables(state, topology, plan, shards, known))),
                known.stream()
                        .filter(old -> !old.content().equals(content))
                        .limit(workload.statesKept())
                        .toList());
        if (dispatch.reusesResults() && last != null && last.dispatch().reusesResults()) {
            resting.put(state.name(), clock.instant().plus(workload.rest()));
        }
        batch.store(dispatch.toDocument());
        send(new DispatchProgress(dispatch, List.of()), batch);
    }

    /** Known tables that fit the state, or else its own. */
    private KnownResults.Tables tables(
            NetworkState state, String topologyDigest, Plan plan, int shards, List<KnownResults> known) {
        StoredTopology input = state.stored().forTables();
        String digest = input.equals(state.stored())
                ? topologyDigest
                : Snapshots.ofTopology(state.name(), state.revision(), input).digest();
        String content = KnownResults.Tables.content(digest, plan, engine);
        return known.stream()
                .flatMap(old -> Stream.ofNullable(old.tables()))
                .filter(old -> old.content().equals(content))
                .findFirst()
                .orElseGet(() -> new KnownResults.Tables(content, state.revision(), shards));
    }

    /**
     * The results that the next dispatch may use, the last used first. Each dispatch hands these on to the next, so one
     * that has been dropped, and may be on its way out of Kafka, never comes back. A recompute drops them all.
     */
    private List<KnownResults> known(DispatchProgress last, Batch batch) {
        Dispatch dispatch = last.dispatch();
        if (batch.recomputedSince(dispatch.network(), dispatch.revision())) {
            return List.of();
        }
        Stream<KnownResults> own =
                Stream.ofNullable(last.reportable() && !last.outdated(engine) ? dispatch.results() : null);
        return Stream.concat(own, dispatch.kept().stream()).toList();
    }

    private void repeatIfStalled(DispatchProgress progress, Batch batch) {
        Wait wait = waitFor(progress);
        boolean upgrading = renewals.containsKey(progress.dispatch().network());
        Duration patience = doubled(upgrading ? FIRST_REPEAT_AFTER_UPGRADE : FIRST_REPEAT, wait.repeats());
        if (quietFor(progress).compareTo(patience) > 0) {
            waits.put(
                    progress.dispatch().network(),
                    new Wait(wait.revision(), wait.receipts(), clock.instant(), wait.repeats() + 1));
            send(progress, batch);
        }
    }

    private Duration quietFor(DispatchProgress progress) {
        return Duration.between(waitFor(progress).since(), clock.instant());
    }

    private Wait waitFor(DispatchProgress progress) {
        Wait fresh =
                new Wait(progress.dispatch().revision(), progress.receipts().size(), clock.instant(), 0);
        return requireNonNull(waits.merge(
                progress.dispatch().network(),
                fresh,
                (old, next) -> old.revision() == next.revision() && old.receipts() == next.receipts() ? old : next));
    }

    /** Round robin, because hashing a few dozen jobs would leave some workers twice the work of others. */
    private void send(DispatchProgress progress, Batch batch) {
        String topic = Workload.of(progress.dispatch()).topic();
        int partitions = partitions(topic);
        for (Job job : progress.open()) {
            int partition = requireNonNull(nextPartition.merge(topic, 0, (last, first) -> (last + 1) % partitions));
            batch.send(new ProducerRecord<>(topic, partition, job.network(), job.toBytes()));
        }
    }

    private int partitions(String topic) {
        return producer.partitionsFor(topic).size();
    }
}
