package io.byway.metrics.reports;

import io.byway.service.kafka.DeadLetters;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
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
    private final Consumer<List<CompleteResults>> show;
    private final Consumer<String> finished;
    private final Map<String, Long> assembling = new HashMap<>();

    /**
     * @param show gets the revisions that were passed over, oldest first, and last the assembled one
     * @param finished hears of each network whose assembly has ended, well or badly
     */
    Assembler(ReportStore store, Executor threads, Consumer<List<CompleteResults>> show, Consumer<String> finished) {
        this.store = store;
        this.threads = threads;
        this.show = show;
        this.finished = finished;
    }

    /** Starts on the network's newest complete revision, unless it is shown or another is being assembled. */
    void review(String name) {
        claim(name)
                .ifPresent(claimed -> threads.execute(() -> {
                    assemble(name, claimed);
                    review(name);
                }));
    }

    /** The same, on the caller's thread. */
    void assembleNow(String name) {
        claim(name).ifPresent(claimed -> assemble(name, claimed));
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

    static CompleteResults newest(List<CompleteResults> revisions) {
        return revisions.get(revisions.size() - 1);
    }

    private synchronized Optional<List<CompleteResults>> claim(String name) {
        List<CompleteResults> candidates = assembling.containsKey(name) ? List.of() : store.candidates(name);
        if (candidates.isEmpty()) {
            return Optional.empty();
        }
        assembling.put(name, newest(candidates).revision());
        return Optional.of(candidates);
    }

    private void assemble(String name, List<CompleteResults> claimed) {
        CompleteResults newest = newest(claimed);
        try {
            newest.assemble();
            show.accept(claimed);
        } catch (RuntimeException | OutOfMemoryError fault) {
            LOG.errorf(fault, "Revision %d of %s cannot be shown", newest.revision(), name);
            store.cannotShow(name, newest.revision(), DeadLetters.reason(fault));
        } finally {
            synchronized (this) {
                assembling.remove(name);
                notifyAll();
            }
        }
        finished.accept(name);
    }
}
