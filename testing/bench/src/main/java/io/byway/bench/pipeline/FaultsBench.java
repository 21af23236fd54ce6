package io.byway.bench.pipeline;

import io.byway.bench.Markdown;
import io.byway.harness.FaultRun;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The long fault run. It ends with 1 if a promise was broken. */
@Command(
        name = "faults",
        description = "Kills, freezes and restarts the services and the broker under a stream of changes.")
public final class FaultsBench implements Callable<Integer> {
    @Option(names = "--faults", description = "At least this many. Default: 50.")
    private int faults = 50;

    @Option(names = "--changes", description = "At least this many. Default: 10000.")
    private int changes = 10_000;

    @Option(names = "--seed", description = "Default: 2.")
    private long seed = 2;

    @Option(
            names = "--upgrade-from",
            paramLabel = "FOLDER",
            description = "A built checkout of an earlier release, to begin with and upgrade from.")
    private @Nullable Path earlier;

    @Override
    public Integer call() throws IOException {
        Path folder = Runs.folder("faults");
        System.err.println("The logs are in " + folder);
        FaultRun.Script script =
                new FaultRun.Script(seed, List.of(FaultRun.Fault.values()), faults, changes, Duration.ofMillis(40));
        FaultRun.Outcome outcome =
                FaultRun.run(folder, earlier == null ? null : earlier.toAbsolutePath(), script, System.err::println);
        Markdown table = new Markdown(
                "Changes",
                "Faults",
                "Served revisions recomputed",
                "Broken promises",
                "Slowest 503, s",
                "Peak disk, MB",
                "After deletion, kB");
        table.row(
                outcome.changes(),
                outcome.faults().values().stream().mapToInt(Integer::intValue).sum(),
                outcome.revisionsChecked(),
                outcome.violations().size(),
                outcome.slowestRefusal().toMillis() / 1e3,
                outcome.peakBytes() / 1e6,
                outcome.bytesAfterDeletion() / 1e3);
        System.out.println("\n" + outcome.faults());
        outcome.violations().forEach(System.out::println);
        return outcome.violations().isEmpty() ? 0 : 1;
    }
}
