package io.byway.engine.coverage;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** For each hop, the destinations that it is primary for, as bits. Each is found when first needed. Safe for several threads. */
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

    Distances distances() {
        return distances;
    }

    /** The hop must lead to a router that is not overloaded. */
    long[] via(int hop) {
        long[] set = sets.get(hop);
        if (set == null) {
            Topology topology = distances.topology();
            long[] own = distances.from(topology.tail(hop));
            long[] onward = distances.from(topology.head(hop));
            long metric = topology.metric(hop);
            set = new long[words(topology.routers())];
            for (int word = 0; word < set.length; word++) {
                long bits = 0;
                for (int to = word * Long.SIZE; to < Math.min(topology.routers(), (word + 1) * Long.SIZE); to++) {
                    // Sets the bit on a match without a branch: the difference is never negative.
                    bits |= (metric + onward[to] - own[to] - 1) >>> 63 << to;
                }
                set[word] = bits;
            }
            sets.set(hop, set);
        }
        return set;
    }
}
