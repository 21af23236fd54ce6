package io.byway.optimizer.incremental;

import io.byway.optimizer.incremental.Graph.Hop;
import java.util.Arrays;

/**
 * The loop-free conditions of RFC 5286 over the current distances: the same verdicts as the engine's {@code lfa}.
 *
 * <p>The distances must be up to date. A pair takes O(d) at degree d, or O(d²) under node protection, or where there are
 * LANs, overloaded routers or costed-out links.
 */
public final class LfaRule {
    private final Graph graph;
    private final IncrementalDistances distances;
    private final long[][] to;
    private final boolean nodeProtection;
    private final boolean plain;
    private final int[][] neighbours;

    public LfaRule(Graph graph, IncrementalDistances distances, boolean nodeProtection) {
        this.graph = graph;
        this.distances = distances;
        this.nodeProtection = nodeProtection;
        to = distances.to;
        plain = graph.plain();
        neighbours = Arrays.stream(graph.hopsFrom)
                .map(hops -> Arrays.stream(hops).mapToInt(Hop::neighbour).toArray())
                .toArray(int[][]::new);
    }

    /** Whether the source reaches the destination, and has an alternate for each of its primary hops. */
    public boolean protects(int source, int destination) {
        if (source == destination || to[destination][source] == IncrementalDistances.UNREACHABLE) {
            return false;
        }
        if (plain) {
            return nodeProtection ? plainNodeProtects(source, destination) : plainLinkProtects(source, destination);
        }
        for (Hop primary : graph.hopsFrom[source]) {
            if (distances.isPrimary(primary, destination) && !hasAlternate(source, primary, destination)) {
                return false;
            }
        }
        return true;
    }

    public boolean hasAlternate(int source, Hop primary, int destination) {
        for (Hop hop : graph.hopsFrom[source]) {
            if (hop.survives(primary, destination, nodeProtection)
                    && (hop.eligible() || distances.isPrimary(hop, destination))
                    && isSafe(hop.neighbour(), source, primary, destination)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the router delivers to the destination, on every branch, while the primary hop has failed. */
    public boolean isSafe(int router, int source, Hop primary, int destination) {
        if (!graph.accepts(router, destination) || to[destination][router] == IncrementalDistances.UNREACHABLE) {
            return false;
        }
        return avoids(router, graph.pivot(source, primary, destination, nodeProtection), destination);
    }

    private boolean avoids(int router, int node, int destination) {
        return !graph.transit[node] || to[destination][router] < to[node][router] + to[destination][node];
    }

    /** Primary hops are loop-free themselves, so each has an alternate exactly when two hops are loop-free. */
    private boolean plainLinkProtects(int source, int destination) {
        return countAvoiding(source, source, destination) >= 2;
    }

    private boolean plainNodeProtects(int source, int destination) {
        long[] row = to[destination];
        for (int arc : graph.arcsFrom[source]) {
            int next = graph.head[arc];
            if (distances.metrics[arc] + row[next] == row[source]
                    && !(next == destination
                            ? plainLinkProtects(source, destination)
                            : countAvoiding(source, next, destination) >= 1)) {
                return false;
            }
        }
        return true;
    }

    /** How many of the source's hops lead to a router that avoids the node. Branch-free: it is the hottest loop. */
    private long countAvoiding(int source, int node, int destination) {
        long[] row = to[destination];
        long[] toNode = to[node];
        long onward = row[node];
        long count = 0;
        for (int neighbour : neighbours[source]) {
            count += (row[neighbour] - toNode[neighbour] - onward) >>> 63;
        }
        return count;
    }
}
