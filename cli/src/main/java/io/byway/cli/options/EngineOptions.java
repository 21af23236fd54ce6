package io.byway.cli.options;

import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** What every command that runs the engine takes besides the network: a picocli {@code @Mixin}. */
public final class EngineOptions {
    @Option(
            names = "--fail",
            paramLabel = "ID",
            description =
                    "Take a link, LAN or router down first; repeatable. Write router:ID or link:ID if both exist.")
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
        return new Analysis(network, plan.withSeed(seed), threads);
    }
}
