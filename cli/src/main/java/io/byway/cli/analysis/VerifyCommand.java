package io.byway.cli.analysis;

import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.PlanOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.TextTable;
import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Table;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.Network;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code byway verify}. */
@Command(
        name = "verify",
        sortOptions = false,
        description =
                "Forwards packets through every repair with an independent simulator, and reports loops and drops. Exits with 3 if there are any.",
        footerHeading = "%nExample:%n",
        footer = "  byway verify core.json --scheme rlfa,tilfa")
public final class VerifyCommand implements Callable<Integer> {
    private static final int MAX_SHOWN = 20;

    @Mixin
    private PlanOptions tables = new PlanOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        Network network = engine.load(input, spec);
        Plan plan = tables.plan(network).withFigures(Set.of());
        plan.notes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
        Analysis analysis = engine.analysis(network, plan);
        Simulator simulator = new Simulator(network);
        List<String> faults = new ArrayList<>();
        TextTable text = new TextTable("SCHEME", "PROTECT", "REPAIRS", "DELIVERED", "LOOPS", "DROPS", "WRONG COST");
        for (Table table : plan.tables()) {
            Map<Trace.Outcome, Long> outcomes = new EnumMap<>(Trace.Outcome.class);
            analysis.forEachRow(table, row -> {
                if (row.repair() != null) {
                    Trace trace = simulator.trace(row);
                    outcomes.merge(trace.outcome(), 1L, Long::sum);
                    if (trace.outcome() != Trace.Outcome.DELIVERED && faults.size() < MAX_SHOWN) {
                        faults.add(table + ", " + row.router() + " to " + row.destination() + " without " + row.link()
                                + ": " + trace.detail());
                    }
                }
            });
            List<String> cells = new ArrayList<>(List.of(
                    table.scheme().id(),
                    table.protect().id(),
                    TextTable.count(outcomes.values().stream()
                            .mapToLong(Long::longValue)
                            .sum())));
            Arrays.stream(Trace.Outcome.values())
                    .forEach(outcome -> cells.add(TextTable.count(outcomes.getOrDefault(outcome, 0L))));
            text.add(cells);
        }
        PrintWriter out = spec.commandLine().getOut();
        text.print(out);
        out.println();
        faults.forEach(out::println);
        out.println(
                faults.isEmpty()
                        ? "Every repair delivers on every equal-cost branch."
                        : "Some repairs fail. That is a fault in Byway: please report it.");
        return faults.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }
}
