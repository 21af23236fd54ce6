package io.byway.cli.remote;

import static java.util.Objects.requireNonNull;

import io.byway.cli.options.Durations;
import io.byway.cli.output.ExitCode;
import io.byway.formats.ReadOptions;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.concurrent.Callable;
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
        description = "Runs a command that prints the network, again and again, and sends Byway what has changed.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  byway watch --network core -- vtysh -c 'show isis database detail'",
            "  byway watch --network core --every 30s -- ssh r1 show isis database extensive"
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
            description = "The area, level, instance or topology. Default: the largest in the first read.")
    private @Nullable String area;

    @Parameters(arity = "1..*", paramLabel = "COMMAND", description = "After --. It runs without a shell.")
    private List<String> command = List.of();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        PrintWriter out = requireNonNull(spec).commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Duration interval = duration("--every", every);
        DumpProgram dump = new DumpProgram(command, duration("--timeout", timeout));
        Watcher watcher = new Watcher(
                dump,
                ReadOptions.parse(format, area),
                new RemoteNetwork(target.client(), target.network(), patience(interval)),
                line -> say(out, line),
                line -> say(err, line));
        watcher.start();
        while (!once) {
            Thread.sleep(interval.toMillis());
            watcher.poll();
        }
        return ExitCode.DONE;
    }

    /** A single read promises no further one unless it is told to. */
    private @Nullable Duration patience(Duration interval) {
        if (staleAfter != null) {
            return duration("--stale-after", staleAfter);
        }
        Duration missed = interval.multipliedBy(MISSED_READS);
        return once ? null : missed.compareTo(LEAST_PATIENCE) > 0 ? missed : LEAST_PATIENCE;
    }

    private static Duration duration(String option, String text) {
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
