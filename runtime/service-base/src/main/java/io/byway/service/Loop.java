package io.byway.service;

import java.time.Duration;
import org.jboss.logging.Logger;

/** A named thread that repeats a step until it is closed. A step that fails is logged, and tried again after a pause. */
public final class Loop implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Loop.class);
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofMillis(500);
    private static final Duration STOP_TIME = Duration.ofSeconds(5);

    public interface Step {
        void run() throws Exception;
    }

    private final Thread thread;
    private volatile boolean closed;

    public Loop(String name, Step step) {
        thread = new Thread(() -> repeat(step), "byway-" + name);
        thread.setDaemon(true);
    }

    public void start() {
        thread.start();
    }

    public boolean closed() {
        return closed;
    }

    /** Interrupts the step and waits briefly for it to end. */
    @Override
    public void close() {
        closed = true;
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
