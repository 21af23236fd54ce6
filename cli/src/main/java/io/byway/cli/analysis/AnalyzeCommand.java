package io.byway.cli.analysis;

import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.Gates;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.PlanOptions;
import io.byway.cli.options.RouteOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.ListLength;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.InterfaceNames;
import io.byway.engine.Loads;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.MluBound;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway analyze}. */
@Command(
        name = "analyze",
        description = "Compares the repair schemes: coverage, stretch, state and load.",
        footer = {
            "  byway analyze isis-database.txt",
            "  byway analyze core.json --scheme lfa --protect node --detail routers",
            "  byway analyze links.csv --demands matrix.csv --capacity 100G --bound",
            "  byway analyze core.json --scheme tilfa --fail A-B --min-coverage 0.99"
        })
public final class AnalyzeCommand implements Callable<Integer> {
    private enum Output {
        TABLE,
        JSON,
        CSV
    }

    @Mixin
    private PlanOptions tables = new PlanOptions();

    @Option(names = "--output", paramLabel = "FORM", description = "table (the default), json or csv.")
    private Output output = Output.TABLE;

    @Option(
            names = "--detail",
            split = ",",
            paramLabel = "WHAT",
            description = "Also list routers, links or failures. CSV then holds that one list.")
    private List<AnalysisOutcome.Detail> details = new ArrayList<>();

    @Option(
            names = "--top",
            converter = ListLength.class,
            paramLabel = "N",
            description = "The length of each list in the table output. Default: 10.")
    private int top = 10;

    @Option(names = "--bound", description = "For each failure, the least MLU that any local repair could reach.")
    private boolean bound;

    @Option(
            names = "--min-coverage",
            paramLabel = "X",
            description =
                    "Exit with 1 if any table's coverage is below X, from 0 to 1. Unreachable pairs count as unprotected.")
    private @Nullable Double minCoverage;

    @Option(
            names = "--max-mlu",
            paramLabel = "X",
            description =
                    "Exit with 1 if any table's peak MLU is above X: now, during a repair, or after convergence. 1 is a full link.")
    private @Nullable Double maxMlu;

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
        checkOptions();
        Network network = engine.load(input, spec);
        if (minCoverage != null || maxMlu != null) {
            Gates.requireWhole(network);
        }
        Plan plan = routes.apply(tables.plan(network));
        requireMluIfUsed(network, plan);
        Results results = engine.results(network, plan, spec.commandLine().getErr());
        AnalysisOutcome outcome =
                new AnalysisOutcome(results.report(input.name(), null), results, details(), bounds(network, plan));
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        if (output != Output.TABLE) {
            outcome.report().notes().forEach(note -> err.println("note: " + note));
        }
        switch (output) {
            case TABLE ->
                new AnalysisText(outcome, new InterfaceNames(network), top, out)
                        .print(engine.failed(), verdicts(network, results));
            case JSON -> AnalysisJson.print(outcome, out);
            case CSV -> AnalysisCsv.print(outcome, out);
        }
        out.flush();
        List<String> unmet = new AnalysisGates(outcome, () -> outage(network, results), minCoverage, maxMlu).unmet();
        unmet.forEach(gate -> err.println("byway: " + gate));
        return unmet.isEmpty() ? ExitCode.DONE : ExitCode.GATE_NOT_MET;
    }

    private Set<AnalysisOutcome.Detail> details() {
        Set<AnalysisOutcome.Detail> all = new TreeSet<>(details);
        if (bound) {
            all.add(AnalysisOutcome.Detail.FAILURES);
        }
        return all;
    }

    private void checkOptions() {
        if (minCoverage != null && !(minCoverage >= 0 && minCoverage <= 1)) {
            throw new BadInputException("--min-coverage " + minCoverage + " is outside 0 to 1; 95% is 0.95");
        }
        if (maxMlu != null) {
            Gates.checkMlu(maxMlu, spec.commandLine().getErr());
        }
        if (output == Output.CSV && details().size() > 1) {
            throw new BadInputException("CSV holds one list: give one --detail (--bound lists failures)");
        }
    }

    /** A gate that cannot be checked must not pass. */
    private void requireMluIfUsed(Network network, Plan plan) {
        if (maxMlu == null && !details().contains(AnalysisOutcome.Detail.FAILURES)) {
            return;
        }
        String obstacle = bound
                        && plan.tables().stream()
                                .anyMatch(table -> table.protect().coversGroups())
                ? "no bound is computed for shared-risk groups"
                : new Loads(network).obstacle();
        if (obstacle != null) {
            String option = maxMlu != null ? "--max-mlu" : bound ? "--bound" : "--detail failures";
            throw Gates.needsMlu(option, obstacle);
        }
    }

    private Map<Protect, Map<String, Double>> bounds(Network network, Plan plan) {
        Map<Protect, Map<String, Double>> bounds = new EnumMap<>(Protect.class);
        if (bound) {
            MluBound program = new MluBound(network);
            plan.tables()
                    .forEach(table ->
                            bounds.computeIfAbsent(table.protect(), protect -> program.all(protect, engine.threads())));
        }
        return bounds;
    }

    private String outage(Network network, Results results) {
        return verdicts(network, results).get(0).findings().stream()
                .filter(finding -> finding.kind() == Finding.Kind.UNREACHABLE)
                .map(Finding::message)
                .collect(Collectors.joining());
    }

    /** For each mode, the findings of the scheme that {@code check} would take, or else of the first. */
    private List<Findings> verdicts(Network network, Results results) {
        Scheme usual = Findings.defaultTable(network).scheme();
        Map<Protect, Table> leading = new EnumMap<>(Protect.class);
        for (Table table : results.tables()) {
            leading.merge(table.protect(), table, (first, next) -> next.scheme() == usual ? next : first);
        }
        double limit = Objects.requireNonNullElse(maxMlu, Findings.DEFAULT_MAX_MLU);
        return leading.values().stream()
                .map(table -> Findings.of(network, results, table, limit))
                .toList();
    }
}
