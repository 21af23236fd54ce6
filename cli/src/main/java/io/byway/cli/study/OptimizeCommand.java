package io.byway.cli.study;

import io.byway.cli.options.Gates;
import io.byway.cli.options.NetworkInput;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.Goal;
import io.byway.optimizer.Method;
import io.byway.optimizer.StudyRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway optimize}. */
@Command(
        name = "optimize",
        description = {
            "Finds metrics that remove overloads or raise LFA coverage.",
            "No proposal raises the peak MLU above the greater of today's and 1.",
            "Ctrl-C ends the search and keeps the best result so far."
        },
        footer = {
            "  byway optimize core.json --goal failures",
            "  byway optimize core.json --goal failures --inventory ports.csv --config out",
            "  byway optimize core.json --max-changes 3 --pin A-B --write new.json",
            "  byway optimize links.csv --goal traffic --demands matrix.csv --capacity 10G"
        })
public final class OptimizeCommand implements Callable<Integer> {
    @Option(
            names = "--goal",
            paramLabel = "GOAL",
            description = {
                "lfa (the default): raise LFA coverage.",
                "failures: lower the peak MLU over all failures.",
                "traffic: lower congestion with nothing failed."
            })
    private String goal = Goal.LFA.id();

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "For lfa: anneal (the default), exact, or the published heuristics greedy and textbook."
                    + " For traffic: fortz-thorup.")
    private @Nullable String method;

    @Option(
            names = "--max-changes",
            paramLabel = "K",
            description = "Change at most K links. Default: 5 for --goal failures; otherwise every metric may change.")
    private @Nullable Integer maxChanges;

    @Option(
            names = "--max-metric",
            paramLabel = "N",
            description =
                    "The largest new metric. Default: 20, or with --max-changes, --pin or LANs, four times today's largest."
                            + " Always within the protocol's range.")
    private @Nullable Integer maxMetric;

    @Option(
            names = "--max-mlu",
            paramLabel = "X",
            description =
                    "A hard limit on link utilisation with nothing failed, as in 0.8. Exits with 1 if no metrics meet it.")
    private @Nullable Double maxMlu;

    @Option(
            names = "--pin",
            paramLabel = "LINK",
            description = "Leave this link's metrics alone. May be repeated, or be a list: A-B,B-C.")
    private List<String> pinned = new ArrayList<>();

    @Option(names = "--asymmetric", description = "Let a link's two metrics differ.")
    private boolean asymmetric;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            description = "Try N sets of metrics, in place of a time limit. The same seed then gives the same result.")
    private @Nullable Long iterations;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Mixin
    private ConfigOptions config = new ConfigOptions();

    @Mixin
    private HeuristicOptions heuristic = new HeuristicOptions();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        if (Goal.parse(goal) == Goal.EXTEND) {
            throw new BadInputException("to add links, use byway extend");
        }
        StudyRequest.Builder request = study.request()
                .goal(Goal.parse(goal))
                .method(method == null ? null : Method.parse(method))
                .heuristic(heuristic.chosen())
                .maxChanges(maxChanges)
                .maxMetric(maxMetric)
                .maxMlu(maxMlu)
                .asymmetric(asymmetric)
                .iterations(iterations)
                .seed(seed);
        NetworkInput.Loaded loaded = input.readOneArea(spec.commandLine().getErr());
        Network network = config.describe(loaded.network());
        if (config.wanted() && input.replacesMetrics()) {
            throw new BadInputException("--config starts from the routers' own metrics, so it takes no --metrics");
        }
        if (maxMlu != null) {
            Gates.requireWhole(network);
            Gates.warnOfPercentage(maxMlu, spec.commandLine().getErr());
        }
        return study.run(
                input.name(),
                new NetworkInput.Loaded(network, loaded.assumed(), loaded.areas()),
                request.pinned(pinnedIds(network)),
                config,
                spec.commandLine());
    }

    /** Commas separate links, unless they are part of a link's id, as they are in Rocketfuel's. */
    private List<String> pinnedIds(Network network) {
        return pinned.stream()
                .flatMap(given ->
                        network.links().stream().anyMatch(link -> link.id().equals(given))
                                ? Stream.of(given)
                                : Stream.of(given.split(",", -1)))
                .toList();
    }
}
