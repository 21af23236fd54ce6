package io.byway.engine.traffic;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The time between a failure and convergence: the traffic that the routers beside the failure must repair, and the load of
 * all the rest. A failed router's own demands, in and out, are gone.
 */
public final class RepairPhase {
    /** A primary hop into the failure, and for each of its cases, the traffic that arrives for it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Displaced(PrimaryHop hop, double[] rates) {}

    /**
     * The loads under one table.
     *
     * @param complete whether every case has a repair that avoids the failure
     * @param dropped bits per second that have none
     * @param circles whether traffic toward the failed router, which is left out, circles between its neighbours
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Repaired(double[] loads, boolean complete, double dropped, boolean circles) {}

    private final BaseTraffic base;
    private final Topology topology;
    private final Failure failure;
    private final Map<Integer, Displaced> displaced = new LinkedHashMap<>();
    private final EcmpForwarder forwarder;
    private final double[] undisturbed;

    public RepairPhase(BaseTraffic base, Element element) {
        this.base = base;
        topology = base.distances().topology();
        failure = element.failure(base.distances());
        forwarder = new EcmpForwarder(base);
        Map<Integer, ShortestPathTree> trees = new HashMap<>();
        for (int hop : failure.entries()) {
            ShortestPathTree tree =
                    trees.computeIfAbsent(topology.tail(hop), router -> new ShortestPathTree(base.distances(), router));
            if (tree.destinationsVia(hop).length > 0) {
                displaced.put(
                        hop, new Displaced(new PrimaryHop(tree, hop), new double[tree.destinationsVia(hop).length]));
            }
        }
        if (element.kind() == Element.Kind.GROUP) {
            withdrawAtFirstCrossings();
        } else {
            withdrawAtOnlyCrossings();
        }
        undisturbed = forwarder.delta().moveInto(base.loads());
    }

    /** A shortest path meets one link, LAN, port or router at most once, so all that a broken hop carried is displaced. */
    private void withdrawAtOnlyCrossings() {
        int lost = failure.router();
        for (Displaced each : displaced.values()) {
            int hop = each.hop().hop();
            int[] destinations = each.hop().destinations();
            for (int aCase = 0; aCase < destinations.length; aCase++) {
                double rate = destinations[aCase] == lost ? 0 : base.onHop(hop, destinations[aCase]);
                each.rates()[aCase] = rate;
                if (rate > 0) {
                    forwarder.delta().addHop(hop, -rate);
                    if (lost == Topology.NONE) {
                        forwarder.send(topology.head(hop), destinations[aCase], -rate);
                    }
                }
            }
        }
        if (lost != Topology.NONE) {
            forwarder.withdrawAllTo(lost);
            for (int destination = 0; destination < topology.routers(); destination++) {
                if (base.passing(lost, destination) > 0) {
                    forwarder.send(lost, destination, -base.passing(lost, destination));
                }
            }
        }
    }

    /** A path can cross several links of a group. Its traffic is displaced at the first, and never reaches the others. */
    private void withdrawAtFirstCrossings() {
        BitSet affected = new BitSet();
        displaced
                .values()
                .forEach(each -> Arrays.stream(each.hop().destinations()).forEach(affected::set));
        affected.stream().forEach(destination -> {
            NextHops toward = base.nextHops(destination);
            displaced.keySet().forEach(hop -> forwarder.inject(toward, topology.tail(hop), 0));
            forwarder.drain(toward, (router, change) -> {
                double passing = base.passing(router, destination);
                double share = passing + change > 1e-12 * passing ? (passing + change) / toward.count(router) : 0;
                for (int i = 0; i < toward.count(router); i++) {
                    int hop = toward.hop(router, i);
                    Displaced each = failure.breaks(hop) ? displaced.get(hop) : null;
                    if (each != null) {
                        each.rates()[Arrays.binarySearch(each.hop().destinations(), destination)] = share;
                        forwarder.delta().addHop(hop, -share);
                        forwarder.inject(toward, topology.head(hop), -share);
                    }
                }
            });
        });
    }

    public Collection<Displaced> displaced() {
        return displaced.values();
    }

    /** The loads without the displaced traffic from the repairing routers on; a copy. */
    public double[] undisturbed() {
        return undisturbed.clone();
    }

