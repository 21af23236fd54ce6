package io.byway.cli.analysis;

import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.RouteOptions;
import io.byway.cli.options.TableOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.JsonOutput;
import io.byway.engine.Explanation;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.engine.Table;
import io.byway.engine.verify.Leg;
import io.byway.model.Network;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway explain}. */
@Command(
        name = "explain",
        description = "Shows why one pair is repaired as it is, or is not: the paths, and each candidate's inequality.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  byway explain core.json --router ams1 --destination mad1 --scheme rlfa")
public final class ExplainCommand implements Callable<Integer> {
    private static final int MAX_BRANCHES = 8;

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
        Table table = choice.table();
        Network network = engine.load(input, spec);
        Plan plan = routes.apply(Plan.of(network, table), network, destination).withSeed(engine.seed());
        Explanation explanation = Explanation.of(network, plan, table, router, destination);
        PrintWriter out = spec.commandLine().getOut();
        if (output == Output.JSON) {
            JsonOutput.print(out, explanation);
        } else if (explanation.cases().isEmpty()) {
            out.println(router + " cannot reach " + destination + ", even with nothing failed.");
        } else {
            String matched =
                    explanation.destination().equals(destination) ? "" : " (" + explanation.destination() + ")";
            out.println(router + " to " + destination + matched + " with " + table.scheme() + ", " + table.protect()
                    + " protection");
            out.println();
            printPrimary(explanation, out);
            explanation.cases().forEach(aCase -> print(aCase, out));
        }
        return ExitCode.DONE;
    }

    private static void printPrimary(Explanation explanation, PrintWriter out) {
        RepairRow row = explanation.cases().get(0).row();
        if (row.metric() != null) {
            out.println("Route: " + row.routeType() + ", metric " + row.metric()
                    + (row.area() == null ? "" : ", in " + row.area()));
        }
        Leg primary = explanation.primary();
        if (primary == null) {
            out.println("Even with nothing failed, a router farther on loses the packet.");
        } else {
            out.println("Primary paths, cost " + primary.cost());
            paths(primary).forEach(path -> out.println("  " + path));
        }
    }

    private static void print(Explanation.Case aCase, PrintWriter out) {
        RepairRow row = aCase.row();
        out.println();
        out.println(
                "Primary next hop " + row.nextHop() + " over " + RepairsCommand.named(row.link(), row.interfaceName()));
        aCase.attempts().forEach(attempt -> print(attempt, out));
        if (row.repair() == null) {
            out.println("  Unprotected " + RepairsCommand.describe(row));
            return;
        }
        String protection = row.protection().equals(RepairRow.NONE) ? "no" : row.protection();
        out.println("  Repair, with " + protection + " protection at cost "
                + row.repair().cost() + ": " + RepairsCommand.describe(row));
        for (Leg leg : aCase.legs()) {
            List<String> paths = paths(leg);
            for (int i = 0; i < paths.size(); i++) {
                out.printf("    %-10s %s%n", i == 0 ? leg.type() : "", paths.get(i));
            }
        }
        if (aCase.lost() != null) {
            out.println("    Lost: " + aCase.lost() + ".");
        }
    }

    private static void print(Explanation.Attempt attempt, PrintWriter out) {
        out.println("  Without " + attempt.failure() + ": "
                + (attempt.postConvergenceCost() == null
                        ? "no path is left"
                        : "the post-convergence cost is " + attempt.postConvergenceCost()));
        for (Explanation.Candidate candidate : attempt.candidates()) {
            out.println("    " + (candidate.admitted() ? "yes " : "no  ") + candidate.role() + " " + candidate.name());
            candidate.tests().forEach(test -> out.println("          " + test));
        }
        if (attempt.omitted() > 0) {
            out.println("    and " + attempt.omitted() + " farther candidates");
        }
    }

    private static List<String> paths(Leg leg) {
        List<String> paths = leg.branches(MAX_BRANCHES + 1).stream()
                .map(branch -> leg.from()
                        + branch.stream()
                                .map(step -> " -(" + step.metric() + ")-> " + step.to())
                                .collect(Collectors.joining()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (paths.size() > MAX_BRANCHES) {
            paths.set(MAX_BRANCHES, "and more equal-cost paths");
        }
        return paths;
    }
}
