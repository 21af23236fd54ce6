package io.byway.engine.route;

import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Which routers can be reached at all, whatever the metrics and areas. Linear in the hops. */
final class Reach {
    private Reach() {}

    /** Adds to {@code seen} what the root reaches over usable hops, through routers that transit. */
    static BitSet spread(Topology topology, int root, IntPredicate transits, IntPredicate usable, BitSet seen) {
        IntList open = new IntList();
        open.add(root);
        seen.set(root);
        for (int i = 0; i < open.size(); i++) {
            int at = open.get(i);
            if (at != root && !transits.test(at)) {
                continue;
            }
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                if (!seen.get(topology.head(hop)) && usable.test(hop)) {
                    seen.set(topology.head(hop));
                    open.add(topology.head(hop));
                }
            }
        }
        return seen;
    }
}
