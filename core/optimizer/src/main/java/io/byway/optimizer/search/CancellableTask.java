package io.byway.optimizer.search;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs long work on a thread of its own, so that the calling thread is free to report on it and to stop it. */
public final class CancellableTask {
    private static final long TICK_MILLIS = 50;

    private CancellableTask() {}

    /**
     * Returns once the work has ended, and never leaves it running.
     *
     * @param tick runs on the calling thread, often
     * @param stop makes the work end soon; used when the caller is interrupted or a tick fails
     */
    public static void run(Runnable work, Runnable tick, Runnable stop) {
        CompletableFuture<Void> running =
                CompletableFuture.runAsync(work, task -> daemon(task).start());
        boolean interrupted = false;
        try {
            while (!running.isDone()) {
                try {
                    running.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillRunning) {
                    tick.run();
                } catch (InterruptedException interruption) {
                    interrupted = true;
                    stop.run();
                } catch (ExecutionException failed) {
                    throw unwrap(failed);
                }
            }
            running.join();
        } catch (CompletionException failed) {
            throw unwrap(failed);
        } finally {
            if (!running.isDone()) {
                stop.run();
                running.handle((done, fault) -> true).join();
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    public static Thread daemon(Runnable task) {
        Thread thread = new Thread(task, "byway-search");
        thread.setDaemon(true);
        return thread;
    }

    /** What another thread threw, to be thrown here as it was. */
    public static RuntimeException unwrap(Exception wrapper) {
        if (wrapper.getCause() instanceof Error error) {
            throw error;
        }
        return wrapper.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapper);
    }
}
