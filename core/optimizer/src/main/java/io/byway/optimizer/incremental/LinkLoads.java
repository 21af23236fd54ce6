package io.byway.optimizer.incremental;

import io.byway.optimizer.incremental.Graph.Hop;
import java.util.Arrays;

/**
 * The load on every arc with nothing failed. Only destinations whose traffic a change moves are routed again.
 *
 * <p>Takes O(nm) memory. An update takes O(m) for each destination routed again, and O(nm) to add the loads up.
 */
public final class LinkLoads {
    // Fortz and Thorup's cost of an arc: its load, at a slope that rises from 1 to 5,000 with utilisation.
    private static final double[] KNEES = {1.0 / 3, 2.0 / 3, 0.9, 1, 1.1};
    private static final double[] ADDED_SLOPES = {2, 7, 60, 430, 4500};

    private final Graph graph;
    private final IncrementalDistances distances;
    private final double[][] demands;

    // By destination, then arc. A rerouted destination's committed loads wait in the spare row.
    private final double[][] loads;
    private final double[][] spare;
    private final boolean[] rerouted;
    private final double[] total;
    private final double[] committedTotal;

    private final double[] inflow;
    private final int[] feeders;
    private final int[] order;
    private final int[] firstPrimary;
    private final Hop[] primaries;

    /** Demands are by destination, then source. */
    public LinkLoads(Graph graph, IncrementalDistances distances, double[][] demands) {
        this.graph = graph;
        this.distances = distances;
        this.demands = demands;
        loads = new double[graph.routers][graph.arcs()];
        spare = new double[graph.routers][graph.arcs()];
        rerouted = new boolean[graph.routers];
        total = new double[graph.arcs()];
        committedTotal = new double[graph.arcs()];
        inflow = new double[graph.routers];
        feeders = new int[graph.routers];
        order = new int[graph.routers];
        firstPrimary = new int[graph.routers + 1];
        primaries = new Hop
                [Arrays.stream(graph.hopsFrom).mapToInt(hops -> hops.length).sum()];
        reset();
    }

    public void reset() {
        for (int destination = 0; destination < graph.routers; destination++) {
            route(destination);
        }
        addUp();
        commit();
    }

    /** Catches up with the uncommitted metric changes. Call it once between commits or roll-backs. */
    public void update() {
        boolean moved = false;
        for (int entry = 0; entry < distances.touched(); entry++) {
            int destination = distances.touchedDestination(entry);
            if (destination < graph.routers
                    && !rerouted[destination]
                    && forwardsDifferently(distances.touchedSource(entry), destination)) {
                swapRows(destination);
                route(destination);
                rerouted[destination] = true;
                moved = true;
            }
        }
        if (moved) {
            addUp();
        }
    }

    public void commit() {
        Arrays.fill(rerouted, false);
        System.arraycopy(total, 0, committedTotal, 0, total.length);
    }

    public void rollBack() {
        for (int destination = 0; destination < graph.routers; destination++) {
            if (rerouted[destination]) {
                swapRows(destination);
                rerouted[destination] = false;
            }
        }
        System.arraycopy(committedTotal, 0, total, 0, total.length);
    }

    public double load(int arc) {
        return total[arc];
    }

    public double utilisation(int arc) {
        return total[arc] / graph.capacity[arc];
    }

    public double mlu() {
        double most = 0;
        for (int arc = 0; arc < total.length; arc++) {
            most = Math.max(most, utilisation(arc));
        }
        return most;
    }

    /** Utilisation above the limit, summed over arcs: unlike the MLU, it falls when any hot arc is relieved. */
    public double overflow(double limit) {
        double sum = 0;
        for (int arc = 0; arc < total.length; arc++) {
            sum += Math.max(0, utilisation(arc) - limit);
        }
        return sum;
    }

    public double fortzThorupCost() {
        double cost = 0;
        for (int arc = 0; arc < total.length; arc++) {
            cost += fortzThorupCost(total[arc], graph.capacity[arc]);
        }
        return cost;
    }

    public static double fortzThorupCost(double load, double capacity) {
        double cost = load;
        for (int piece = 0; piece < KNEES.length; piece++) {
            cost += ADDED_SLOPES[piece] * Math.max(0, load - KNEES[piece] * capacity);
        }
        return cost;
    }

    /** Whether the node has traffic for the destination, and its primary arcs are no longer those that carry it. */
    private boolean forwardsDifferently(int node, int destination) {
        boolean carries = false;
        boolean differs = false;
        for (int arc : graph.arcsFrom[node]) {
            boolean loaded = loads[destination][arc] > 0;
            carries |= loaded;
            differs |= loaded != distances.isPrimary(arc, destination);
        }
        return carries && differs;
    }

    /** Visits each router after all that feed it, and splits its traffic evenly over its primary hops. */
    private void route(int destination) {
        listPrimaries(destination);
        double[] row = loads[destination];
        Arrays.fill(row, 0);
        System.arraycopy(demands[destination], 0, inflow, 0, inflow.length);
        int ready = 0;
        for (int router = 0; router < graph.routers; router++) {
            if (feeders[router] == 0) {
                order[ready++] = router;
            }
        }
        for (int next = 0; next < ready; next++) {
            int router = order[next];
            int ways = firstPrimary[router + 1] - firstPrimary[router];
            for (int i = firstPrimary[router]; i < firstPrimary[router + 1]; i++) {
                Hop hop = primaries[i];
                double share = inflow[router] / ways;
                row[hop.arc()] += share;
                if (hop.crossesLan()) {
                    row[hop.lastArc()] += share;
                }
                inflow[hop.neighbour()] += share;
                if (--feeders[hop.neighbour()] == 0) {
                    order[ready++] = hop.neighbour();
                }
            }
        }
    }

    private void listPrimaries(int destination) {
        int count = 0;
        for (int router = 0; router < graph.routers; router++) {
            for (Hop hop : graph.hopsFrom[router]) {
                if (distances.isPrimary(hop, destination)) {
                    primaries[count++] = hop;
                    feeders[hop.neighbour()]++;
                }
            }
            firstPrimary[router + 1] = count;
        }
    }

    /** From scratch, so that rounding errors do not pile up and equal routings score exactly alike. */
    private void addUp() {
        Arrays.fill(total, 0);
        for (double[] row : loads) {
            for (int arc = 0; arc < total.length; arc++) {
                total[arc] += row[arc];
            }
        }
    }

    private void swapRows(int destination) {
        double[] row = loads[destination];
        loads[destination] = spare[destination];
        spare[destination] = row;
    }
}
