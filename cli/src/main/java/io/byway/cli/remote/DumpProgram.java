package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.formats.Contents;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The user's command that prints the network. Its arguments may hold a password, so messages name only the program. */
record DumpProgram(List<String> command, Duration timeout) {
    private static final int MAX_COMPLAINT_BYTES = 2_000;

    String program() {
        return command.get(0);
    }

    /** All that it printed, if it succeeded in time. */
    byte[] run() throws IOException, InterruptedException {
        long deadline = System.nanoTime() + timeout.toNanos();
        Process process = start();
        try {
            process.getOutputStream().close();
            Future<byte[]> output = background(() -> Contents.of(program(), process.getInputStream()));
            Future<String> complaint = background(() -> lastLine(process.getErrorStream()));
            byte[] printed = output.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
                throw new TimeoutException();
            }
            if (process.exitValue() != 0) {
                throw new IOException(program() + " ended with status " + process.exitValue() + briefly(complaint));
            }
            return printed;
        } catch (TimeoutException slow) {
            throw new IOException(program() + " took over " + timeout.toMillis() / 1000.0 + " s (--timeout)", slow);
        } catch (ExecutionException unread) {
            throw new IOException(String.valueOf(unread.getCause()), unread);
        } finally {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private Process start() {
        try {
            return new ProcessBuilder(command).start();
        } catch (IOException fault) {
            throw new BadInputException(
                    fault.getMessage() + "; give the program and its arguments as separate words after --", fault);
        }
    }

    /** Something that the command left behind, such as ssh's control master, can hold its error stream open. */
    private static String briefly(Future<String> complaint) throws InterruptedException {
        try {
            return complaint.get(1, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException unavailable) {
            return "";
        }
    }

    private static String lastLine(InputStream errors) throws IOException {
        try (errors) {
            String first = new String(errors.readNBytes(MAX_COMPLAINT_BYTES), UTF_8);
            errors.transferTo(OutputStream.nullOutputStream());
            return first.strip()
                    .lines()
                    .reduce((earlier, later) -> later)
                    .map(line -> ": " + line.replaceAll("\\p{Cc}", "?"))
                    .orElse("");
        }
    }

    private static <T> Future<T> background(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "byway-probe");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
