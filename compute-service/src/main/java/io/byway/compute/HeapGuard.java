package io.byway.compute;

import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.messages.NetworkSize;
import io.byway.model.BadInputException;
import io.byway.model.Demand;
import io.byway.model.Network;

/**
 * Refuses a network that cannot fit before it is tried, because running out of memory can take other threads with it.
 * The estimate counts only the arrays that grow with the square of the network, so it errs toward trying.
 */
record HeapGuard(long heapBytes) {
    private static final long MIB = 1 << 20;
    private static final double USABLE_SHARE = 0.8;
    private static final int BYTES_PER_DEMAND = 36;

    /** For each router and each destination that attracts traffic: two rates, and its next hops. */
    private static final int TRAFFIC_BYTES_PER_PAIR = 24;

    /** What can be told without decoding the network. */
    void admit(NetworkSize size) {
        require(size, distanceBytes(size) + (long) size.demands() * BYTES_PER_DEMAND);
    }

    void admit(Network network) {
        NetworkSize size = NetworkSize.of(network, network.demands().size());
        boolean symmetric = Plan.obstacle(network, new Table(Scheme.FTS_SYM, Protect.LINK)) == null;
        long destinations =
                network.demands().stream().map(Demand::to).distinct().count();
        require(
                size,
                (symmetric ? 1 : 2) * distanceBytes(size)
                        + (long) size.demands() * BYTES_PER_DEMAND
                        + destinations * size.routers() * TRAFFIC_BYTES_PER_PAIR);
    }

    private static long distanceBytes(NetworkSize size) {
        return (long) size.routers() * size.routers() * Long.BYTES;
    }

    private void require(NetworkSize size, long bytes) {
        if (bytes > heapBytes * USABLE_SHARE) {
            throw new BadInputException(
                    size.routers() + " routers and " + size.demands() + " demands need a heap of over "
                            + (long) (bytes / USABLE_SHARE) / MIB + " MiB, but a worker has " + heapBytes / MIB
                            + " MiB; raise the workers' memory (-Xmx), then POST to the recompute route");
        }
    }
}
