package io.byway.engine.scheme;

import io.byway.engine.repair.Alternates;
import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.Workspace;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Topology-independent LFA (RFC 9855): a post-convergence path, in the fewest node and link segments. Most destinations
 * need no segment, as a neighbour of S reaches them safely on such a path; {@link RepairListSearch} does the rest.
 *
 * <p>Holds for any metrics. O(m log n) for the post-convergence paths, and one pass over them for the repair lists.
 */
public final class TiLfa implements RepairScheme {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SRLG, Trait.COMPLETE, Trait.SEGMENT_LISTS, Trait.SPREADS_OVER_PRIMARIES);
    }

    @Override
    public RepairScheme aroundRouterAndLan() {
        return this;
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        int[] open = repairs.open();
        Alternates alternates = plr.alternates(open);
        alternates.offerTo(repairs, open);
        int[] doubtful = alternates.notShortest(open);
        if (doubtful.length == 0) {
            return;
        }
        PostConvergence after = plr.detours().toward(doubtful);
        try (Workspace workspace = plr.tree().borrowWorkspace()) {
            RepairListSearch search = new RepairListSearch(plr, after, repairs.lists(), workspace);
            search.run();
            for (int aCase : doubtful) {
                long cost = plr.detours().cost(after, aCase);
                if (cost < alternates.cost(aCase)) {
                    repairs.offer(aCase, search.best(plr.destination(aCase), cost), cost);
                }
            }
        }
    }

    /** The neighbours; if none will do, the routers that one node segment might lead to; and then the list itself. */
    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        PlrFailure plr = inquiry.plr();
        int destination = inquiry.destination();
        List<Candidate> found = new ArrayList<>();
        for (int exit : plr.exits()) {
            int neighbour = plr.topology().head(exit);
            found.add(postConvergenceOnly(
                    inquiry,
                    inquiry.neighbour(exit).carries(neighbour).avoids("loop-free", neighbour, destination),
                    plr.topology().metric(exit) + plr.spaces().onward(neighbour, destination)));
        }
        if (found.stream().noneMatch(Candidate::admitted)) {
            BitSet onPath = plr.detours().all().routersOnTheWayTo(destination);
            inquiry.endpoints().filter(onPath::get).forEach(endpoint -> found.add(pqRouter(inquiry, endpoint)));
            if (inquiry.isRepaired() && !isOnePqRouter(inquiry)) {
                found.add(postConvergenceOnly(
                        inquiry, inquiry.repairList(), inquiry.repairs().cost(inquiry.aCase())));
            }
        }
        return found;
    }

    private static Candidate pqRouter(Inquiry inquiry, int endpoint) {
        PlrFailure plr = inquiry.plr();
        Candidate candidate = inquiry.endpointInExtendedPSpace(endpoint, plr.exits())
                .avoids("Q-space", endpoint, inquiry.destination());
        if (!candidate.admitted()) {
            return candidate;
        }
        long tunnel = plr.costVia(plr.spaces().extendedPSpaceHop(endpoint, plr.exits()), endpoint);
        return postConvergenceOnly(inquiry, candidate, tunnel + plr.spaces().onward(endpoint, inquiry.destination()));
    }

    private static Candidate postConvergenceOnly(Inquiry inquiry, Candidate candidate, long cost) {
        return candidate.require(
                cost == inquiry.plr().detours().all().distance(inquiry.destination()),
                "at cost " + (cost + inquiry.addedCost()) + " it is not a post-convergence path");
    }

    /** Whether the repair is one of the endpoints, which has then shown all its inequalities. */
    private static boolean isOnePqRouter(Inquiry inquiry) {
        RepairLists lists = inquiry.repairs().lists();
        int list = inquiry.repairs().list(inquiry.aCase());
        return lists.segments(list) == 1
                && lists.step(list) == RepairLists.Step.NODE
                && lists.firstHop(list)
                        == inquiry.plr()
                                .spaces()
                                .extendedPSpaceHop(
                                        lists.end(list), inquiry.plr().exits());
    }

    /** The post-convergence tree, the neighbours' trees for extended P-space, and a reverse tree for each Q-space. */
    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        work.ownTreeWithout(plr.element());
        Lfa.INSTANCE.countSpfWork(plr, work);
        new NearestTunnel().countSpfWork(plr, work);
    }
}
