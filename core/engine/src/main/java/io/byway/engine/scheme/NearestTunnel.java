package io.byway.engine.scheme;

import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.repair.Targets;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.function.IntPredicate;

/**
 * IP fast reroute using tunnels (draft-bryant-ipfrr-tunnels): for each target, the endpoint nearest S.
 *
 * <p>Holds for any metrics. O(n) for each target, given its reverse tree.
 */
public final class NearestTunnel extends TargetTunnel {
    @Override
    int endpoint(PlrFailure plr, int target) {
        ShortestPathTree tree = plr.tree();
        long[] toTarget = plr.distances().to(target);
        IntPredicate qSpace = plr.spaces().qSpace(target);
        int best = Topology.NONE;
        for (int rank = 1; tree.nearest(rank) != Topology.NONE; rank++) {
            int candidate = tree.nearest(rank);
            if (best != Topology.NONE && tree.distance(candidate) > tree.distance(best)) {
                break;
            }
            if ((best == Topology.NONE || toTarget[candidate] < toTarget[best])
                    && canEndTunnel(plr, candidate)
                    && qSpace.test(candidate)) {
                best = candidate;
            }
        }
        return best;
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        Targets.of(plr, plr.repairable()).forEach(target -> work.treeToward(target.router()));
    }
}
