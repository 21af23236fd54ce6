package io.byway.optimizer.bounds;

import io.byway.optimizer.incremental.Blocks;
import io.byway.optimizer.incremental.Graph;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * What the topology alone says about LFA coverage, whatever the metrics (Csikor, Tapolcai and Rétvári, §4).
 *
 * <p>Lemmas 2 and 3 need a connected simple graph without LANs, overloaded routers or costed-out links, and are empty
 * otherwise. Each bound takes O(m) once the {@link Blocks} are known.
 */
public final class CoverageBounds {
    private final Graph graph;
    private final Blocks blocks;
    private final boolean nodeProtection;

    public CoverageBounds(Graph graph, boolean nodeProtection) {
        this.graph = graph;
        this.nodeProtection = nodeProtection;
        blocks = new Blocks(graph);
    }

    /** Lemma 2: toward one destination, each link outside the shortest-path tree protects at most two routers. */
    public OptionalDouble lemma2() {
        return lemmasApply()
                ? OptionalDouble.of(Math.min(1, 2.0 * spareLinks() / (graph.routers - 1)))
                : OptionalDouble.empty();
    }

    /** Lemma 3: each such link protects at least one of its ends, against link failure only. */
    public OptionalDouble lemma3() {
        if (!lemmasApply() || nodeProtection) {
            return OptionalDouble.empty();
        }
        int maxDegree = Arrays.stream(graph.arcsFrom)
                .mapToInt(arcs -> arcs.length)
                .max()
                .orElseThrow();
        return OptionalDouble.of(spareLinks() / ((graph.routers - 1.0) * (maxDegree - 1)));
    }

    /**
     * The most pairs that any metrics protect: Lemma 2 within each block. All of a block's traffic for a destination
     * leaves at one router. Unless that is the destination, a router next to it has no node protection.
     */
    public long mostProtected(long pairs) {
        if (graph.hasLans()) {
            return pairs;
        }
        long most = 0;
        for (Blocks.Block block : blocks.all()) {
            long byCycles = 2L * block.independentCycles();
            long inside = Math.min(byCycles, block.nodes() - 1);
            long beyond = Math.min(byCycles, block.nodes() - (nodeProtection ? 2 : 1));
            most += inside * block.nodes() + beyond * (block.partSize() - block.nodes());
        }
        return Math.min(most, pairs);
    }

    private int spareLinks() {
        return graph.links.size() - graph.routers + 1;
    }

    private boolean lemmasApply() {
        boolean simple = Arrays.stream(graph.hopsFrom)
                .allMatch(hops -> Arrays.stream(hops)
                                .mapToInt(Graph.Hop::neighbour)
                                .distinct()
                                .count()
                        == hops.length);
        return graph.routers > 2 && graph.plain() && simple && blocks.connected();
    }
}
