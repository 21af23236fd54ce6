package io.byway.cli.study;

import io.byway.optimizer.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** A study's progress: one line that is redrawn on a terminal, and otherwise a new line every few seconds. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 20;
    private static final double SECONDS_BETWEEN_LINES = 2;

    private final PrintWriter err;
    private final boolean terminal;
    private double nextLine = 1;
    private int drawn;

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    void show(Progress progress) {
        String line = line(progress);
        if (terminal) {
            err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            drawn = line.length();
        } else if (progress.seconds() >= nextLine) {
            err.println(line);
            nextLine = progress.seconds() + Math.max(SECONDS_BETWEEN_LINES, progress.seconds() / 10);
        }
        err.flush();
    }

    @Override
    public void close() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
        }
    }

    private static String best(Progress progress) {
        if (progress.coverage() != null) {
            return "best coverage " + StudyText.share(progress.coverage());
        }
        return progress.peakMlu() != null
                ? String.format(Locale.ROOT, "lowest peak MLU %.4f", progress.peakMlu())
                : String.format(Locale.ROOT, "best cost %.4f of today's", progress.relativeCost());
    }

    private static String line(Progress progress) {
        int filled = (int) (WIDTH * progress.done());
        return String.format(
                Locale.ROOT,
                "[%s%s] %3.0f s  %s  %,d tried",
                "#".repeat(filled),
                ".".repeat(WIDTH - filled),
                progress.seconds(),
                progress.withinLimit() ? best(progress) : "MLU limit not met yet",
                progress.evaluations());
    }
}
