package io.byway.cli.analysis;

import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.PlanOptions;
import io.byway.cli.options.RouteOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.TextTable;
import io.byway.cli.output.WorkProgress;
import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.engine.Table;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.Network;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code byway verify}. */
@Command(
        name = "verify",
        description = {
            "Forwards packets through every repair that Byway computes.",
            "The simulator is independent of the engine. A loop or a drop exits with 3."
        },
        footer = "  byway verify core.json --scheme rlfa,tilfa")
public final class VerifyCommand implements Callable<Integer> {
    private static final int MAX_SHOWN = 20;

    @Mixin
    private PlanOptions tables = new PlanOptions();

    @Mixin
    private RouteOptions routes = new RouteOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    private final List<String> faults = new ArrayList<>();
    private final List<String> sentBack = new ArrayList<>();

    @Override
    public Integer call() {
        Network network = engine.load(input, spec);
        Plan plan = routes.apply(tables.plan(network)).withFigures(Set.of());
        Analysis analysis = engine.analysis(network, plan);
        Stream.concat(plan.notes().stream(), analysis.routeNotes().stream())
                .forEach(note -> spec.commandLine().getErr().println("note: " + note));
        Simulator simulator = new Simulator(network);
        List<Trace.Outcome> shown = Arrays.stream(Trace.Outcome.values())
                .filter(outcome -> outcome != Trace.Outcome.UNKNOWN_LABEL || plan.isByRoute(network))
                .toList();
        TextTable text = new TextTable(Stream.concat(
                        Stream.of("SCHEME", "PROTECT", "REPAIRS"),
                        shown.stream().map(VerifyCommand::heading))
                .toList());
        try (WorkProgress progress = new WorkProgress(spec.commandLine().getErr())) {
            for (Table table : plan.tables()) {
                String step = table + " (table " + (plan.tables().indexOf(table) + 1) + " of "
                        + plan.tables().size() + ")";
                Map<Trace.Outcome, Long> outcomes = verify(
                        analysis,
                        simulator,
                        table,
                        done -> progress.advanced(step, done, network.routers().size()));
                List<String> cells = new ArrayList<>(List.of(
                        table.scheme().id(),
                        table.protect().id(),
                        TextTable.count(outcomes.values().stream()
                                .mapToLong(Long::longValue)
                                .sum())));
                shown.forEach(outcome -> cells.add(TextTable.count(outcomes.getOrDefault(outcome, 0L))));
                text.add(cells);
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        text.print(out);
        out.println();
        return conclude(out);
    }

    /** {@code routersDone} hears how many routers' rows have been traced. */
    private Map<Trace.Outcome, Long> verify(
            Analysis analysis, Simulator simulator, Table table, IntConsumer routersDone) {
        Map<Trace.Outcome, Long> outcomes = new EnumMap<>(Trace.Outcome.class);
        Set<String> routers = new HashSet<>();
        analysis.forEachRow(table, row -> {
            if (routers.add(row.router())) {
                routersDone.accept(routers.size() - 1);
            }
            if (row.repair() != null) {
                outcomes.merge(trace(simulator, table, row), 1L, Long::sum);
            }
        });
        return outcomes;
    }

    private Trace.Outcome trace(Simulator simulator, Table table, RepairRow row) {
        Trace trace = simulator.traceAsComputed(row, table.protect());
        List<String> list = RepairRow.SENT_BACK.equals(row.reason()) ? sentBack : faults;
        if (trace.outcome() != Trace.Outcome.DELIVERED && list.size() < MAX_SHOWN) {
            list.add(table + ", " + row.router() + " to " + row.destination() + " without " + row.link() + ": "
                    + trace.detail());
        }
        return trace.outcome();
    }

    private int conclude(PrintWriter out) {
        if (!sentBack.isEmpty()) {
            sentBack.forEach(out::println);
            out.println("These repairs hold within their area, so routers install them, but another border router sends"
                    + " the packet back. Byway does not count them as protection.");
        }
        if (!faults.isEmpty()) {
            faults.forEach(out::println);
            out.println("Some repairs fail. That is a fault in Byway: please report it.");
        } else if (sentBack.isEmpty()) {
            out.println("Every repair delivers on every equal-cost branch.");
        }
        return faults.isEmpty() && sentBack.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static String heading(Trace.Outcome outcome) {
        return switch (outcome) {
            case DELIVERED -> "DELIVERED";
            case LOOP -> "LOOPS";
            case DROP -> "DROPS";
            case WRONG_COST -> "WRONG COST";
            case UNKNOWN_LABEL -> "UNKNOWN LABEL";
        };
    }
}
