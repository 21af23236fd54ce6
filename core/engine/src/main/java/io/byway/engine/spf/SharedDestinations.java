package io.byway.engine.spf;

import java.util.Arrays;
import java.util.List;

/** The {@link Advertisers} of a topology in flat arrays, numbered as destinations from the last router on. */
public final class SharedDestinations {
    private final int routers;
    private final int[] start;
    private final int[] advertiser;
    private final long[] cost;
    private final int[] soleOrigin;
    private final int[][] byRouter;

    SharedDestinations(int routers, List<Advertisers> all) {
        this.routers = routers;
        start = new int[all.size() + 1];
        soleOrigin = new int[all.size()];
        for (int i = 0; i < all.size(); i++) {
            start[i + 1] = start[i] + all.get(i).routers().size();
            soleOrigin[i] = all.get(i).soleOrigin();
        }
        advertiser = all.stream()
                .flatMap(each -> each.routers().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        cost = all.stream()
                .flatMap(each -> each.costs().stream())
                .mapToLong(Long::longValue)
                .toArray();
        int[] count = new int[routers];
        Arrays.stream(advertiser).forEach(router -> count[router]++);
        byRouter = new int[routers][];
        Arrays.setAll(byRouter, router -> new int[count[router]]);
        for (int i = all.size() - 1; i >= 0; i--) {
            for (int router : all.get(i).routers()) {
                byRouter[router][--count[router]] = routers + i;
            }
        }
    }

    public int size() {
        return soleOrigin.length;
    }

    /** The destination's advertisements run from this one up to, but without, {@link #end}. */
    public int start(int destination) {
        return start[destination - routers];
    }

    public int end(int destination) {
        return start[destination - routers + 1];
    }

    public int advertiser(int advertisement) {
        return advertiser[advertisement];
    }

    public long cost(int advertisement) {
        return cost[advertisement];
    }

    /** The cost at which the router advertises the destination, or {@link Distances#UNREACHABLE}. */
    public long costAt(int router, int destination) {
        for (int i = start(destination); i < end(destination); i++) {
            if (advertiser[i] == router) {
                return cost[i];
            }
        }
        return Distances.UNREACHABLE;
    }

    /** Those that the router advertises, in order. Callers do not modify the array. */
    public int[] advertisedBy(int router) {
        return byRouter[router];
    }

    int soleOrigin(int destination) {
        return soleOrigin[destination - routers];
    }

    /** The distance to the destination, given those to the routers. */
    public long distance(long[] toRouters, int destination) {
        long least = Distances.UNREACHABLE;
        for (int i = start(destination), end = end(destination); i < end; i++) {
            long gain = toRouters[advertiser[i]] + cost[i] - least;
            least += gain & (gain >> 63);
        }
        return least;
    }
}