    EcmpForwarder forwarder() {
        return forwarder;
    }

    /**
     * Each router uses the table that it installed for the scope, whatever has really failed. Traffic whose repair meets
     * the failure is dropped at that router.
     */
    public Repaired repairedBy(RepairScheme scheme, FailureScope scope) {
        boolean spreads = scheme.traits().contains(RepairScheme.Trait.SPREADS_OVER_PRIMARIES);
        boolean complete = true;
        double dropped = 0;
        Map<Integer, HopRepairs> tables = new HashMap<>();
        for (Displaced each : displaced.values()) {
            HopRepairs rows = each.hop().repairs(scheme, scope);
            tables.put(each.hop().hop(), rows);
            BitSet carried = new BitSet(rows.cases());
            if (spreads) {
                spreadOverPrimaries(each, carried);
            }
            for (Repairs part : rows.parts()) {
                dropped -= followRepairs(rows, part, each.rates(), carried);
            }
            for (int aCase = carried.nextClearBit(0); aCase < rows.cases(); aCase = carried.nextClearBit(aCase + 1)) {
                complete &= each.hop().destinations()[aCase] == failure.router();
                dropped += each.rates()[aCase];
            }
        }
        boolean circles = failure.router() != Topology.NONE && new Circling(base, failure.router(), tables).happens();
        return new Repaired(forwarder.delta().moveInto(undisturbed()), complete, dropped, circles);
    }

    private void spreadOverPrimaries(Displaced each, BitSet carried) {
        ShortestPathTree tree = each.hop().tree();
        int[] destinations = each.hop().destinations();
        IntList safe = new IntList();
        for (int aCase = 0; aCase < destinations.length; aCase++) {
            int destination = destinations[aCase];
            NextHops toward = base.nextHops(destination);
            safe.truncate(0);
            for (int i = 0; i < toward.count(tree.root()); i++) {
                int primary = toward.hop(tree.root(), i);
                if (!failure.breaks(primary) && failure.avoidedBy(topology.head(primary), destination)) {
                    safe.add(primary);
                }
            }
            carried.set(aCase, safe.size() > 0);
            for (int i = 0; i < safe.size() && each.rates()[aCase] > 0; i++) {
                double share = each.rates()[aCase] / safe.size();
                forwarder.delta().addHop(safe.get(i), share);
                forwarder.send(topology.head(safe.get(i)), destination, share);
            }
        }
    }

    /**
     * Sends the traffic of the cases that are not yet carried, and whose repair is in the part and avoids the failure. Returns
     * what it sent for cases that it could carry only in part.
     */
    private double followRepairs(HopRepairs rows, Repairs part, double[] rates, BitSet carried) {
        RepairLists lists = part.lists();
        boolean madeForIt = part.plr().failure().includes(failure);
        double saved = 0;
        double[] onList = new double[lists.size()];
        for (int aCase = carried.nextClearBit(0); aCase < rates.length; aCase = carried.nextClearBit(aCase + 1)) {
            if (!part.has(aCase) || rows.holding(aCase) != part) {
                continue;
            }
            int[] choices = part.choices(aCase);
            double share = rates[aCase] / choices.length;
            int sound = 0;
            for (int list : choices) {
                if (madeForIt || part.avoids(aCase, list, failure)) {
                    sound++;
                    if (share > 0) {
                        onList[list] += share;
                        forwarder.send(lists.end(list), part.plr().destination(aCase), share);
                    }
                }
            }
            carried.set(aCase, sound == choices.length);
            saved += sound == choices.length ? 0 : sound * share;
        }
        // Lists share their beginnings, so each step is loaded once, the longest lists first.
        for (int list = onList.length - 1; list >= 0; list--) {
            double rate = onList[list];
            if (rate > 0) {
                int parent = lists.parent(list);
                switch (lists.step(list)) {
                    case FIRST_HOP, LINK -> forwarder.delta().addHop(lists.lastHop(list), rate);
                    case NODE -> forwarder.send(lists.end(parent), lists.end(list), rate);
                    case NOT_VIA -> forwarder.sendAlong(part.notViaHops(list), rate);
                }
                if (parent != Topology.NONE) {
                    onList[parent] += rate;
                }
            }
        }
        return saved;
    }
}
