package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import io.byway.engine.spf.Workspace;
import java.util.List;
import java.util.Set;

/**
 * SymFTS (Xu et al., 2011, Algorithm 1): walks the target's subtree in S's own tree and takes the neighbour outside it
 * that gives the shortest repair. Needs symmetric metrics. O(m) for each target.
 *
 * <p>For node protection the paper's Theorem 3.4 shows only that the endpoint's path avoids S, and it can cross E. The
 * same inequality is tested here on E's tree, which is sound, and {@link #countSpfWork} counts that tree.
 */
public final class SymmetricFts extends TargetTunnel {
    private final AsymmetricFts onLans = new AsymmetricFts();

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS, Trait.NEEDS_SYMMETRIC_METRICS);
    }

    @Override
    int endpoint(PlrFailure plr, int target) {
        if (!plr.isPlain()) {
            // A LAN costs nothing to leave, so S's tree says too little about the way back.
            return onLans.endpoint(plr, target);
        }
        if (canEndTunnel(plr, target)) {
            return target;
        }
        try (Workspace search = plr.tree().borrowWorkspace()) {
            return walkSubtree(plr, target, search.seen);
        }
    }

    private static int walkSubtree(PlrFailure plr, int target, StampedIntSet seen) {
        Topology topology = plr.topology();
        ShortestPathTree tree = plr.tree();
        int avoided = plr.losesNextHop() ? plr.nextHop() : plr.source();
        long[] fromAvoided = plr.distances().from(avoided);

        IntList red = new IntList();
        red.add(target);
        int best = Topology.NONE;
        long least = Distances.UNREACHABLE;
        for (int i = 0; i < red.size(); i++) {
            int inside = red.get(i);
            tree.countLsdbAccess();
            for (int hop = topology.adjacencyStart(inside); hop < topology.adjacencyEnd(inside); hop++) {
                int outside = topology.head(hop);
                long throughInside = tree.distance(inside) + topology.metric(hop);
                long toTarget = throughInside - tree.distance(target);
                long cost = tree.distance(outside) + toTarget;
                // Inequality 6. No path passes an overloaded router, so there it is not needed.
                if ((cost < least || (cost == least && outside < best))
                        && (!topology.transits(avoided) || toTarget < fromAvoided[outside] + fromAvoided[target])
                        && canEndTunnel(plr, outside)) {
                    best = outside;
                    least = cost;
                }
                if (throughInside == tree.distance(outside)
                        && topology.transits(inside)
                        && topology.transits(outside)
                        && plr.spaces().pSpaceHop(outside) == Topology.NONE
                        && seen.add(outside)) {
                    red.add(outside);
                }
            }
        }
        return best;
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        return super.explain(inquiry).stream()
                .map(endpoint -> endpoint.require(
                        inquiry.isRepaired(),
                        "SymFTS cannot prove this from the target's subtree; fts-asym finds such endpoints"))
                .toList();
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        if (plr.losesNextHop()) {
            work.treeFrom(plr.nextHop());
        }
        Repairs.of(this, plr);
    }
}
