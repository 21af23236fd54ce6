package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * Remote LFA (RFC 7490): a tunnel to the router nearest S that is in extended P-space and in E's Q-space. Its paths to
 * each destination are then checked against the failure, which is what RFC 8102 adds for node protection. An OSPF stub
 * router is never the endpoint (§5.4).
 *
 * <p>Holds for any metrics. O(n × (cases without an LFA + neighbours)) at worst; the search ends at the nearest PQ router.
 */
public final class RemoteLfa extends LfaFirst {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SRLG, Trait.TUNNELS, Trait.SPREADS_OVER_PRIMARIES);
    }

    @Override
    public RepairScheme aroundRouterAndLan() {
        return this;
    }

    @Override
    void repairRest(PlrFailure plr, Repairs repairs) {
        ShortestPathTree tree = plr.tree();
        PlrFailure ofLink = ofLink(plr);
        int[] exits = Lfa.exits(plr);
        int[] open = repairs.open();
        IntPredicate inQSpace = qSpace(ofLink);
        int repairedSoFar = repairs.repaired();
        for (int rank = 1; open.length > 0 && tree.nearest(rank) != Topology.NONE; rank++) {
            int candidate = tree.nearest(rank);
            if (inQSpace.test(candidate) && !plr.topology().isStubRouter(candidate)) {
                offer(plr, repairs, open, candidate, exits);
            }
            // Equally near candidates compete on cost, so cases close only when the distance grows.
            int next = tree.nearest(rank + 1);
            if (repairs.repaired() > repairedSoFar
                    && next != Topology.NONE
                    && tree.distance(next) > tree.distance(candidate)) {
                open = repairs.stillOpen(open);
                repairedSoFar = repairs.repaired();
            }
        }
    }

    /**
     * Extended P-space (§5.2.1.2): the routers that some neighbour of S reaches without crossing the failure. This gives
     * the cheapest exit to such a neighbour, or {@link Topology#NONE}.
     */
    private static int extendedPSpaceExit(PlrFailure plr, int router, int[] exits) {
        return plr.spaces().extendedPSpaceHop(router, exits);
    }

    /** Q-space (§5.2.1.3): the routers that reach E without crossing the link S-E, so d(Q, E) &lt; d(Q, S) + d(S, E). */
    private static IntPredicate qSpace(PlrFailure ofLink) {
        // The quicker test reads the distances toward E, which are a second SPF unless metrics are symmetric.
        return ofLink.distances().isSymmetric()
                ? ofLink.spaces().qSpace(ofLink.nextHop())
                : router -> ofLink.spaces().inQSpace(router, ofLink.nextHop());
    }

    private static PlrFailure ofLink(PlrFailure plr) {
        return plr.isPlain() && !plr.losesNextHop() ? plr : new PlrFailure(plr.tree(), plr.hop(), FailureScope.LINK);
    }

    private static void offer(PlrFailure plr, Repairs repairs, int[] open, int candidate, int[] exits) {
        // P-space costs a test for each exit, and Q-space one for each case, so the fewer come first.
        boolean pSpaceFirst = open.length > exits.length;
        int exit = pSpaceFirst ? extendedPSpaceExit(plr, candidate, exits) : Topology.NONE;
        if (pSpaceFirst && exit == Topology.NONE) {
            return;
        }
        for (int aCase : open) {
            if (plr.spaces().inQSpace(candidate, plr.destination(aCase))) {
                exit = exit == Topology.NONE ? extendedPSpaceExit(plr, candidate, exits) : exit;
                if (exit == Topology.NONE) {
                    return;
                }
                repairs.offerTunnel(aCase, exit, candidate);
            }
        }
    }

    @Override
    List<Candidate> explainRest(Inquiry inquiry) {
        PlrFailure plr = inquiry.plr();
        PlrFailure ofLink = ofLink(plr);
        int[] exits = Lfa.exits(plr);
        return inquiry.endpoints()
                .mapToObj(endpoint -> {
                    Candidate candidate = inquiry.endpointInExtendedPSpace(endpoint, exits)
                            .require(
                                    !plr.topology().isStubRouter(endpoint),
                                    inquiry.name(endpoint) + " is an OSPF stub router")
                            .avoids("Q-space", ofLink.failure(), endpoint, plr.nextHop());
                    return plr.scope() == FailureScope.LINK
                            ? candidate
                            : candidate.avoids("onward", endpoint, inquiry.destination());
                })
                .toList();
    }

    /** E's reverse tree gives Q-space; node protection also needs the tree of each PQ router that is used. */
    @Override
    void countSpfWorkOfRest(PlrFailure plr, SpfWork work) {
        work.treeToward(plr.nextHop());
        if (plr.losesNextHop()) {
            Repairs repairs = Repairs.of(this, plr);
            for (int aCase : plr.repairable()) {
                if (repairs.has(aCase)) {
                    work.treeFrom(repairs.lists().end(repairs.list(aCase)));
                }
            }
        }
    }
}
