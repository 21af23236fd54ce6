package io.byway.engine.traffic;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Reconvergence;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.List;

/**
 * The moment after one element fails: the traffic that its neighbours must now repair, and the load of all the rest. A
 * failed router's own demands, in and out, are gone.
 */
public final class Scenario {
    private final BaseTraffic base;
    private final Topology topology;
    private final Element element;
    private final List<PlrFailure> plrs = new ArrayList<>();
    private final EcmpForwarder forwarder;
    private final double[] undisturbed;

    public Scenario(BaseTraffic base, Element element) {
        this.base = base;
        this.element = element;
        topology = base.distances().topology();
        forwarder = new EcmpForwarder(base);
        for (int hop : element.entries(topology)) {
            ShortestPathTree tree = new ShortestPathTree(base.distances(), topology.tail(hop));
            plrs.add(new PlrFailure(tree, hop, element.isRouter() ? FailureScope.ROUTER : FailureScope.LINK));
        }
        withdrawTrafficToFailedRouter();
        plrs.forEach(this::withdrawDisplaced);
        if (element.isRouter()) {
            for (int destination = 0; destination < topology.routers(); destination++) {
                withdraw(element.number(), destination, base.offered(element.number(), destination));
            }
        }
        undisturbed = added(base.loads());
    }

    private void withdrawTrafficToFailedRouter() {
        if (element.isRouter()) {
            for (int source = 0; source < topology.routers(); source++) {
                withdraw(source, element.number(), base.offered(source, element.number()));
            }
        }
    }

    private void withdrawDisplaced(PlrFailure plr) {
        for (int aCase = 0; aCase < plr.cases(); aCase++) {
            double rate = rate(plr, aCase);
            forwarder.delta().addHop(plr.hop(), -rate);
            withdraw(plr.nextHop(), plr.destination(aCase), rate);
        }
    }

    private void withdraw(int from, int to, double rate) {
        if (rate > 0) {
            forwarder.send(from, to, -rate);
        }
    }

    /** Moves the delta into the loads. What is left of a withdrawn load is rounding, and never below zero. */
    private double[] added(double[] loads) {
        LoadDelta delta = forwarder.delta();
        for (int i = 0; i < delta.size(); i++) {
            double before = loads[delta.channel(i)];
            double after = before + delta.load(i);
            loads[delta.channel(i)] = after < 1e-12 * before ? 0 : after;
        }
        delta.clear();
        return loads;
    }

    /** One for each hop into the element. */
    public List<PlrFailure> plrs() {
        return plrs;
    }

    /** Whether the case's destination survives the failure. */
    private static boolean matters(PlrFailure plr, int aCase) {
        return plr.destination(aCase) != plr.failure().router();
    }

    /** The traffic that needs the case's repair. */
    public double rate(PlrFailure plr, int aCase) {
        return matters(plr, aCase) ? base.onHop(plr.hop(), plr.destination(aCase)) : 0;
    }

    /** The loads without the displaced traffic from the repairing routers on; a copy. */
    public double[] undisturbed() {
        return undisturbed.clone();
    }

    EcmpForwarder forwarder() {
        return forwarder;
    }

    /**
     * Loads while a scheme's repairs carry the traffic.
     *
     * @param complete whether every case has a repair
     * @param dropped bits per second that have none
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Repaired(double[] loads, boolean complete, double dropped) {}

    public Repaired repairedBy(RepairScheme scheme) {
        boolean complete = true;
        double dropped = 0;
        for (PlrFailure plr : plrs) {
            Repairs repairs = Repairs.of(scheme, plr);
            double[] onList = new double[repairs.lists().size()];
            for (int aCase = 0; aCase < plr.cases(); aCase++) {
                double rate = rate(plr, aCase);
                if (!repairs.has(aCase)) {
                    complete &= !matters(plr, aCase);
                    dropped += rate;
                } else if (rate > 0) {
                    onList[repairs.list(aCase)] += rate;
                    forwarder.send(repairs.lists().end(repairs.list(aCase)), plr.destination(aCase), rate);
                }
            }
            loadLists(plr, repairs.lists(), onList);
        }
        return new Repaired(added(undisturbed()), complete, dropped);
    }

    private void loadLists(PlrFailure plr, RepairLists lists, double[] onList) {
        for (int list = onList.length - 1; list >= 0; list--) {
            double rate = onList[list];
            int parent = lists.parent(list);
            if (rate == 0) {
                continue;
            }
            switch (lists.step(list)) {
                case FIRST_HOP, LINK -> forwarder.delta().addHop(lists.lastHop(list), rate);
                case NODE -> forwarder.send(lists.end(parent), lists.end(list), rate);
                case NOT_VIA -> sendAround(plr, lists.end(parent), lists.end(list), rate);
            }
            if (parent != Topology.NONE) {
                onList[parent] += rate;
            }
        }
    }

    private void sendAround(PlrFailure plr, int start, int end, double rate) {
        forwarder.sendAlong(plr.detours().all().hopsBetween(start, end), rate);
    }

    /** Loads once the IGP has converged. Demands that have no path left are gone. */
    public double[] reconverged() {
        withdrawTrafficToFailedRouter();
        Failure failure = element.failure(base.distances());
        Reconvergence paths = new Reconvergence(base.distances());
        double[] waiting = new double[topology.routers()];
        for (int destination = 0; destination < waiting.length; destination++) {
            if (crossesFailure(destination)) {
                paths.compute(failure, destination);
                reroute(paths, destination, waiting);
            }
        }
        return added(base.loads());
    }

    private boolean crossesFailure(int destination) {
        if (element.isRouter()) {
            return base.passing(element.number(), destination) > 0;
        }
        for (PlrFailure plr : plrs) {
            if (base.passing(plr.source(), destination) > 0 && base.distances().isPrimary(plr.hop(), destination)) {
                return true;
            }
        }
        return false;
    }

    /** Only upstream routers send to upstream routers, so their traffic can be lifted off and put down again alone. */
    private void reroute(Reconvergence paths, int destination, double[] waiting) {
        NextHops toward = base.nextHops(destination);
        for (int i = 0; i < paths.upstream().size(); i++) {
            int router = paths.upstream().get(i);
            waiting[router] = base.offered(router, destination);
            for (int k = 0; k < toward.count(router); k++) {
                int hop = toward.hop(router, k);
                double share = base.passing(router, destination) / toward.count(router);
                forwarder.delta().addHop(hop, -share);
                if (!paths.isUpstream(topology.head(hop))) {
                    forwarder.inject(toward, topology.head(hop), -share);
                }
            }
        }
        IntList nextHops = new IntList();
        for (int i = paths.settled().size() - 1; i >= 0; i--) {
            int router = paths.settled().get(i);
            nextHops.truncate(0);
            for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                if (paths.isNextHop(hop)) {
                    nextHops.add(hop);
                }
            }
            double share = waiting[router] / nextHops.size();
            for (int k = 0; k < nextHops.size(); k++) {
                int next = topology.head(nextHops.get(k));
                forwarder.delta().addHop(nextHops.get(k), share);
                if (paths.isUpstream(next)) {
                    waiting[next] += share;
                } else {
                    forwarder.inject(toward, next, share);
                }
            }
        }
        forwarder.drain(toward);
    }
}
