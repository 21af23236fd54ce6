package io.byway.engine.scheme;

import io.byway.engine.repair.Alternates;
import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.SharedDestinations;
import io.byway.engine.spf.Topology;
import io.byway.engine.spf.Workspace;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * For each destination, the cheapest tunnel to an endpoint in the destination's Q-space.
 *
 * <p>An A* search runs back from D through its Q-space, with the post-convergence distance as the bound on what a tunnel
 * to each router costs, and so visits few routers beyond the repair path.
 *
 * <p>Holds for any metrics. O(m log n) for each case at worst.
 *
 * @param extended whether endpoints come from extended P-space rather than P-space
 */
record CheapestTunnel(boolean extended) implements RepairScheme {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        Alternates alternates = plr.alternates();
        for (int aCase : repairs.open()) {
            // A loop-free neighbour is an endpoint too, and often the best there can be.
            if (alternates.has(aCase)
                    && (extended
                            || plr.tree()
                                    .isPrimary(
                                            alternates.exit(aCase),
                                            plr.topology().head(alternates.exit(aCase))))) {
                repairs.offer(aCase, repairs.lists().overHop(alternates.exit(aCase)), alternates.cost(aCase));
            }
            if (repairs.cost(aCase) > plr.detours().all().distance(plr.destination(aCase))) {
                try (Workspace search = plr.tree().borrowWorkspace()) {
                    search(plr, repairs, aCase, search);
                }
            }
        }
    }

    private void search(PlrFailure plr, Repairs repairs, int aCase, Workspace search) {
        Topology topology = plr.topology();
        PostConvergence after = plr.detours().all();
        int destination = plr.destination(aCase);
        long[] toDestination = plr.distances().to(destination);
        IntPredicate qSpace = plr.spaces().qSpace(destination);

        if (topology.isRouter(destination)) {
            startAt(destination, after.distance(destination), search);
        } else {
            SharedDestinations shared = topology.shared();
            for (int i = shared.start(destination); i < shared.end(destination); i++) {
                int advertiser = shared.advertiser(i);
                if (after.distance(advertiser) < Distances.UNREACHABLE) {
                    startAt(
                            advertiser,
                            after.distance(advertiser) + plr.spaces().onward(advertiser, destination),
                            search);
                }
            }
        }
        while (!search.queue.isEmpty()) {
            int at = search.queue.poll();
            if (search.queue.lastKey() >= repairs.cost(aCase)) {
                return;
            }
            int exit = extended
                    ? plr.spaces().extendedPSpaceHop(at, plr.exits())
                    : plr.spaces().pSpaceHop(at);
            if (exit != Topology.NONE) {
                repairs.offerTunnel(aCase, exit, at);
            }
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                int before = topology.head(hop);
                if (toDestination[at] + topology.returnMetric(hop) == toDestination[before]
                        && search.seen.add(before)
                        && after.distance(before) < Distances.UNREACHABLE
                        && qSpace.test(before)) {
                    search.queue.add(before, after.distance(before) + toDestination[before]);
                }
            }
        }
    }

    private static void startAt(int router, long bound, Workspace search) {
        search.seen.add(router);
        search.queue.add(router, bound);
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        return inquiry.endpoints()
                .mapToObj(endpoint -> (extended
                                ? inquiry.endpointInExtendedPSpace(
                                        endpoint, inquiry.plr().exits())
                                : inquiry.endpointInPSpace(endpoint))
                        .avoids("Q-space", endpoint, inquiry.destination()))
                .toList();
    }

    /** Each destination has its own Q-space. */
    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        for (int aCase : plr.repairable()) {
            work.treeToward(plr.destination(aCase));
        }
        if (extended) {
            new Lfa().countSpfWork(plr, work);
        }
    }
}
