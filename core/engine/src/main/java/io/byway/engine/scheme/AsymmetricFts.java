package io.byway.engine.scheme;

import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import io.byway.engine.spf.Workspace;

/**
 * AsymFTS (Xu et al., 2011, Algorithm 2): grows the target's reverse tree and stops at the first router that is in
 * P-space and not red. A router is red if <em>any</em> of its shortest paths crosses the failure, which the paper's
 * single predecessor would miss on a tie.
 *
 * <p>Holds for any metrics. O(m log n) for each target at worst, and as a rule far less.
 */
public final class AsymmetricFts extends TargetTunnel {
    @Override
    int endpoint(PlrFailure plr, int target) {
        try (Workspace search = plr.tree().borrowWorkspace()) {
            return growReverseTree(plr, target, search);
        }
    }

    private static int growReverseTree(PlrFailure plr, int target, Workspace search) {
        Topology topology = plr.topology();
        StampedIntSet red = search.flagged;
        search.seen.add(target);
        search.values[target] = 0;
        search.queue.add(target, 0);
        // Red spreads outward, so the search is over when nothing else is left in the queue.
        int hopeful = 1;
        while (hopeful > 0) {
            int at = search.queue.poll();
            long cost = search.queue.lastKey();
            if (cost > search.values[at]) {
                continue;
            }
            if (!red.contains(at)) {
                if (canEndTunnel(plr, at)) {
                    return at;
                }
                hopeful--;
            }
            if (topology.carries(at, target)) {
                plr.tree().countLsdbAccess();
                for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                    hopeful += relax(
                            search,
                            topology.head(hop),
                            cost + topology.returnMetric(hop),
                            red.contains(at) || plr.failure().breaks(hop));
                }
            }
        }
        return Topology.NONE;
    }

    /** Returns the change in the number of queued routers that are not red. */
    private static int relax(Workspace search, int router, long cost, boolean crosses) {
        boolean first = search.seen.add(router);
        if (!first && cost > search.values[router]) {
            return 0;
        }
        StampedIntSet red = search.flagged;
        int before = first || red.contains(router) ? 0 : 1;
        if (first || cost < search.values[router]) {
            search.values[router] = cost;
            search.queue.add(router, cost);
            red.remove(router);
        }
        if (crosses) {
            red.add(router);
        }
        return (red.contains(router) ? 0 : 1) - before;
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        Repairs.of(this, plr);
    }
}
