package io.byway.cli.options;

import io.byway.cli.output.WorkProgress;
import io.byway.engine.Analysis;
import io.byway.engine.HeapEstimate;
import io.byway.engine.Plan;
import io.byway.engine.Results;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What every command that runs the engine takes besides the network: a picocli {@code @Mixin}. */
public final class EngineOptions {
    private static final long MIB = 1 << 20;

    @Option(
            names = "--fail",
            paramLabel = "ID",
            description = "Take a link, LAN or router down; repeatable. A-B names the only link between A and B.")
    private List<String> failed = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "For tunnel-random. Default: 1.")
    private long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    public int threads() {
        return threads;
    }

    public long seed() {
        return seed;
    }

    public List<String> failed() {
        return failed;
    }

    /** The network with the {@code --fail} elements down. */
    public Network load(NetworkInput input, CommandSpec command) {
        return withFailures(input.load(command.commandLine().getErr()));
    }

    public Network withFailures(Network network) {
        return failed.isEmpty()
                ? network
                : network.apply(failed.stream()
                        .map(id -> NamedElement.find(network, "--fail", id).down())
                        .toList());
    }

    public Analysis analysis(Network network, Plan plan) {
        requireHeap(network, plan, Runtime.getRuntime().maxMemory());
        return new Analysis(network, plan.withSeed(seed), threads);
    }

    /** The whole analysis, with its progress on a terminal. */
    public Results results(Network network, Plan plan, PrintWriter err) {
        try (WorkProgress progress = new WorkProgress(err)) {
            return analysis(network, plan).results(progress);
        }
    }

    /** Refuses at once what would run out of memory after minutes. The estimate is a floor, so twice it is advised. */
    static void requireHeap(Network network, Plan plan, long heapBytes) {
        long needed = HeapEstimate.of(network, plan);
        if (needed > heapBytes) {
            throw new BadInputException(network.routers().size() + " routers and "
                    + network.demands().size()
                    + " demands need a heap of over " + needed / MIB + " MiB, but Java has " + heapBytes / MIB
                    + " MiB; give it more, as in JAVA_OPTS=-Xmx" + (2 * needed / MIB + 1) + "m");
        }
    }
}
