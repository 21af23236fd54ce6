package io.byway.cli.analysis;

import io.byway.cli.options.NetworkInput;
import io.byway.cli.output.VerdictOutput;
import io.byway.cli.output.WorkProgress;
import io.byway.engine.Audit;
import io.byway.engine.Findings;
import io.byway.formats.RouteFiles;
import io.byway.model.RouteTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway audit}. */
@Command(
        name = "audit",
        description = {
            "Checks the backups that routers have installed.",
            "Finds those that loop, meet the failure, have an unknown label or are missing."
        },
        footer = "  byway audit isis-database.txt --routes tables/ --inventory inventory.csv")
public final class AuditCommand implements Callable<Integer> {
    @Option(
            names = "--routes",
            required = true,
            arity = "1..*",
            paramLabel = "PATH",
            description =
                    "Files or folders with the route tables of FRR, IOS XR, IOS XE or Junos. A router is known by its"
                            + " prompt or its file's name.")
    private List<Path> routes = new ArrayList<>();

    @Mixin
    private VerdictOutput output = new VerdictOutput();

    @Mixin
    private NetworkInput input = new NetworkInput();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() throws IOException {
        NetworkInput.Loaded loaded = input.read(spec.commandLine().getErr());
        List<RouteTable> tables = RouteFiles.read(routes);
        Findings findings;
        try (WorkProgress progress = new WorkProgress(spec.commandLine().getErr())) {
            findings = Audit.of(loaded.network(), tables, progress).verdict().with(loaded.assumed());
        }
        return output.print(input.name(), loaded.network(), findings, spec.commandLine());
    }
}
