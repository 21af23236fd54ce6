package io.byway.engine.scheme;

import io.byway.engine.repair.Alternates;
import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Loop-free alternates (RFC 5286): a neighbour N of S whose own shortest paths to D avoid the failure. Of several, the
 * cheapest is taken.
 *
 * <p>Holds for any metrics. O(neighbours × cases): {@link Alternates} tests the inequalities below for all cases at once.
 */
public final class Lfa implements RepairScheme {
    static final Lfa INSTANCE = new Lfa();

    /** Inequality 1, the loop-free criterion: N does not send the packet back through S. */
    static boolean isLoopFree(Distances d, int n, int s, int destination) {
        return d.from(n)[destination] < d.from(n)[s] + d.from(s)[destination];
    }

    /** Inequality 2, the downstream path criterion: N is nearer D than S is, so not even a wider failure makes a loop. */
    public static boolean isDownstream(Distances d, int n, int s, int destination) {
        return d.from(n)[destination] < d.from(s)[destination];
    }

    /** Inequality 3, the node-protecting criterion: N does not send the packet through E. */
    static boolean isNodeProtecting(Distances d, int n, int e, int destination) {
        return d.from(n)[destination] < d.from(n)[e] + d.from(e)[destination];
    }

    /** For a LAN (inequality 4), a risk group or an overloaded S or E, Q-space says the same more generally. */
    static boolean protects(PlrFailure plr, int neighbour, int destination) {
        if (!plr.spaces().hasPivot() || !plr.topology().transits(neighbour)) {
            return plr.spaces().inQSpace(neighbour, destination);
        }
        return plr.losesNextHop()
                ? isNodeProtecting(plr.distances(), neighbour, plr.nextHop(), destination)
                : isLoopFree(plr.distances(), neighbour, plr.source(), destination);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.SRLG);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        int[] exits = exits(plr);
        Alternates alternates = exits.length == plr.exits().length ? plr.alternates() : new Alternates(plr, exits);
        int[] overExit = alternates.lists(repairs.lists());
        for (int aCase : repairs.open()) {
            if (alternates.has(aCase)) {
                repairs.offer(aCase, overExit[alternates.index(aCase)], alternates.cost(aCase));
            }
        }
    }

    /** The surviving hops that are not costed out (§3.5). */
    static int[] exits(PlrFailure plr) {
        IntList usable = new IntList();
        for (int exit : plr.exits()) {
            if (!plr.topology().costedOut(exit)) {
                usable.add(exit);
            }
        }
        return usable.toArray();
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        Topology topology = inquiry.plr().topology();
        return Arrays.stream(inquiry.plr().exits())
                .mapToObj(exit -> inquiry.neighbour(exit)
                        .require(!topology.costedOut(exit), "the link is costed out")
                        .carries(topology.head(exit))
                        .avoids("loop-free", topology.head(exit), inquiry.destination()))
                .toList();
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        for (int exit : plr.exits()) {
            work.treeFrom(plr.topology().head(exit));
        }
        if (plr.losesNextHop()) {
            work.treeFrom(plr.nextHop());
        }
    }
}
