package io.byway.optimizer.config;

import io.byway.engine.Analysis;
import io.byway.engine.Destinations;
import io.byway.engine.Findings;
import io.byway.engine.Plan;
import io.byway.engine.Report;
import io.byway.engine.Table;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.config.Rollout.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Orders a {@link Rollout} by depth-first search over the sets of routers that are done. There are 2^r of those for r
 * routers, and each takes a full analysis, so each pass gives up after a number of them. Where no pass succeeds, each
 * step is the one with the lowest peak.
 */
final class StepOrder {
    /** All the states of ten routers. */
    private static final int STATES_PER_PASS = 1024;

    private record State(double coverage, @Nullable Double peakMlu) {}

    private final Network today;
    private final Network proposed;
    private final Table table;
    private final int threads;
    private final BooleanSupplier outOfTime;
    private final Map<String, List<InterfaceChange>> changes;
    private final Map<Set<String>, State> measured = new HashMap<>();
    private final Rollout limits;

    StepOrder(Network today, Network proposed, Table table, int threads, BooleanSupplier outOfTime) {
        this.today = today;
        this.proposed = proposed;
        this.table = table;
        this.threads = threads;
        this.outOfTime = outOfTime;
        changes = InterfaceChange.between(today, proposed);
        State before = figures(Set.of());
        State after = figures(Set.copyOf(changes.keySet()));
        Double peakLimit = before.peakMlu() == null
                ? null
                : Math.max(1, Math.max(before.peakMlu(), Objects.requireNonNull(after.peakMlu())));
        limits = new Rollout(List.of(), peakLimit, Math.min(before.coverage(), after.coverage()));
    }

    /** The weaker demand goes first, so that a search for both cannot use up the time to meet it. */
    Rollout find() {
        List<Step> steps = search(step -> !limits.overloads(step))
                .map(safe -> safe.stream().noneMatch(limits::exposes)
                        ? safe
                        : search(step -> !limits.overloads(step) && !limits.exposes(step))
                                .orElse(safe))
                .orElseGet(this::leastBad);
        return new Rollout(List.copyOf(steps), limits.peakLimit(), limits.leastCoverage());
    }

    private Optional<List<Step>> search(Predicate<Step> acceptable) {
        List<Step> steps = new ArrayList<>();
        return extend(steps, acceptable, new HashSet<>()) ? Optional.of(steps) : Optional.empty();
    }

    private boolean extend(List<Step> steps, Predicate<Step> acceptable, Set<Set<String>> visited) {
        for (String router : remaining(steps)) {
            if (outOfTime.getAsBoolean() || visited.size() >= STATES_PER_PASS + changes.size()) {
                return false;
            }
            if (visited.add(done(steps, router))) {
                steps.add(step(steps, router));
                if (acceptable.test(steps.get(steps.size() - 1)) && extend(steps, acceptable, visited)) {
                    return true;
                }
                steps.remove(steps.size() - 1);
            }
        }
        return steps.size() == changes.size();
    }

    private List<Step> leastBad() {
        List<Step> steps = new ArrayList<>();
        while (steps.size() < changes.size()) {
            List<Step> options = new ArrayList<>();
            for (String router : remaining(steps)) {
                if (options.isEmpty() || !outOfTime.getAsBoolean() || measured.containsKey(done(steps, router))) {
                    options.add(step(steps, router));
                }
            }
            steps.add(Collections.min(
                    options, Comparator.comparingDouble(step -> Objects.requireNonNullElse(step.peakMlu(), 0.0))));
        }
        return steps;
    }

    /** First those that complete a link whose other end has changed. */
    private List<String> remaining(List<Step> steps) {
        Set<String> left = new TreeSet<>(changes.keySet());
        steps.forEach(step -> left.remove(step.router()));
        return Stream.concat(
                        steps.stream()
                                .flatMap(step -> step.changes().stream())
                                .map(InterfaceChange::neighbour)
                                .filter(left::contains),
                        left.stream())
                .distinct()
                .toList();
    }

    private Step step(List<Step> before, String router) {
        State figures = figures(done(before, router));
        return new Step(router, Objects.requireNonNull(changes.get(router)), figures.coverage(), figures.peakMlu());
    }

    private static Set<String> done(List<Step> before, String router) {
        return Stream.concat(before.stream().map(Step::router), Stream.of(router))
                .collect(Collectors.toSet());
    }

    private State figures(Set<String> done) {
        return measured.computeIfAbsent(done, routers -> {
            List<Link> links = new ArrayList<>();
            for (int i = 0; i < today.links().size(); i++) {
                Link was = today.links().get(i);
                Link is = proposed.links().get(i);
                links.add(was.withMetrics(
                        (routers.contains(was.a()) ? is : was).metric(),
                        (routers.contains(was.b()) ? is : was).reverseMetric()));
            }
            Network network = today.withLinks(links);
            // As in a study's figures: the peak that a check finds, and the coverage of routers.
            Plan check = Findings.plan(network, table);
            Report.SchemeFigures checked =
                    new Analysis(network, check, threads).results().figures(table);
            Report.SchemeFigures byRouter = check.destinations() == Destinations.ROUTERS
                    ? checked
                    : new Analysis(network, Plan.of(network, table), threads)
                            .results()
                            .figures(table);
            return new State(byRouter.coverage(), checked.peakMlu());
        });
    }
}
