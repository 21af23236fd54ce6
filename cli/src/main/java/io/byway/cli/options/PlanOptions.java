package io.byway.cli.options;

import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The tables that a command compares: a picocli {@code @Mixin}. */
public final class PlanOptions {
    @Option(
            names = "--scheme",
            split = ",",
            paramLabel = "SCHEME",
            completionCandidates = Choices.Schemes.class,
            description = "Some of ${COMPLETION-CANDIDATES}. Default: all that apply.")
    private List<String> schemes = new ArrayList<>();

    @Option(
            names = "--protect",
            split = ",",
            paramLabel = "MODE",
            description = "link, node, srlg or node+srlg. Default: link and node.")
    private List<String> protects = new ArrayList<>();

    public Plan plan(Network network) {
        return Plan.of(
                network,
                schemes.stream().map(Scheme::parse).toList(),
                protects.stream().map(Protect::parse).toList());
    }
}
