package io.byway.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.cli.options.Durations;
import io.byway.cli.options.OperatorData;
import io.byway.cli.output.ExitCode;
import io.byway.formats.Contents;
import io.byway.formats.ReadOptions;
import io.byway.formats.inventory.Inventory;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code byway watch}. */
@Command(
        name = "watch",
        customSynopsis = "byway watch --network=NAME [OPTIONS] [-- COMMAND...]",
        description = {
            "Keeps a network in step with a router.",
            "Runs COMMAND again and again, and sends a running Byway what has changed."
        },
        footer = {
            "  byway watch --network core -- vtysh -c 'show isis database detail'",
            "  byway watch --network core --every 30s -- ssh r1 show isis database extensive",
            "  byway watch --network core --prometheus http://prometheus:9090 --peak 7d"
        })
public final class WatchCommand implements Callable<Integer> {
    private static final Duration LEAST_PATIENCE = Duration.ofMinutes(1);
    private static final int MISSED_READS = 3;

    @Mixin
    private ServiceOptions target = new ServiceOptions();

    @Option(names = "--every", paramLabel = "TIME", description = "The time between reads. Default: 2s.")
    private String every = "2s";

    @Option(names = "--timeout", paramLabel = "TIME", description = "How long one read may take. Default: 30s.")
    private String timeout = "30s";

    @Option(
            names = "--stale-after",
            paramLabel = "TIME",
            description = "Reports turn stale after so long without a good read. Default: three reads, at least 1m.")
    private @Nullable String staleAfter;

    @Option(names = "--once", description = "Read once and exit, as from cron.")
    private boolean once;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Default: detected from the output.")
    private @Nullable String format;

    @Option(
            names = "--area",
            paramLabel = "AREA",
            description = "The area, level, instance or topology, or all. Default: the largest in the first read.")
    private @Nullable String area;

    @Mixin
    private OperatorData data = new OperatorData();

    @Mixin
    private PrometheusOptions prometheus = new PrometheusOptions();

    @Parameters(
            paramLabel = "COMMAND",
            description = "After --. It runs without a shell. With --prometheus it may be left out.")
    private List<String> command = List.of();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Duration interval = duration("--every", every);
        Duration limit = duration("--timeout", timeout);
        Consumer<String> news = line -> say(out, line);
        Consumer<String> warnings = line -> say(err, line);
        RemoteNetwork remote = new RemoteNetwork(target.client(), target.network(), patience(interval));
        RateFeed rates = prometheus
                .settings(limit)
                .map(settings -> new RateFeed(settings, remote, news, warnings))
                .orElse(null);
        if (command.isEmpty() && rates == null) {
            throw new BadInputException("give the COMMAND that prints the network, after --");
        }
        Inventory inventory = data.inventory(Contents::of, err);
        Optional<byte[]> counters = data.counters().map(Contents::of);
        Watcher watcher = command.isEmpty()
                ? null
                : new Watcher(new DumpProgram(command, limit), ReadOptions.parse(format, area), remote, news, warnings);
        if (watcher != null) {
            watcher.start();
        }
        if (!inventory.isEmpty()) {
            report("inventory", remote.putInventory(inventory), warnings);
        }
        if (counters.isPresent()) {
            report("counters", remote.putCounters(counters.get(), ""), warnings);
        }
        if (!once) {
            follow(watcher, interval, rates);
        } else if (rates != null) {
            rates.send();
        }
        return ExitCode.DONE;
    }

    /** The rates have a thread of their own, so that a slow Prometheus delays no news of a failure. */
    private static void follow(@Nullable Watcher watcher, Duration interval, @Nullable RateFeed rates)
            throws InterruptedException {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        try {
            Future<?> feed = rates == null
                    ? new CompletableFuture<>()
                    : thread.submit(() -> {
                        rates.run();
                        return null;
                    });
            while (!feed.isDone()) {
                Thread.sleep(interval.toMillis());
                if (watcher != null) {
                    watcher.poll();
                }
            }
            feed.get();
        } catch (ExecutionException fault) {
            throw new IllegalStateException("reading the rates failed", fault);
        } finally {
            thread.shutdownNow();
        }
    }

    private static void report(String what, JsonNode reply, Consumer<String> lines) {
        lines.accept(what + ": " + reply.path("summary").asText());
        reply.path("unmatched").forEach(row -> lines.accept("  warning: " + row.asText()));
        reply.path("notes").forEach(note -> lines.accept("  " + note.asText()));
    }

    /** A single read promises no further one unless it is told to. */
    private @Nullable Duration patience(Duration interval) {
        if (staleAfter != null) {
            return duration("--stale-after", staleAfter);
        }
        Duration missed = interval.multipliedBy(MISSED_READS);
        return once ? null : missed.compareTo(LEAST_PATIENCE) > 0 ? missed : LEAST_PATIENCE;
    }

    static Duration duration(String option, String text) {
        double seconds = Durations.seconds(option, text);
        if (seconds < 0.01 || seconds > Duration.ofDays(365).toSeconds()) {
            throw new BadInputException(option + " must be from 10ms to a year");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    private static void say(PrintWriter writer, String line) {
        writer.println(LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss ")) + line);
        writer.flush();
    }
}
