package io.byway.cli.analysis;

import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.RouteOptions;
import io.byway.cli.options.TableOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.JsonOutput;
import io.byway.engine.Explanation;
import io.byway.engine.Plan;
import io.byway.engine.Table;
import io.byway.model.Network;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway explain}. */
@Command(
        name = "explain",
        description = {
            "Shows why a destination is repaired as it is, or is not.",
            "Prints the paths, and each candidate's tests."
        },
        footer = "  byway explain core.json --router ams1 --destination mad1 --scheme rlfa")
public final class ExplainCommand implements Callable<Integer> {
    private enum Output {
        TEXT,
        JSON
    }

    @Option(names = "--router", required = true, paramLabel = "ROUTER", description = "The router that repairs.")
    private String router = "";

    @Option(
            names = "--destination",
            required = true,
            paramLabel = "WHERE",
            description = "Where the traffic goes: a router, a prefix or an address.")
    private String destination = "";

    @Mixin
    private TableOptions choice = new TableOptions();

    @Option(names = "--output", paramLabel = "FORM", description = "text (the default) or json.")
    private Output output = Output.TEXT;

    @Mixin
    private RouteOptions routes = new RouteOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        Network network = engine.load(input, spec);
        Table table = choice.table(network, spec.commandLine().getErr());
        Plan plan = routes.apply(Plan.of(network, table), network, destination).withSeed(engine.seed());
        Explanation explanation = Explanation.of(network, plan, table, router, destination);
        PrintWriter out = spec.commandLine().getOut();
        if (output == Output.JSON) {
            JsonOutput.print(out, explanation);
        } else {
            ExplanationText.print(explanation, table, router, destination, out);
        }
        return ExitCode.DONE;
    }
}
