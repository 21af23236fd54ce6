package io.byway.bench;

import io.byway.bench.engine.AuditBench;
import io.byway.bench.engine.ChangesCommand;
import io.byway.bench.engine.CountersCommand;
import io.byway.bench.engine.FindingsCommand;
import io.byway.bench.engine.SchemesCommand;
import io.byway.bench.engine.SpeedCommand;
import io.byway.bench.engine.TrafficCommand;
import io.byway.bench.pipeline.FaultsBench;
import io.byway.bench.pipeline.HistoryBench;
import io.byway.bench.pipeline.LatencyBench;
import io.byway.bench.pipeline.NeighboursBench;
import io.byway.bench.pipeline.PrefixesBench;
import io.byway.bench.pipeline.RecoveryBench;
import io.byway.bench.pipeline.ScaleBench;
import io.byway.bench.pipeline.StormBench;
import io.byway.bench.pipeline.WorkersBench;
import io.byway.model.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Runs one benchmark or experiment. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        subcommands = {
            // One per line.
            OptimizerPaper.class,
            OptimizerSpeed.class,
            OptimizerFailures.class,
            SpeedCommand.class,
            ChangesCommand.class,
            FindingsCommand.class,
            SchemesCommand.class,
            TrafficCommand.class,
            AuditBench.class,
            CountersCommand.class,
            LatencyBench.class,
            StormBench.class,
            NeighboursBench.class,
            RecoveryBench.class,
            HistoryBench.class,
            ScaleBench.class,
            PrefixesBench.class,
            WorkersBench.class,
            FaultsBench.class,
            FrrCommand.class,
            FuzzCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench()).execute(args));
    }

    /** A file among the public data sets, such as {@code rocketfuel/1239/weights.intra}. */
    public static Path data(String relative) {
        Path path = Path.of(System.getProperty("byway.shared", "../shared"), "data", relative);
        if (!Files.exists(path)) {
            throw new BadInputException(path + " is absent; point JAVA_OPTS=-Dbyway.shared=DIR at the data sets");
        }
        return path;
    }
}
