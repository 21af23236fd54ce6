package io.byway.cli.analysis;

import com.fasterxml.jackson.databind.ObjectWriter;
import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.RouteOptions;
import io.byway.cli.options.TableOptions;
import io.byway.cli.output.ExitCode;
import io.byway.cli.output.JsonOutput;
import io.byway.engine.Analysis;
import io.byway.engine.Destinations;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.engine.Table;
import io.byway.formats.CsvWriter;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.report.RepairsCsv;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway repairs}. */
@Command(
        name = "repairs",
        description = {"Lists one scheme's repairs.", "There is a row for each router, destination and primary link."},
        footer = {
            "  byway repairs core.json --scheme tilfa --protect node --router ams1",
            "  byway repairs isis.txt --scheme tilfa --destination 192.0.2.1 --area all",
            "  byway repairs core.json --scheme lfa --unprotected --output csv > gaps.csv"
        })
public final class RepairsCommand implements Callable<Integer> {
    private static final int ROWS_PER_BATCH = 20_000;

    private enum Output {
        TABLE,
        JSONL,
        CSV
    }

    /** Ends the computation once the reader has gone, as {@code head} does. */
    private static final class OutputClosed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    @Mixin
    private TableOptions choice = new TableOptions();

    @Option(names = "--router", paramLabel = "ROUTER", description = "Only this router's rows.")
    private @Nullable String router;

    @Option(
            names = "--destination",
            paramLabel = "WHERE",
            description = "Only the rows toward this router, prefix or address.")
    private @Nullable String destination;

    @Option(names = "--unprotected", description = "Only the rows that lack the protection asked for.")
    private boolean unprotected;

    @Option(names = "--output", paramLabel = "FORM", description = "table (the default), jsonl or csv.")
    private Output output = Output.TABLE;

    @Mixin
    private RouteOptions routes = new RouteOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    private final List<RepairRow> batch = new ArrayList<>();
    private boolean started;

    @Override
    public Integer call() {
        Network network = engine.load(input, spec);
        Table table = choice.table(network, spec.commandLine().getErr());
        Plan plan = routes.apply(Plan.of(network, table), network, destination);
        if (destination != null
                && plan.destinations() == Destinations.ROUTERS
                && network.routers().stream().noneMatch(each -> each.id().equals(destination))) {
            throw new BadInputException("--destination: unknown router '" + destination + "'");
        }
        RepairsCsv csv =
                new RepairsCsv(network, plan, new CsvWriter(spec.commandLine().getOut()));
        Analysis analysis = engine.analysis(network, plan);
        analysis.routeNotes().forEach(note -> spec.commandLine().getErr().println("note: " + note));
        Consumer<RepairRow> select = row -> {
            if (!(unprotected && row.meets(table.protect()))) {
                batch.add(row);
            }
            if (batch.size() == ROWS_PER_BATCH) {
                flush(csv);
            }
        };
        try {
            if (router == null) {
                analysis.forEachRow(table, destination, select);
            } else {
                analysis.rows(table, router, destination).forEach(select);
            }
            flush(csv);
            return ExitCode.DONE;
        } catch (OutputClosed closed) {
            spec.commandLine().getErr().println("byway: the output was closed before the last row");
            return ExitCode.FAILED;
        }
    }

    private void flush(RepairsCsv csv) {
        PrintWriter out = spec.commandLine().getOut();
        switch (output) {
            case TABLE -> {
                if (!started || !batch.isEmpty()) {
                    RepairText.table(batch).print(out);
                }
            }
            case JSONL -> printJson(out);
            case CSV -> {
                if (!started) {
                    csv.header();
                }
                batch.forEach(csv::row);
            }
        }
        batch.clear();
        started = true;
        if (out.checkError()) {
            throw new OutputClosed();
        }
    }

    private void printJson(PrintWriter out) {
        ObjectWriter json = JsonOutput.MAPPER.writerFor(RepairRow.class);
        try {
            for (RepairRow row : batch) {
                out.println(json.writeValueAsString(row));
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
