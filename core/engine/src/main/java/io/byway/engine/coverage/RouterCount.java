package io.byway.engine.coverage;

import io.byway.engine.Plan;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.Rounding;
import java.util.BitSet;
import java.util.Set;

/** Counts one router's rows of one table, hop by hop. */
public final class RouterCount {
    private final boolean countsNotVia;
    private final NotViaAddresses addresses;
    private final Tally counted = new Tally();
    private final BitSet exposed;
    private final BitSet unprotectable = new BitSet();
    private final CostCount costs;
    private double protectedTraffic;

    public RouterCount(
            Set<RepairScheme.Trait> traits, Set<Plan.Figure> figures, Topology topology, NotViaAddresses addresses) {
        this.addresses = addresses;
        countsNotVia = figures.contains(Plan.Figure.STATE) && traits.contains(RepairScheme.Trait.NOT_VIA);
        costs = new CostCount(traits, figures, counted);
        exposed = new BitSet(topology.routers());
    }

    /** {@code rates} is each case's traffic, or empty. */
    public void add(HopRepairs rows, double[] rates, Tally shard, int port) {
        for (int aCase = 0; aCase < rows.cases() && rows.wide().repaired() < rows.cases(); aCase++) {
            if (!rows.isProtected(aCase)) {
                addUnprotected(rows, aCase, shard, port);
            }
        }
        for (int aCase = 0; aCase < rates.length; aCase++) {
            protectedTraffic += rows.isProtected(aCase) ? rates[aCase] : 0;
        }
        costs.addStretch(rows, null);
        if (countsNotVia) {
            addNotVia(rows);
        } else {
            costs.addState(rows, null, null);
        }
    }

    private void addUnprotected(HopRepairs rows, int aCase, Tally shard, int port) {
        int destination = rows.wide().plr().destination(aCase);
        exposed.set(destination);
        shard.unprotectedCases[port]++;
        if (!rows.isProtectable(aCase)) {
            unprotectable.set(destination);
            shard.unprotectableCases[port]++;
        }
        if (rows.link().has(aCase)) {
            counted.linkOnly++;
        } else if (rows.isDisconnected(aCase)) {
            counted.disconnected++;
        } else {
            counted.noCandidate++;
        }
    }

    /** Addresses around a router alone are shared by its neighbours, and are counted with that router instead. */
    private void addNotVia(HopRepairs rows) {
        BitSet aroundLink = NotViaAddresses.targets(rows.link(), aCase -> rows.holding(aCase) == rows.link());
        for (Repairs part : rows.parts()) {
            BitSet targets = part == rows.link() ? aroundLink : NotViaAddresses.targets(part, aCase -> true);
            if (part != rows.link()
                    && rows.link().plr().failure().includes(part.plr().failure())) {
                // A link that is in no group needs no second address.
                targets.andNot(aroundLink);
            }
            counted.tunnels += targets.cardinality();
            if (part.plr().scope() != FailureScope.ROUTER) {
                addresses.count(part.plr().failure(), targets, counted);
            }
        }
    }

    public void finish(int pairs, Tally shard, int slot) {
        shard.protectedPairs[slot] = pairs - exposed.cardinality();
        counted.protectablePairs = (long) pairs - unprotectable.cardinality();
        counted.exposedDestinations = exposed.toLongArray();
        counted.protectedTraffic = Rounding.part(protectedTraffic);
        costs.finish();
        shard.add(counted);
    }
}
