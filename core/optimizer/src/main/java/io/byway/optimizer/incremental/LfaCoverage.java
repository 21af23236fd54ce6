package io.byway.optimizer.incremental;

import java.util.Arrays;

/**
 * Counts the pairs that LFA protects, incrementally. A pair's verdict depends only on the shortest paths from the
 * source and from its neighbours, so only sources at or beside a journalled one are judged again.
 *
 * <p>Call {@link #update} after the distances change and before they are committed. It takes O(n²/64) plus O(d) for each
 * pair judged again, or O(d²) under node protection, at degree d.
 */
final class LfaCoverage {
    private final Graph graph;
    private final IncrementalDistances distances;
    private final LfaRule rule;
    private final int words;

    // Each of these is one set of routers per node, as bits.
    private final long[] dependants;
    private final long[] protectedSources;
    private final long[] doubtful;
    private final long[] flipped;

    private int committed;
    private int current;

    LfaCoverage(Graph graph, IncrementalDistances distances, boolean nodeProtection) {
        this.graph = graph;
        this.distances = distances;
        rule = new LfaRule(graph, distances, nodeProtection);
        words = (graph.routers + 63) / 64;
        dependants = new long[graph.nodes * words];
        protectedSources = new long[graph.routers * words];
        doubtful = new long[graph.nodes * words];
        flipped = new long[graph.routers * words];
        for (int router = 0; router < graph.routers; router++) {
            add(dependants, router, router);
            for (Graph.Hop hop : graph.hopsFrom[router]) {
                add(dependants, hop.neighbour(), router);
            }
        }
        reset();
    }

    /** Judges every pair. */
    void reset() {
        Arrays.fill(protectedSources, 0);
        committed = 0;
        for (int destination = 0; destination < graph.routers; destination++) {
            for (int source = 0; source < graph.routers; source++) {
                if (rule.protects(source, destination)) {
                    add(protectedSources, destination, source);
                    committed++;
                }
            }
        }
        rollBack();
    }

    int protectedPairs() {
        return current;
    }

    /** Catches up with the uncommitted metric changes. */
    void update() {
        Arrays.fill(doubtful, 0);
        for (int entry = 0; entry < distances.touched(); entry++) {
            int row = distances.touchedDestination(entry) * words;
            int near = distances.touchedSource(entry) * words;
            for (int word = 0; word < words; word++) {
                doubtful[row + word] |= dependants[near + word];
            }
        }
        current = committed;
        for (int destination = 0; destination < graph.routers; destination++) {
            for (int word = 0; word < words; word++) {
                int at = destination * words + word;
                long before = protectedSources[at] & doubtful[at];
                long after = judge(destination, word, doubtful[at]);
                flipped[at] = before ^ after;
                current += Long.bitCount(after) - Long.bitCount(before);
            }
        }
    }

    void commit() {
        for (int at = 0; at < flipped.length; at++) {
            protectedSources[at] ^= flipped[at];
        }
        committed = current;
        rollBack();
    }

    void rollBack() {
        Arrays.fill(flipped, 0);
        current = committed;
    }

    private long judge(int destination, int word, long sources) {
        long verdicts = 0;
        for (long left = sources; left != 0; left &= left - 1) {
            int bit = Long.numberOfTrailingZeros(left);
            verdicts |= (rule.protects(64 * word + bit, destination) ? 1L : 0L) << bit;
        }
        return verdicts;
    }

    private void add(long[] sets, int node, int router) {
        sets[node * words + router / 64] |= 1L << (router % 64);
    }
}
