package io.byway.engine;

import io.byway.model.Advertisement;
import io.byway.model.Demand;
import io.byway.model.Network;
import java.util.stream.Collectors;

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

    /** For an analysis toward routers, with its traffic figures. */
    public static long of(Network network) {
        return of(network, true, false);
    }

    public static long of(Network network, Plan plan) {
        return of(network, plan.wants(Plan.Figure.TRAFFIC), plan.destinations() == Destinations.PREFIXES);
    }

    private static long of(Network network, boolean loads, boolean byPrefix) {
        int routers = network.routers().size();
        long destinations =
                loads ? network.demands().stream().map(Demand::to).distinct().count() : 0;
        boolean symmetric = Plan.obstacle(network, new Table(Scheme.FTS_SYM, Protect.LINK)) == null;
        // Each area has distances of its own, which may add up to far less than the whole network's.
        boolean whole = destinations > 0 || !network.igp().hasSeveralAreas();
        return heapFor((whole ? (symmetric ? 1 : 2) * distanceBytes(routers) : 0)
                + (byPrefix && !network.igp().hasSeveralAreas()
                        ? sharedDestinations(network) * routers * Long.BYTES
                        : 0)
                + (long) network.demands().size() * BYTES_PER_DEMAND
                + destinations * routers * TRAFFIC_BYTES_PER_PAIR);
    }

    /** Prefixes that several routers advertise need a distance from every router, once for each set of advertisers. */
    private static long sharedDestinations(Network network) {
        return network.igp().advertisements().stream()
                .collect(Collectors.groupingBy(
                        Advertisement::prefix, Collectors.mapping(Advertisement::router, Collectors.toSet())))
                .values()
                .stream()
                .filter(advertisers -> advertisers.size() > 1)
                .distinct()
                .count();
    }

    private static long distanceBytes(int routers) {
        return (long) routers * routers * Long.BYTES;
    }

    private static long heapFor(long bytes) {
        return (long) (bytes / USABLE_SHARE);
    }
}
