package io.byway.cli.analysis;

import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.PlanOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.JsonOutput;
import io.byway.cli.output.TextTable;
import io.byway.engine.Overhead;
import io.byway.engine.Plan;
import io.byway.formats.CsvWriter;
import io.byway.model.Network;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway overhead}. */
@Command(
        name = "overhead",
        description = {
            "Counts what each scheme would cost a router to compute.",
            "The unit is one read of its link-state database."
        },
        footer = "  byway overhead core.json --scheme lfa,tunnel,fts-asym --protect link")
public final class OverheadCommand implements Callable<Integer> {
    private enum Output {
        TABLE,
        JSON,
        CSV
    }

    @Mixin
    private PlanOptions tables = new PlanOptions();

    @Option(
            names = "--sample",
            paramLabel = "N",
            description = "Measure at most N routers, spread over their ids. Default: 100.")
    private int sample = 100;

    @Option(names = "--output", paramLabel = "FORM", description = "table (the default), json or csv.")
    private Output output = Output.TABLE;

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        Network network = engine.load(input, spec);
        Plan plan = tables.plan(network);
        plan.notes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
        List<Overhead> measured = Overhead.measure(network, plan, sample, engine.threads());
        PrintWriter out = spec.commandLine().getOut();
        switch (output) {
            case JSON -> JsonOutput.print(out, measured);
            case CSV -> {
                CsvWriter csv = new CsvWriter(out);
                csv.row("scheme", "protect", "routers", "meanAccesses", "maxAccesses");
                measured.forEach(
                        of -> csv.row(of.scheme(), of.protect(), of.routers(), of.meanAccesses(), of.maxAccesses()));
            }
            case TABLE -> {
                out.println("LSDB accesses per router beyond its own SPF, over "
                        + measured.get(0).routers() + " routers");
                TextTable text = new TextTable("SCHEME", "PROTECT", "MEAN", "MAX");
                measured.stream()
                        .sorted(Comparator.comparing(Overhead::protect))
                        .forEach(of -> text.add(
                                of.scheme().id(),
                                of.protect().id(),
                                TextTable.decimal(of.meanAccesses(), 1),
                                TextTable.count(of.maxAccesses())));
                text.print(out);
            }
        }
        return ExitCode.DONE;
    }
}
