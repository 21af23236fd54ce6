package io.byway.optimizer.config;

import io.byway.engine.Table;
import io.byway.model.Network;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A proposal's changes, one router at a time, with the network as the engine finds it after each. A link's two ends
 * change in different steps, so the states between include those with different metrics each way. Rolling back in the
 * opposite order passes through the same states.
 *
 * @param peakLimit the greatest of 1, today's peak and the proposal's; null where load cannot be judged
 * @param leastCoverage the lesser of today's coverage and the proposal's
 */
public record Rollout(List<Step> steps, @Nullable Double peakLimit, double leastCoverage) {
    /** One router's changes, and the figures once they and those before them are made. */
    public record Step(
            String router,
            List<InterfaceChange> changes,
            double coverage,
            @Nullable Double peakMlu) {}

    /**
     * Looks for an order in which no step breaks either limit, and failing that, only the coverage. The networks may
     * differ in nothing but their links' metrics. Every step of the result is checked, even once time is out.
     */
    public static Rollout plan(Network today, Network proposed, Table table, int threads, BooleanSupplier outOfTime) {
        return new StepOrder(today, proposed, table, threads, outOfTime).find();
    }

    /** Whether no step overloads a link more than the limit allows. */
    public boolean safe() {
        return steps.stream().noneMatch(this::overloads);
    }

    boolean overloads(Step step) {
        return peakLimit != null && Objects.requireNonNull(step.peakMlu()) > peakLimit * (1 + 1e-9);
    }

    boolean exposes(Step step) {
        return step.coverage() < leastCoverage;
    }
}
