package io.byway.cli;

import io.byway.cli.options.NetworkOutput;
import io.byway.cli.output.ExitCode;
import io.byway.formats.Generators;
import io.byway.model.Network;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code byway generate}. */
@Command(
        name = "generate",
        description = {"Prints a synthetic network.", "The same arguments always give the same one."},
        footer = {
            "  byway generate ring --routers 9 | byway analyze -",
            "  byway generate glp --routers 1000 --seed 7 > glp.json",
            "  byway generate waxman --routers 50 | byway analyze - --capacity 10G --gravity"
        })
final class GenerateCommand implements Callable<Integer> {
    private enum Model {
        RING,
        MOEBIUS,
        WAXMAN,
        GLP
    }

    @Parameters(
            paramLabel = "MODEL",
            description = {
                "ring: a ring, with metric 1.",
                "moebius: a ring with opposite routers linked.",
                "waxman: random, favouring short links.",
                "glp: random, favouring hubs."
            })
    private Model model = Model.RING;

    @Option(names = "--routers", required = true, paramLabel = "N", description = "The number of routers.")
    private int routers;

    @Option(names = "--seed", paramLabel = "N", description = "For waxman and glp. Default: 1.")
    private long seed = 1;

    @Mixin
    private NetworkOutput output = new NetworkOutput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Network network = switch (model) {
            case RING -> Generators.ring(routers);
            case MOEBIUS -> Generators.moebius(routers);
            case WAXMAN -> Generators.waxman(routers, seed);
            case GLP -> Generators.glp(routers, seed);
        };
        output.print(network, spec.commandLine());
        return ExitCode.DONE;
    }
}
