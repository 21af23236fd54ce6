package io.byway.topology.write;

import static java.util.Objects.requireNonNull;

import io.byway.engine.EngineVersion;
import io.byway.engine.Plan;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Job;
import io.byway.messages.LogEntry;
import io.byway.messages.Receipt;
import io.byway.messages.UnreadableRecordException;
import io.byway.model.BadInputException;
import io.byway.service.http.ProblemException;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.NetworkState;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Gives revisions to the workers, one at a time for each network. Whatever changes meanwhile goes out as a single
 * revision once the last one is finished. So a storm builds no queue, every revision that is started is reported, and
 * the newest waits for at most one other.
 */
final class Dispatcher {
    private static final Logger LOG = Logger.getLogger(Dispatcher.class);

    /** Bounds the log that a new replica must replay while no worker takes revisions. */
    private static final int CHECKPOINT_EVERY = 1_000;

    /** Jobs can expire from their topic while there are no workers. The wait doubles with each repeat. */
    private static final Duration FIRST_REPEAT = Duration.ofMinutes(10);

    /** How long a network whose jobs killed their workers is kept from killing more, unless an operator steps in. */
    private static final Duration QUARANTINE = Duration.ofMinutes(30);

    /** Since when a dispatch has had these receipts, and how often its jobs were repeated meanwhile. */
    private record Watch(long revision, int receipts, Instant since, int repeats) {}

    private final Catalog catalog;
    private final Producer<String, byte[]> producer;
    private final Map<String, Watch> watches = new HashMap<>();
    private final Map<String, Integer> nextPartition = new HashMap<>();

    Dispatcher(Catalog catalog, Producer<String, byte[]> producer) {
        this.catalog = catalog;
        this.producer = producer;
    }

    void review(String name, Batch batch) {
        LogEntry head = batch.head(name).filter(found -> !found.deletes()).orElse(null);
        if (head == null) {
            watches.remove(name);
            return;
        }
        try {
            DispatchProgress last = catalog.progress(name, head.born()).orElse(null);
            if (last == null || mayFollow(last, head, batch)) {
                dispatch(batch.get(name), last, batch);
            } else if (head.revision() - catalog.checkpoint(name) >= CHECKPOINT_EVERY) {
                batch.checkpoint(batch.get(name));
            }
        } catch (ProblemException | BadInputException | UnreadableRecordException fault) {
            LOG.warnf("Network %s cannot be computed: %s", name, fault.getMessage());
        }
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
        return !quarantined && head.revision() > last.dispatch().revision();
    }

    private void dispatch(NetworkState state, @Nullable DispatchProgress last, Batch batch) {
        LogEntry head = state.head();
        Plan plan = head.settings().plan(state.topology());
        Workload workload = new Workload(head.size(), plan);
        long previous = last == null
                ? 0
                : last.complete() ? last.dispatch().revision() : last.dispatch().previous();
        Dispatch dispatch = new Dispatch(
                state.name(),
                state.revision(),
                head.at(),
                head.demandsRevision(),
                head.size(),
                plan,
                workload.shards(partitions(workload.topic())),
                previous,
                EngineVersion.current());
        batch.checkpoint(state);
        batch.store(dispatch.toDocument());
        send(new DispatchProgress(dispatch, List.of()), batch);
    }

    private void repeatIfStalled(DispatchProgress progress, Batch batch) {
        Watch watch = watch(progress);
        if (quietFor(progress).compareTo(FIRST_REPEAT.multipliedBy(1L << Math.min(watch.repeats(), 6))) > 0) {
            watches.put(
                    progress.dispatch().network(),
                    new Watch(watch.revision(), watch.receipts(), Instant.now(), watch.repeats() + 1));
            send(progress, batch);
        }
    }

    private Duration quietFor(DispatchProgress progress) {
        return Duration.between(watch(progress).since(), Instant.now());
    }

    private Watch watch(DispatchProgress progress) {
        Watch fresh =
                new Watch(progress.dispatch().revision(), progress.receipts().size(), Instant.now(), 0);
        return requireNonNull(watches.merge(
                progress.dispatch().network(),
                fresh,
                (old, next) -> old.revision() == next.revision() && old.receipts() == next.receipts() ? old : next));
    }

    /** Round robin, because hashing a few dozen jobs would leave some workers twice the work of others. */
    private void send(DispatchProgress progress, Batch batch) {
        String topic =
                new Workload(progress.dispatch().size(), progress.dispatch().plan()).topic();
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
