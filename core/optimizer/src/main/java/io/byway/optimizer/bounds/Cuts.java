package io.byway.optimizer.bounds;

import io.byway.optimizer.incremental.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds sets of nodes whose outgoing links are short of capacity for the traffic that must leave.
 *
 * <p>The sparsest cut is NP-hard, so this is a heuristic: a set grows from one node by the neighbour that makes it
 * tightest, and its tightest stages are kept. Needs capacities. Growing one set takes O(n(n + m)).
 */
final class Cuts {
    /** Keeps a large network's search within a few hundred million steps. */
    private static final long STEPS = 50_000_000;

    private static final int KEPT_PER_SEED = 3;

    private record Stage(BitSet inside, double tightness) {}

    private final Graph graph;
    private final double[][] demands;
    private final BitSet inside = new BitSet();
    /** By node: what the set sends to it, and what it sends to the nodes outside. */
    private final double[] fromInside;

    private final double[] toOutside;
    private final boolean inbound;
    private double leaving;
    private double capacity;
    private double widest;

    /** With {@code inbound}, every demand is turned round, so that a tight set is one that traffic cannot enter. */
    private Cuts(Graph graph, double[][] demands, boolean inbound) {
        this.graph = graph;
        this.demands = demands;
        this.inbound = inbound;
        fromInside = new double[graph.nodes];
        toOutside = new double[graph.nodes];
        for (int from = 0; from < graph.routers; from++) {
            for (int to = 0; to < graph.routers; to++) {
                toOutside[from] += rate(from, to);
            }
        }
    }

    /** The sending sides of promising cuts, tightest first. Demands are by destination, then source. */
    static List<BitSet> promising(Graph graph, double[][] demands) {
        long seeds = Math.max(1, STEPS / Math.max(1, (long) graph.nodes * (graph.nodes + graph.arcs())));
        List<Stage> stages = new ArrayList<>();
        for (int router = 0; router < graph.routers; router++) {
            // Every router alone is a cut; only some are grown further.
            boolean grown = router % Math.max(1, graph.routers / seeds) == 0;
            for (boolean inbound : new boolean[] {false, true}) {
                stages.addAll(
                        grown
                                ? new Cuts(graph, demands, inbound).growFrom(router)
                                : List.of(alone(graph, demands, router, inbound)));
            }
        }
        return stages.stream()
                .sorted(Comparator.comparingDouble(Stage::tightness).reversed())
                .map(Stage::inside)
                .distinct()
                .toList();
    }

    private static Stage alone(Graph graph, double[][] demands, int router, boolean inbound) {
        double rate = IntStream.range(0, graph.routers)
                .filter(other -> other != router)
                .mapToDouble(other -> inbound ? demands[router][other] : demands[other][router])
                .sum();
        DoubleSummaryStatistics ports = Arrays.stream(graph.arcsFrom[router])
                .mapToDouble(arc -> graph.capacity[arc])
                .summaryStatistics();
        BitSet side = new BitSet();
        side.set(router);
        return new Stage(sendingSide(graph, side, inbound), tightness(rate, ports.getSum(), ports.getMax()));
    }

    private List<Stage> growFrom(int seed) {
        List<Stage> stages = new ArrayList<>();
        for (int node = seed; node >= 0; node = tightestNeighbour()) {
            add(node);
            stages.add(new Stage(sendingSide(graph, inside, inbound), tightness(leaving, capacity, widest)));
        }
        stages.sort(Comparator.comparingDouble(Stage::tightness).reversed());
        return stages.subList(0, Math.min(KEPT_PER_SEED, stages.size()));
    }

    private int tightestNeighbour() {
        int best = -1;
        double most = -1;
        for (int node = inside.nextClearBit(0); node < graph.nodes; node = inside.nextClearBit(node + 1)) {
            double gained = 0;
            double lost = 0;
            for (int arc : graph.arcsFrom[node]) {
                if (inside.get(graph.head[arc])) {
                    lost += graph.capacity[arc];
                } else {
                    gained += graph.capacity[arc];
                }
            }
            double tightness =
                    tightness(leaving - fromInside[node] + toOutside[node], capacity + gained - lost, widest);
            if (lost > 0 && tightness > most) {
                most = tightness;
                best = node;
            }
        }
        return best;
    }

    private void add(int node) {
        leaving += toOutside[node] - fromInside[node];
        inside.set(node);
        for (int other = 0; node < graph.routers && other < graph.routers; other++) {
            fromInside[other] += rate(node, other);
            toOutside[other] -= rate(other, node);
        }
        capacity = 0;
        widest = 0;
        for (int arc = 0; arc < graph.arcs(); arc++) {
            if (inside.get(graph.tail[arc]) && !inside.get(graph.head[arc])) {
                capacity += graph.capacity[arc];
                widest = Math.max(widest, graph.capacity[arc]);
            }
        }
    }

    private double rate(int from, int to) {
        if (from == to) {
            return 0;
        }
        return inbound ? demands[from][to] : demands[to][from];
    }

    /** The cut's utilisation without its widest link, unless that is its only one. */
    private static double tightness(double rate, double capacity, double widest) {
        if (capacity <= 0) {
            return 0;
        }
        return rate / (capacity - widest > 1e-9 * capacity ? capacity - widest : capacity);
    }

    private static BitSet sendingSide(Graph graph, BitSet set, boolean inbound) {
        BitSet side = (BitSet) set.clone();
        if (inbound) {
            side.flip(0, graph.nodes);
        }
        return side;
    }
}
