package io.byway.cli.study;

import io.byway.optimizer.Heuristic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The variations of the published heuristics: a picocli {@code @Mixin}. */
final class HeuristicOptions {
    @Option(names = "--neighbour", paramLabel = "RULE", description = "random or greedy.")
    private @Nullable String neighbour;

    @Option(names = "--acceptance", paramLabel = "RULE", description = "proportional or metropolis.")
    private @Nullable String acceptance;

    @Option(names = "--temperature", paramLabel = "T", description = "The steps in a round. Default: 1000.")
    private @Nullable Integer temperature;

    @Option(names = "--tabu", paramLabel = "N", description = "The size of the tabu list. Default: 20.")
    private @Nullable Integer tabu;

    @Option(
            names = "--restart-after",
            paramLabel = "N",
            description = "Return to the round's best after N steps without a gain.")
    private @Nullable Integer restartAfter;

    @Option(
            names = "--tunnel-after",
            paramLabel = "N",
            description = "Quantum tunnelling after N steps without a gain.")
    private @Nullable Integer tunnelAfter;

    @Nullable
    Heuristic chosen() {
        Heuristic chosen = new Heuristic(
                neighbour == null ? null : Heuristic.Neighbour.parse(neighbour),
                acceptance == null ? null : Heuristic.Acceptance.parse(acceptance),
                temperature,
                tabu,
                restartAfter,
                tunnelAfter);
        return chosen.equals(Heuristic.AS_PUBLISHED) ? null : chosen;
    }
}
