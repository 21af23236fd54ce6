package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * U-turn alternates (draft-atlas-ip-local-protect-uturn): a neighbour that has S as a primary next hop to D, sees the
 * packet come back from S, and passes it to a loop-free neighbour of its own.
 *
 * <p>Holds for any metrics. O(cases without an LFA × the neighbours' adjacencies).
 */
public final class UTurn extends LfaFirst {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SPREADS_OVER_PRIMARIES);
    }

    @Override
    void repairRest(PlrFailure plr, Repairs repairs) {
        int[] open = repairs.open();
        for (int exit : Lfa.exits(plr)) {
            int neighbour = plr.topology().head(exit);

            for (int aCase : open) {
                if (turnsBack(plr, neighbour, plr.destination(aCase))) {
                    passOn(plr, repairs, exit, aCase);
                }
            }
        }
    }

    /** Whether S is one of the neighbour's primary next hops to the destination. */
    private static boolean turnsBack(PlrFailure plr, int neighbour, int destination) {
        Topology topology = plr.topology();
        for (int hop = topology.adjacencyStart(neighbour); hop < topology.adjacencyEnd(neighbour); hop++) {
            if (topology.head(hop) == plr.source() && plr.distances().isPrimary(hop, destination)) {
                return true;
            }
        }
        return false;
    }

    private static void passOn(PlrFailure plr, Repairs repairs, int exit, int aCase) {
        Topology topology = plr.topology();
        RepairLists lists = repairs.lists();
        int neighbour = topology.head(exit);
        for (int hop = topology.adjacencyStart(neighbour); hop < topology.adjacencyEnd(neighbour); hop++) {
            if (!plr.failure().breaks(hop) && plr.spaces().inQSpace(topology.head(hop), plr.destination(aCase))) {
                repairs.offer(aCase, lists.thenOverLink(lists.overHop(exit), hop));
            }
        }
    }

    @Override
    List<Candidate> explainRest(Inquiry inquiry) {
        PlrFailure plr = inquiry.plr();
        Topology topology = plr.topology();
        List<Candidate> found = new ArrayList<>();
        for (int exit : plr.exits()) {
            int neighbour = topology.head(exit);
            for (int hop = topology.adjacencyStart(neighbour); hop < topology.adjacencyEnd(neighbour); hop++) {
                if (topology.head(hop) != plr.source() && !plr.failure().breaks(hop)) {
                    found.add(inquiry.candidate("u-turn", inquiry.name(neighbour) + " then " + inquiry.hopName(hop))
                            .require(!topology.costedOut(exit), "the link is costed out")
                            .require(topology.transits(neighbour), inquiry.name(neighbour) + " is overloaded")
                            .require(
                                    turnsBack(plr, neighbour, inquiry.destination()),
                                    inquiry.name(plr.source()) + " is not a primary next hop of "
                                            + inquiry.name(neighbour))
                            .carries(topology.head(hop))
                            .avoids("loop-free", topology.head(hop), inquiry.destination()));
                }
            }
        }
        return found;
    }

    @Override
    void countSpfWorkOfRest(PlrFailure plr, SpfWork work) {
        Topology topology = plr.topology();
        for (int exit : plr.exits()) {
            for (int hop : topology.hopsInto(topology.head(exit))) {
                work.treeFrom(topology.tail(hop));
            }
        }
    }
}
