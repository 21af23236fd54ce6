package io.byway.cli.options;

import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Network;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The one table that a command is about: a picocli {@code @Mixin}. */
public final class TableOptions {
    @Option(
            names = "--scheme",
            paramLabel = "SCHEME",
            completionCandidates = Choices.Schemes.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: as for check.")
    private @Nullable String scheme;

    @Option(names = "--protect", paramLabel = "MODE", description = "link (the default), node, srlg or node+srlg.")
    private String protect = Protect.LINK.id();

    /** Rows do not name their scheme, so {@code err} is told which one was assumed. */
    public Table table(Network network, PrintWriter err) {
        Table table = new Table(
                scheme == null ? Findings.defaultTable(network).scheme() : Scheme.parse(scheme),
                Protect.parse(protect));
        if (scheme == null) {
            err.println("note: the scheme is " + table.scheme() + ", as for check; --scheme chooses another");
        }
        return table;
    }
}
