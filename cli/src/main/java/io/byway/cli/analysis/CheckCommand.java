package io.byway.cli.analysis;

import io.byway.cli.options.ChangeOptions;
import io.byway.cli.options.Choices;
import io.byway.cli.options.EngineOptions;
import io.byway.cli.options.Gates;
import io.byway.cli.options.NetworkInput;
import io.byway.cli.options.RouteOptions;
import io.byway.cli.output.VerdictOutput;
import io.byway.engine.Findings;
import io.byway.engine.Loads;
import io.byway.engine.Protect;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Network;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code byway check}. */
@Command(
        name = "check",
        description = {
            "Says whether a network, or a change to it, is safe.",
            "Prints the verdict, then the findings, worst first."
        },
        footer = {
            "  byway check isis-database.txt",
            "  byway check isis-database.txt --inventory ports.csv --counters rates.csv",
            "  byway check core.json --protect node --max-mlu 0.9 --fail-on warning",
            "  byway check core.json --drain ams1 --output html > maintenance.html",
            "  byway check after.txt --baseline before.txt"
        })
public final class CheckCommand implements Callable<Integer> {
    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            completionCandidates = Choices.Schemes.class,
            description =
                    "What the routers run: lfa, rlfa, tilfa, or any that analyze lists. Default: deployed if the inventory"
                            + " says what they run, lfa for a dump without segment routing, else tilfa.")
    private @Nullable String scheme;

    @Option(
            names = "--protect",
            paramLabel = "MODE",
            description = "The failures to answer for: link (the default), node, srlg or node+srlg.")
    private String protect = Protect.LINK.id();

    @Option(
            names = "--max-mlu",
            paramLabel = "X",
            description = "A link whose utilisation is above X is overloaded. Default: 1, a full link.")
    private @Nullable Double maxMlu;

    @Mixin
    private VerdictOutput output = new VerdictOutput();

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Compare with this earlier network. With any option of this group, only new and worse"
                    + " findings set the exit code.")
    private @Nullable Path baseline;

    @Mixin
    private ChangeOptions changes = new ChangeOptions();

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
        PrintWriter err = spec.commandLine().getErr();
        if (maxMlu != null) {
            Gates.checkMlu(maxMlu, err);
        }
        NetworkInput.Compared compared = baseline == null ? null : input.readWith(baseline, err);
        NetworkInput.Loaded loaded = compared == null ? input.read(err) : compared.loaded();
        Network network = engine.withFailures(changes.apply(loaded.network()));
        Network before = compared != null
                ? compared.baseline()
                : changes.any() || !engine.failed().isEmpty() ? loaded.network() : null;
        Findings findings = judge(network).with(loaded.assumed());
        if (maxMlu != null) {
            requireLoad(network, findings);
        }
        if (before != null) {
            findings = Findings.compare(before, judge(before).with(loaded.assumed()), network, findings);
        }
        return output.print(input.name(), network, findings, spec.commandLine());
    }

    /** Each network has its own default scheme, so that a change which loses segment routing shows. */
    private Findings judge(Network network) {
        Table table = new Table(
                scheme == null ? Findings.defaultTable(network).scheme() : Scheme.parse(scheme),
                Protect.parse(protect));
        Results results = engine.results(
                network,
                routes.apply(Findings.plan(network, table)),
                spec.commandLine().getErr());
        return Findings.of(network, results, table, Objects.requireNonNullElse(maxMlu, Findings.DEFAULT_MAX_MLU));
    }

    /** A limit that was asked for and cannot be checked must not pass. */
    private static void requireLoad(Network network, Findings findings) {
        String obstacle = findings.peakMlu() == null ? new Loads(network).obstacle() : null;
        if (obstacle != null) {
            throw Gates.needsMlu("--max-mlu", obstacle);
        }
    }
}
