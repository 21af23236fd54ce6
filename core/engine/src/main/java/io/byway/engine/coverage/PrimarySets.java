package io.byway.engine.coverage;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.ShortestPathTree;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * For each hop, the destinations that it is primary for, as bits. Like distances, they are found when first needed and serve
 * every shard. Safe for several threads.
 */
public final class PrimarySets {
    private final Distances distances;
    private final AtomicReferenceArray<long[]> sets;

    public PrimarySets(Distances distances) {
        this.distances = distances;
        sets = new AtomicReferenceArray<>(distances.topology().hops());
    }

    static int words(int routers) {
        return (routers + Long.SIZE - 1) / Long.SIZE;
    }

    /** Takes the set of one of the root's hops from its tree, which may have it at hand. */
    public void note(ShortestPathTree tree, int hop) {
        if (sets.get(hop) == null) {
            long[] set = new long[words(distances.topology().routers())];
            for (int destination : tree.destinationsVia(hop)) {
                set[destination / Long.SIZE] |= 1L << destination;
            }
            sets.set(hop, set);
        }
    }

    /** Callers do not modify the array. */
    long[] via(int hop) {
        if (sets.get(hop) == null) {
            note(new ShortestPathTree(distances, distances.topology().tail(hop)), hop);
        }
        return sets.get(hop);
    }
}
