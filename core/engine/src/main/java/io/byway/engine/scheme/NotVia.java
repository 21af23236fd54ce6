package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.repair.Targets;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Not-via addresses (RFC 6981): a tunnel to the far side of the failure, along the shortest paths of the network without
 * the failed element.
 *
 * <p>Holds for any metrics. O(m log n), for the post-convergence paths.
 */
public final class NotVia implements RepairScheme {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SRLG, Trait.TUNNELS, Trait.NOT_VIA);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        int[] open = repairs.open();
        if (open.length == 0) {
            return;
        }
        List<Targets.Target> targets = Targets.of(plr, open);
        int[] ends =
                targets.stream().mapToInt(target -> plr.caseOf(target.router())).toArray();
        try (NotViaTunnels tunnels = new NotViaTunnels(repairs, ends)) {
            for (Targets.Target target : targets) {
                for (int aCase : target.cases()) {
                    tunnels.offer(aCase, pastRiskGroup(plr, target.router(), plr.destination(aCase)));
                }
            }
        }
    }

    /** Where a group fails, the far side is the first router on the primary path that is past all of it. */
    private static int pastRiskGroup(PlrFailure plr, int target, int destination) {
        Topology topology = plr.topology();
        int at = target;
        while (plr.failure().links().length > 1
                && !topology.advertises(at, destination)
                && !(plr.spaces().inQSpace(at, destination)
                        && plr.detours().all().distance(at) < Distances.UNREACHABLE)) {
            int hop = topology.adjacencyStart(at);
            while (!plr.distances().isPrimary(hop, destination)) {
                hop++;
            }
            at = topology.head(hop);
        }
        return at;
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        PlrFailure plr = inquiry.plr();
        boolean repairable = plr.detours().all().distance(inquiry.destination()) < Distances.UNREACHABLE;
        return Arrays.stream(Targets.of(plr, inquiry.aCase()))
                .map(target -> repairable ? pastRiskGroup(plr, target, inquiry.destination()) : target)
                .distinct()
                .mapToObj(end -> NotViaTunnels.explain(inquiry, end)
                        .require(repairable, "the failure cuts the destination off from it"))
                .toList();
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        NotViaTunnels.countSpfWork(plr, work);
    }
}
