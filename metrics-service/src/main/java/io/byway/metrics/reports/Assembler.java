package io.byway.metrics.reports;

import io.byway.service.kafka.DeadLetters;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jboss.logging.Logger;

/** Decodes complete results into reports, one revision of a network at a time, and always its newest. Thread-safe. */
final class Assembler {
    private static final Logger LOG = Logger.getLogger(Assembler.class);

    private final ReportStore store;
    private final Executor threads;
    private final Consumer<ComputedRevision> show;
    private final Consumer<String> finished;
    private final Map<String, Long> assembling = new HashMap<>();

    /** @param finished hears of each network whose assembly has ended, well or badly */
    Assembler(ReportStore store, Executor threads, Consumer<ComputedRevision> show, Consumer<String> finished) {
        this.store = store;
        this.threads = threads;
        this.show = show;
        this.finished = finished;
    }

    /** Starts on the network's newest complete revision, unless it is shown or another is being assembled. */
    void review(String name) {
        claim(name)
                .ifPresent(newest -> threads.execute(() -> {
                    assemble(name, newest);
                    review(name);
                }));
    }

    /** The same, on the caller's thread. */
    void assembleNow(String name) {
        claim(name).ifPresent(newest -> assemble(name, newest));
    }

    /** Waits for the assembly that is running or due, but not for any after it. */
    synchronized void await(String name, Duration patience) throws InterruptedException {
        review(name);
        Long revision = assembling.get(name);
        long deadline = System.nanoTime() + patience.toNanos();
        while (revision != null && revision.equals(assembling.get(name)) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
    }

    private synchronized Optional<CompleteResults> claim(String name) {
        if (assembling.containsKey(name)) {
            return Optional.empty();
        }
        Optional<CompleteResults> newest = store.candidates(name).stream().reduce((older, newer) -> newer);
        newest.ifPresent(claimed -> assembling.put(name, claimed.revision()));
        return newest;
    }

    private void assemble(String name, CompleteResults results) {
        try {
            show.accept(results.assemble());
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.errorf(fault, "Revision %d of %s cannot be shown", results.revision(), name);
            store.cannotShow(name, results.revision(), DeadLetters.reason(fault));
        } finally {
            synchronized (this) {
                assembling.remove(name);
                notifyAll();
            }
        }
        finished.accept(name);
    }
}
