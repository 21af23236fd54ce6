package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.Targets;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** The schemes that choose one tunnel endpoint per target, in P-space and the target's Q-space. */
abstract class TargetTunnel implements RepairScheme {
    /** An endpoint that is not overloaded, or {@link Topology#NONE}. */
    abstract int endpoint(PlrFailure plr, int target);

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS);
    }

    @Override
    public final void repair(PlrFailure plr, Repairs repairs) {
        for (Targets.Target target : Targets.of(plr, repairs.open())) {
            int endpoint = endpoint(plr, target.router());
            int firstHop =
                    endpoint == Topology.NONE ? Topology.NONE : plr.spaces().pSpaceHop(endpoint);
            int tunnel = endpoint == Topology.NONE
                    ? Topology.NONE
                    : repairs.lists().thenToNode(repairs.lists().overHop(firstHop), endpoint);
            for (int aCase : target.cases()) {
                int destination = plr.destination(aCase);
                if (endpoint == destination) {
                    repairs.offerTunnel(aCase, firstHop, endpoint);
                } else if (endpoint != Topology.NONE && plr.spaces().inQSpace(endpoint, destination)) {
                    repairs.offer(aCase, tunnel);
                } else if (isItsOwnEndpoint(plr, destination, target.router())) {
                    repairs.offerTunnel(aCase, plr.spaces().pSpaceHop(destination), destination);
                }
            }
        }
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        int[] targets = Targets.of(inquiry.plr(), inquiry.aCase());
        if (targets.length == 0) {
            return List.of();
        }
        return inquiry.endpoints()
                .mapToObj(endpoint -> inquiry.endpointInPSpace(endpoint)
                        .avoids(
                                "Q-space",
                                endpoint,
                                Arrays.stream(targets)
                                        .filter(target -> inquiry.plr().spaces().inQSpace(endpoint, target))
                                        .findFirst()
                                        .orElse(targets[0])))
                .toList();
    }

    /** An overloaded router can end a tunnel only for its own traffic. */
    private static boolean isItsOwnEndpoint(PlrFailure plr, int destination, int target) {
        return plr.topology().isRouter(destination)
                && !plr.topology().transits(destination)
                && plr.spaces().pSpaceHop(destination) != Topology.NONE
                && plr.failure().avoidedBy(destination, target);
    }

    static boolean canEndTunnel(PlrFailure plr, int router) {
        return plr.topology().transits(router) && plr.spaces().pSpaceHop(router) != Topology.NONE;
    }
}
