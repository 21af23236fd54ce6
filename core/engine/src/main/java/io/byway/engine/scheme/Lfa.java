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
        return Set.of(Trait.SRLG, Trait.SPREADS_OVER_PRIMARIES);
    }

    @Override
    public RepairScheme aroundRouterAndLan() {
        return this;
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        int[] open = repairs.open();
        int[] exits = exits(plr);
        boolean allUsable = exits.length == plr.exits().length;
        Alternates alternates = allUsable ? plr.alternates(open) : new Alternates(plr, exits);
        alternates.offerTo(repairs, open);
        if (!allUsable) {
            for (int aCase : open) {
                offerOtherPrimaries(plr, repairs, aCase);
            }
        }
    }

    /** A primary next hop carries the destination's traffic already, so no flag keeps it from being a repair. */
    private static void offerOtherPrimaries(PlrFailure plr, Repairs repairs, int aCase) {
        int destination = plr.destination(aCase);
        for (int i = 0; i < plr.tree().primaryCount(destination); i++) {
            int primary = plr.tree().primary(destination, i);
            if (!plr.failure().breaks(primary) && protects(plr, plr.topology().head(primary), destination)) {
                repairs.offer(aCase, repairs.lists().overHop(primary));
            }
        }
    }

    /** The surviving hops that are not costed out, and whose neighbour is not overloaded (§3.5). */
    public static int[] exits(PlrFailure plr) {
        Topology topology = plr.topology();
        IntList usable = new IntList();
        for (int exit : plr.exits()) {
            if (!topology.costedOut(exit) && topology.transits(topology.head(exit))) {
                usable.add(exit);
            }
        }
        return usable.toArray();
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        Topology topology = inquiry.plr().topology();
        return Arrays.stream(inquiry.plr().exits())
                .mapToObj(exit -> {
                    int neighbour = topology.head(exit);
                    boolean primary = inquiry.plr().tree().isPrimary(exit, inquiry.destination());
                    return inquiry.neighbour(exit)
                            .require(primary || !topology.costedOut(exit), "the link is costed out")
                            .require(
                                    primary || topology.transits(neighbour), inquiry.name(neighbour) + " is overloaded")
                            .avoids("loop-free", neighbour, inquiry.destination());
                })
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
