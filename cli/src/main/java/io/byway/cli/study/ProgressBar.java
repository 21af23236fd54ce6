package io.byway.cli.study;

import io.byway.cli.output.StatusLine;
import io.byway.optimizer.Progress;
import java.io.PrintWriter;
import java.util.Locale;

/** A study's progress: one line that is redrawn on a terminal, and otherwise a new line every few seconds. */
final class ProgressBar implements AutoCloseable {

    private static final double SECONDS_BETWEEN_LINES = 2;

    private final PrintWriter err;
    private final boolean terminal;
    private double nextLine = 1;
    private final StatusLine status;

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
        status = new StatusLine(err);
    }

    void show(Progress progress) {
        String line = line(progress);
        if (terminal) {
            status.show(line);
        } else if (progress.seconds() >= nextLine) {
            err.println(line);
            nextLine = progress.seconds() + Math.max(SECONDS_BETWEEN_LINES, progress.seconds() / 10);
        }
        err.flush();
    }

    @Override
    public void close() {
        status.close();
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

        return String.format(
                Locale.ROOT,
                "%s %3.0f s  %s  %,d tried",
                StatusLine.bar(progress.done()),
                progress.seconds(),
                progress.withinLimit() ? best(progress) : "MLU limit not met yet",
                progress.evaluations());
    }
}
