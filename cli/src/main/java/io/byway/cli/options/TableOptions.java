package io.byway.cli.options;

import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import picocli.CommandLine.Option;

/** The one table that a command is about: a picocli {@code @Mixin}. */
public final class TableOptions {
    @Option(
            names = "--scheme",
            required = true,
            paramLabel = "SCHEME",
            completionCandidates = Choices.Schemes.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String scheme = "";

    @Option(names = "--protect", paramLabel = "MODE", description = "link (the default), node, srlg or node+srlg.")
    private String protect = Protect.LINK.id();

    public Table table() {
        return new Table(Scheme.parse(scheme), Protect.parse(protect));
    }
}
