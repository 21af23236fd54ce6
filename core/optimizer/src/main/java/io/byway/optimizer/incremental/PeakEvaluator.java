package io.byway.optimizer.incremental;

import io.byway.engine.Analysis;
import io.byway.engine.Destinations;
import io.byway.engine.FailureScan;
import io.byway.engine.Plan;
import io.byway.engine.Table;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Scores metrics by the engine's own loads under failures, and gives up as soon as they are too high. The failures
 * that were worst for the last metrics go first, so most refusals take one routing of the demands and a few failures,
 * where a full score takes them all.
 *
 * <p>Needs demands and capacities. For one thread; others take a {@link #copy}.
 */
public final class PeakEvaluator {
    /** Relative. Two orders of summing one load differ by less, and so does the engine's rounding of it. */
    public static final double ROUNDING = 1e-9;

    private static final double RUNNER_UP = 0.7;

    private final Graph graph;
    private final Table table;
    private final Network withoutDemands;
    private final FailureScan today;
    private final int[] arcOfChannel;
    private final int[][] linksOfFailure;
    /** Twice the failure's number for its repair phase, and one more for its converged phase. */
    private final int[] order;

    public PeakEvaluator(Network network, Graph graph, Table table) {
        this.graph = graph;
        this.table = table;
        withoutDemands = network.withDemands(List.of());
        today = FailureScan.of(network, table);
        // A router may have its LAN's name. The way in then comes first among both the arcs and the channels.
        Map<FailureScan.Channel, Deque<Integer>> arcs = new HashMap<>();
        Map<String, Integer> links = new HashMap<>();
        for (int arc = 0; arc < graph.arcs(); arc++) {
            arcs.computeIfAbsent(
                            new FailureScan.Channel(
                                    graph.linkId(arc), graph.nodeId(graph.tail[arc]), graph.nodeId(graph.head[arc])),
                            channel -> new ArrayDeque<>())
                    .add(arc);
            links.put(graph.linkId(arc), arc / 2);
        }
        arcOfChannel = today.channels().stream()
                .mapToInt(channel -> Objects.requireNonNull(arcs.get(channel)).remove())
                .toArray();
        linksOfFailure = IntStream.range(0, today.failures())
                .mapToObj(failure ->
                        today.brokenLinks(failure).stream().mapToInt(links::get).toArray())
                .toArray(int[][]::new);
        order = IntStream.range(0, 2 * today.failures()).toArray();
    }

    private PeakEvaluator(PeakEvaluator original) {
        graph = original.graph;
        table = original.table;
        withoutDemands = original.withoutDemands;
        today = original.today;
        arcOfChannel = original.arcOfChannel;
        linksOfFailure = original.linksOfFailure;
        order = original.order.clone();
    }

    public PeakEvaluator copy() {
        return new PeakEvaluator(this);
    }

    /**
     * The loads under these metrics, by arc, or null as soon as the test fails. Whatever fails the test must also fail
     * it with higher loads, so that the order of the failures does not decide the result.
     */
    public @Nullable LoadProfile evaluate(int[] metrics, Predicate<LoadProfile> tolerable) {
        FailureScan scan = today.withMetrics(graph.changedLinks(metrics).stream()
                .map(link -> changed(link, metrics))
                .toList());
        LoadProfile profile = new LoadProfile(graph.arcs());
        add(scan.now(), LoadProfile.NO_FAILURE, profile);
        if (!tolerable.test(profile)) {
            return null;
        }
        double[] severity = new double[order.length];
        for (int place = 0; place < order.length; place++) {
            int phase = order[place];
            severity[phase] =
                    add(phase % 2 == 0 ? scan.duringRepair(phase / 2) : scan.converged(phase / 2), phase, profile);
            if (!tolerable.test(profile)) {
                promote(place);
                return null;
            }
        }
        reorder(severity, profile);
        return profile;
    }

    /** A phase that no arc owes its highest load to may only be showing the load with nothing failed, so it counts for less. */
    private void reorder(double[] severity, LoadProfile profile) {
        Arrays.setAll(severity, phase -> RUNNER_UP * severity[phase]);
        for (int arc = 0; arc < graph.arcs(); arc++) {
            if (profile.cause(arc) != LoadProfile.NO_FAILURE) {
                severity[profile.cause(arc)] = Math.max(severity[profile.cause(arc)], profile.utilisation(arc));
            }
        }
        int[] worstFirst = Arrays.stream(order)
                .boxed()
                .sorted(Comparator.comparingDouble(phase -> -severity[phase]))
                .mapToInt(Integer::intValue)
                .toArray();
        System.arraycopy(worstFirst, 0, order, 0, order.length);
    }

    /** By the table's scheme. It takes as long as computing the table. */
    public long protectedPairs(int[] metrics, Destinations destinations) {
        List<Link> links = new ArrayList<>(graph.links);
        graph.changedLinks(metrics).forEach(link -> links.set(link, changed(link, metrics)));
        Network network = withoutDemands.withLinks(links);
        return new Analysis(network, Plan.of(network, table).withDestinations(destinations), 1)
                .results()
                .figures(table)
                .protectedPairs();
    }

    /** The links that one of a profile's causes breaks. Callers do not modify the array. */
    public int[] linksOf(int cause) {
        return linksOfFailure[cause / 2];
    }

    private Link changed(int link, int[] metrics) {
        return graph.links.get(link).withMetrics(metrics[2 * link], metrics[2 * link + 1]);
    }

    /** Returns the outcome's own highest utilisation. */
    private double add(FailureScan.Outcome outcome, int cause, LoadProfile profile) {
        double[] utilisation = outcome.utilisation();
        double highest = 0;
        for (int channel = 0; channel < utilisation.length; channel++) {
            profile.raise(arcOfChannel[channel], utilisation[channel], cause);
            highest = Math.max(highest, utilisation[channel]);
        }
        profile.drop(outcome.dropped());
        return highest;
    }

    private void promote(int place) {
        int phase = order[place];
        System.arraycopy(order, 0, order, 1, place);
        order[0] = phase;
    }
}
