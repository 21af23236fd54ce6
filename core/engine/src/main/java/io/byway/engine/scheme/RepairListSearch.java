package io.byway.engine.scheme;

import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.SharedDestinations;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import io.byway.engine.spf.Workspace;

/**
 * Finds the shortest repair lists along the post-convergence paths, for routers that no neighbour of S reaches safely on
 * such a path.
 *
 * <p>It takes those routers nearest first, and keeps for each the lists with the fewest segments from whose end ordinary
 * forwarding reaches it safely. A router inherits those of its predecessors that still hold, and otherwise gets one with
 * a segment to, or over, the step before it. Lists with more segments need not be kept, since one segment to the router
 * itself does at least as well from there on.
 */
final class RepairListSearch {
    private final PlrFailure plr;
    private final Topology topology;
    private final PostConvergence after;
    private final RepairLists lists;
    private final StampedIntSet listed;
    /** For each listed router, where its lists start (high half) and end (low half) in {@link #pool}. */
    private final long[] range;

    private final IntList pool = new IntList();
    private int start;
    private int fewest;

    RepairListSearch(PlrFailure plr, PostConvergence after, RepairLists lists, Workspace workspace) {
        this.plr = plr;
        this.lists = lists;
        topology = plr.topology();
        this.after = after;
        listed = workspace.seen;
        range = workspace.values;
    }

    void run() {
        int[] routers = after.searched();
        for (int rank = 0; rank < routers.length; rank++) {
            int router = routers[rank];
            // If the only router before it needs a list, then so does this one.
            if (!takesOver(after.onlyPredecessor(rank), router)
                    && plr.detours().firstHop(after, router) == Topology.NONE) {
                find(router);
            }
        }
    }

    private void find(int router) {
        start = pool.size();
        fewest = Integer.MAX_VALUE;
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            int before = topology.head(hop);
            if (after.arrivesAgainst(router, hop) && !(listed.contains(before) && inherit(before, router))) {
                int there = endingAt(before);
                keep(
                        plr.spaces().inQSpaceOnDetour(before, router, topology.returnMetric(hop))
                                ? there
                                : lists.thenOverLink(there, topology.reverse(hop)));
            }
        }
        listed.add(router);
        range[router] = (long) start << 32 | pool.size();
    }

    /** Along a chain, and wherever else one router comes before it, a router mostly has the very lists of that one. */
    private boolean takesOver(int before, int router) {
        if (before == Topology.NONE || !listed.contains(before)) {
            return false;
        }
        for (int i = first(before); i < end(before); i++) {
            if (!holds(pool.get(i), router)) {
                return false;
            }
        }
        listed.add(router);
        range[router] = range[before];
        return true;
    }

    private boolean holds(int list, int router) {
        return plr.spaces().inQSpaceOnDetour(lists.end(list), router, after.distance(router) - lists.cost(list));
    }

    private boolean inherit(int before, int router) {
        boolean any = false;
        for (int i = first(before); i < end(before); i++) {
            if (holds(pool.get(i), router)) {
                keep(pool.get(i));
                any = true;
            }
        }
        return any;
    }

    private void keep(int list) {
        int segments = lists.segments(list);
        if (segments < fewest) {
            fewest = segments;
            pool.truncate(start);
        }
        if (segments == fewest) {
            for (int i = start; i < pool.size(); i++) {
                if (lists.end(pool.get(i)) == lists.end(list)) {
                    if (lists.precedes(list, pool.get(i))) {
                        pool.set(i, list);
                    }
                    return;
                }
            }
            pool.add(list);
        }
    }

    private int endingAt(int router) {
        if (!listed.contains(router)) {
            return lists.thenToNode(
                    lists.overHop(plr.detours().firstHop(after, router)), router, after.distance(router));
        }
        for (int i = first(router); i < end(router); i++) {
            if (lists.end(pool.get(i)) == router) {
                return pool.get(i);
            }
        }
        return lists.thenToNode(bestTo(router), router, after.distance(router));
    }

    /** After the {@link #run}, for a destination that no alternate reaches on a post-convergence path. */
    int best(int destination, long cost) {
        return topology.isRouter(destination) ? bestTo(destination) : bestToShared(destination, cost);
    }

    /**
     * A list toward a nearest advertiser serves the destination only if its end does not prefer another advertiser, behind
     * the failure. One that ends at the advertiser always does.
     */
    private int bestToShared(int destination, long cost) {
        SharedDestinations shared = topology.shared();
        int best = Topology.NONE;
        for (int i = shared.start(destination); i < shared.end(destination); i++) {
            int advertiser = shared.advertiser(i);
            if (after.distance(advertiser) + shared.cost(i) == cost) {
                int inherited = listed.contains(advertiser) ? inherited(advertiser, destination, cost) : Topology.NONE;
                best = better(best, inherited != Topology.NONE ? inherited : endingAt(advertiser));
            }
        }
        return best;
    }

    private int inherited(int advertiser, int destination, long cost) {
        int best = Topology.NONE;
        for (int i = first(advertiser); i < end(advertiser); i++) {
            int end = lists.end(pool.get(i));
            if (lists.cost(pool.get(i)) + plr.spaces().onward(end, destination) == cost) {
                best = better(best, pool.get(i));
            }
        }
        return best;
    }

    private int better(int best, int list) {
        return best == Topology.NONE || lists.precedes(list, best) ? list : best;
    }

    private int bestTo(int router) {
        int best = pool.get(first(router));
        for (int i = first(router) + 1; i < end(router); i++) {
            best = better(best, pool.get(i));
        }
        return best;
    }

    private int first(int router) {
        return (int) (range[router] >> 32);
    }

    private int end(int router) {
        return (int) range[router];
    }
}
