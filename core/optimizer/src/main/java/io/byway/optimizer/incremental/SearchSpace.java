package io.byway.optimizer.incremental;

import io.byway.model.Network;
import io.byway.optimizer.incremental.Graph.Hop;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request applied to a network: which metrics may change, to what, and within which limits. Immutable. */
public final class SearchSpace {
    /** What a search improves. */
    public enum Aim {
        COVERAGE,
        CONGESTION,
        PEAK
    }

    /**
     * What a request allows; null sets no limit.
     */
    public record Limits(
            Aim aim,
            boolean nodeProtection,
            boolean asymmetric,
            @Nullable Integer maxMetric,
            @Nullable Integer maxChanges,
            @Nullable Double maxMlu,
            Set<String> pinned) {
        public static Limits none(boolean nodeProtection) {
            return new Limits(Aim.COVERAGE, nodeProtection, false, null, null, null, Set.of());
        }
    }

    private static final int PAPER_MAX_METRIC = 20;

    public final Graph graph;
    public final Aim aim;
    public final boolean nodeProtection;
    public final boolean asymmetric;
    public final int maxMetric;
    /** {@link Integer#MAX_VALUE} where there is no limit. */
    public final int maxChanges;
    /** Infinite where there is no limit. */
    public final double maxMlu;
    /** The traffic goal's limit is today's MLU unless the request sets one: less cost must not mean a hotter link. */
    public final boolean limitImplied;
    /** By destination, then source; empty unless {@link #limitsLoad()}. */
    public final double[][] demands;
    /** The links that may change: not pinned, and not costed out. */
    public final int[] free;
    /** Those worth searching over: not bridges, whose metrics decide nothing. */
    public final int[] tunable;
    /**
     * The costed-out hops that no path uses today, and none may. They can be no alternates, so a search would gain
     * coverage by making them primary.
     */
    public final List<Hop> idleCostedOut;

    public SearchSpace(Network network, Limits limits) {
        graph = new Graph(network);
        aim = limits.aim();
        nodeProtection = limits.nodeProtection();
        asymmetric = limits.asymmetric();
        maxChanges = Objects.requireNonNullElse(limits.maxChanges(), Integer.MAX_VALUE);
        Double asked = limits.maxMlu();
        demands = aim == Aim.CONGESTION || asked != null ? graph.matrix(network.demands()) : new double[0][];
        limitImplied = aim == Aim.CONGESTION && asked == null;
        if (asked != null) {
            maxMlu = lastToRoundTo(asked);
        } else {
            maxMlu = limitImplied ? todaysMlu() * (1 + 1e-12) : Double.POSITIVE_INFINITY;
        }
        Set<String> pinned = limits.pinned();
        free = IntStream.range(0, graph.links.size())
                .filter(link -> !graph.links.get(link).barredFromRepairs())
                .filter(link -> !pinned.contains(graph.links.get(link).id()))
                .toArray();
        idleCostedOut = idleCostedOut(graph);
        Blocks blocks = new Blocks(graph);
        tunable = Arrays.stream(free)
                .filter(link -> maxChanges > 0 && !blocks.isBridge(link))
                .toArray();
        boolean someMetricsStay = limitsChanges() || !pinned.isEmpty() || graph.hasLans();
        maxMetric = Objects.requireNonNullElse(limits.maxMetric(), someMetricsStay ? todaysScale() : PAPER_MAX_METRIC);
    }

    public boolean limitsChanges() {
        return maxChanges != Integer.MAX_VALUE;
    }

    public boolean limitsLoad() {
        return Double.isFinite(maxMlu);
    }

    public int clamp(long metric) {
        return (int) Math.max(1, Math.min(maxMetric, metric));
    }

    /** Today's metrics, or where all may change, the nearest to them that the request allows. */
    public int[] start() {
        int[] metrics = graph.todaysMetrics();
        if (limitsChanges()) {
            return metrics;
        }
        int largest = Arrays.stream(free)
                .map(link -> Math.max(metrics[2 * link], metrics[2 * link + 1]))
                .max()
                .orElse(1);
        double shrink = Math.min(1, (double) maxMetric / largest);
        for (int link : free) {
            metrics[2 * link + 1] = clamp(Math.round(shrink * metrics[asymmetric ? 2 * link + 1 : 2 * link]));
            metrics[2 * link] = clamp(Math.round(shrink * metrics[2 * link]));
        }
        return metrics;
    }

    public int[] randomStart(RandomGenerator random) {
        int[] metrics = start();
        for (int link : tunable) {
            metrics[2 * link] = 1 + random.nextInt(maxMetric);
            metrics[2 * link + 1] = asymmetric ? 1 + random.nextInt(maxMetric) : metrics[2 * link];
        }
        return metrics;
    }

    /** The arcs whose metrics are chosen independently: both of each tunable link, or only its forward one. */
    public int[] tunableArcs() {
        return Arrays.stream(tunable)
                .flatMap(link -> asymmetric ? IntStream.of(2 * link, 2 * link + 1) : IntStream.of(2 * link))
                .toArray();
    }

    private double todaysMlu() {
        return new LinkLoads(graph, new IncrementalDistances(graph, graph.todaysMetrics()), demands).mlu();
    }

    /** Reports have ten significant digits. An MLU that they show as the limit meets it. */
    private static double lastToRoundTo(double limit) {
        return limit + 0.499 * Math.pow(10, Math.floor(Math.log10(limit)) - 9);
    }

    /** Room to take a link out of use, without leaving the protocol's range. */
    private int todaysScale() {
        return Math.min(graph.metricCeiling, Math.max(PAPER_MAX_METRIC, 4 * graph.largestMetric));
    }

    private static List<Hop> idleCostedOut(Graph graph) {
        List<Hop> costedOut = Arrays.stream(graph.hopsFrom)
                .flatMap(Arrays::stream)
                .filter(Hop::costedOut)
                .toList();
        if (costedOut.isEmpty()) {
            return costedOut;
        }
        IncrementalDistances today = new IncrementalDistances(graph, graph.todaysMetrics());
        return costedOut.stream().filter(hop -> !today.isUsed(hop)).toList();
    }
}
