package io.byway.engine;

import io.byway.model.BadInputException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs numbered tasks on a few threads, the caller's among them. Interrupting the caller cancels the rest. */
record Workers(int threads, Meter meter) {
    /** Hears of the start of each run, and of each task that ends, on the thread that ran it. */
    @FunctionalInterface
    interface Meter {
        void advanced(int done, int total);
    }

    Workers(int threads) {
        this(threads, (done, total) -> {});
    }

    Workers {
        if (threads < 1) {
            throw new BadInputException("the number of threads must be at least 1, not " + threads);
        }
    }

    void run(int count, IntConsumer task) {
        run(count, () -> task);
    }

    /** Each thread gets a task of its own from the supplier, and so can keep working space in it. */
    void run(int count, Supplier<IntConsumer> tasks) {
        meter.advanced(0, count);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<Throwable> fault = new AtomicReference<>();
        Runnable loop = () -> {
            try {
                IntConsumer task = tasks.get();
                for (int i = next.getAndIncrement(); i < count && fault.get() == null; i = next.getAndIncrement()) {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("the analysis was interrupted");
                    }
                    task.accept(i);
                    meter.advanced(done.incrementAndGet(), count);
                }
            } catch (RuntimeException | Error thrown) {
                fault.compareAndSet(null, thrown);
            }
        };
        List<Thread> others = IntStream.range(1, Math.min(threads, count))
                .mapToObj(i -> new Thread(loop, "byway-engine-" + i))
                .toList();
        others.forEach(Thread::start);
        loop.run();
        others.forEach(Workers::await);
        if (fault.get() instanceof Error error) {
            throw error;
        }
        if (fault.get() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** The thread has at most one task left, and must not outlive the run. */
    private static void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException again) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
