package io.byway.cli.output;

import io.byway.engine.Analysis;
import java.io.PrintWriter;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** How far long work has come, and the time left in its present step. Shown only on a terminal, and only after a second. */
public final class WorkProgress implements Analysis.Listener, AutoCloseable {
    private static final long SECOND = 1_000_000_000;
    private static final long BETWEEN_DRAWS = SECOND / 5;

    private final @Nullable StatusLine line;
    private final LongSupplier nanoTime;
    private long nextDraw;
    private long stepStarted;

    public WorkProgress(PrintWriter err) {
        this(StatusLine.onTerminal() ? new StatusLine(err) : null, System::nanoTime);
    }

    WorkProgress(@Nullable StatusLine line, LongSupplier nanoTime) {
        this.line = line;
        this.nanoTime = nanoTime;
        stepStarted = nanoTime.getAsLong();
        nextDraw = stepStarted + SECOND;
    }

    @Override
    public synchronized void advanced(String step, int done, int total) {
        long now = nanoTime.getAsLong();
        if (done == 0) {
            stepStarted = now;
        }
        if (line == null || now - nextDraw < 0) {
            return;
        }
        nextDraw = now + BETWEEN_DRAWS;
        double share = done / (double) Math.max(1, total);
        // The first moments of a step run cold, and say little of the rest.
        String left = done == 0 || now - stepStarted < SECOND
                ? ""
                : ", " + time((now - stepStarted) * (1 - share) / share / SECOND) + " left";
        line.show(StatusLine.bar(share) + " " + (int) (100 * share) + "% of " + step + left);
    }

    @Override
    public synchronized void close() {
        if (line != null) {
            line.close();
        }
    }

    private static String time(double seconds) {
        return seconds < 100 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
    }
}
