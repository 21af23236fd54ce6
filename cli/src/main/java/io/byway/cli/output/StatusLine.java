package io.byway.cli.output;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** One line of a terminal's standard error that is redrawn in place, and wiped when it is closed. */
public final class StatusLine implements AutoCloseable {
    private static final int BAR_WIDTH = 20;

    private final PrintWriter err;
    private int drawn;

    public StatusLine(PrintWriter err) {
        this.err = err;
    }

    /** Java's console is absent whenever the output is redirected, so where the system can tell, it is asked. */
    @SuppressWarnings("SystemConsoleNull") // JDK 22 to 24 always have a console; the line is then redrawn in logs too.
    public static boolean onTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException unknown) {
            return System.console() != null;
        }
    }

    /** {@code done} runs from 0 to 1. */
    public static String bar(double done) {
        int filled = (int) (BAR_WIDTH * Math.min(1, done));
        return "[" + "#".repeat(filled) + ".".repeat(BAR_WIDTH - filled) + "]";
    }

    public void show(String line) {
        err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
        err.flush();
        drawn = line.length();
    }

    @Override
    public void close() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }
}
