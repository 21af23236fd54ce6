package io.byway.engine;

import io.byway.model.Demand;
import io.byway.model.Network;

/**
 * The least heap in which a network can be analysed, in bytes. It counts only the arrays that grow with the square of
 * the network, so a heap that is smaller is certainly too small, and one that is a little larger may still be.
 */
public final class HeapEstimate {
    private static final double USABLE_SHARE = 0.8;
    private static final int BYTES_PER_DEMAND = 36;

    /** For each router and each destination that attracts traffic: two rates, and its next hops. */
    private static final int TRAFFIC_BYTES_PER_PAIR = 24;

    private HeapEstimate() {}

    /** What can be told without decoding the network. */
    public static long of(int routers, int demands) {
        return heapFor(distanceBytes(routers) + (long) demands * BYTES_PER_DEMAND);
    }

    /** {@code loads} is false where the analysis leaves the demands alone. */
    public static long of(Network network, boolean loads) {
        int routers = network.routers().size();
        boolean symmetric = Plan.obstacle(network, new Table(Scheme.FTS_SYM, Protect.LINK)) == null;
        long destinations =
                loads ? network.demands().stream().map(Demand::to).distinct().count() : 0;
        return heapFor((symmetric ? 1 : 2) * distanceBytes(routers)
                + (long) network.demands().size() * BYTES_PER_DEMAND
                + destinations * routers * TRAFFIC_BYTES_PER_PAIR);
    }

    private static long distanceBytes(int routers) {
        return (long) routers * routers * Long.BYTES;
    }

    private static long heapFor(long bytes) {
        return (long) (bytes / USABLE_SHARE);
    }
}
