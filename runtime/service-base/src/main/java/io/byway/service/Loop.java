package io.byway.service;

import java.time.Duration;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A named thread that repeats a step until it is closed. A step that fails is logged, and tried again after a pause. */
public final class Loop implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofMillis(500);
    private static final Duration STOP_TIME = Duration.ofSeconds(5);

    /** Several times the longest wait for Kafka, so that an outage never looks like a hang. */
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(5);

    /** Those of this process that have been started and not closed. */
    private static final Set<Loop> OPEN = ConcurrentHashMap.newKeySet();

    public interface Step {
        void run() throws Exception;
    }

    private final Thread thread;
    private volatile boolean closed;
    private volatile @Nullable Duration longestSilence;
    private volatile long lastBeat = System.nanoTime();

    public Loop(String name, Step step) {
        thread = new Thread(() -> repeat(step), "byway-" + name);
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, fault) -> LOG.errorf(fault, "%s has died", dead.getName()));
    }

    /** Why each loop that should be running has stopped for good, by the name of its thread. */
    public static Map<String, String> stopped() {
        Map<String, String> reasons = new TreeMap<>();
        for (Loop loop : OPEN) {
            Duration limit = loop.longestSilence;
            Duration silence = Duration.ofNanos(System.nanoTime() - loop.lastBeat);
            if (!loop.thread.isAlive() && !loop.closed) {
                reasons.put(loop.thread.getName(), "has died; the log has the cause");
            } else if (limit != null && silence.compareTo(limit) > 0) {
                reasons.put(loop.thread.getName(), "has made no progress for " + silence.toSeconds() + " seconds");
            }
        }
        return reasons;
    }

    /** Counts as stopped if it hangs. A step that lasts long must then call {@link #beat} as it goes. */
    public Loop vital() {
        return vital(LONGEST_SILENCE);
    }

    Loop vital(Duration longestSilence) {
        this.longestSilence = longestSilence;
        return this;
    }

    public void beat() {
        lastBeat = System.nanoTime();
    }

    public void start() {
        beat();
        thread.start();
        OPEN.add(this);
    }

    public boolean closed() {
        return closed;
    }

    /** Interrupts the step and waits briefly for it to end. */
    @Override
    public void close() {
        closed = true;
        OPEN.remove(this);
        thread.interrupt();
        try {
            thread.join(STOP_TIME.toMillis());
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void repeat(Step step) {
        String lastFault = "";
        while (!closed) {
            beat();
            try {
                step.run();
                lastFault = "";
            } catch (Exception | OutOfMemoryError fault) {
                if (!closed && !fault.toString().equals(lastFault)) {
                    LOG.warnf("%s will try again: %s", thread.getName(), fault);
                    LOG.debug("The cause", fault);
                }
                lastFault = fault.toString();
                pause();
            }
        }
    }

    private void pause() {
        try {
            Thread.sleep(closed ? 0 : PAUSE_AFTER_FAULT.toMillis());
        } catch (InterruptedException stopping) {
            // Only close() interrupts, and the loop is about to see that.
        }
    }
}
