package io.byway.engine.coverage;

import io.byway.engine.Plan;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.Rounding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;

/** Counts one router's rows of one table, hop by hop. */
public final class RouterCount {
    private final Set<RepairScheme.Trait> traits;
    private final boolean stretch;
    private final boolean state;
    private final NotViaAddresses addresses;
    private final Tally counted = new Tally();
    private final BitSet exposed;
    private final BitSet unprotectable = new BitSet();
    private final BitSet endpoints = new BitSet();
    private double stretchSum;
    private double protectedTraffic;

    public RouterCount(
            Set<RepairScheme.Trait> traits, Set<Plan.Figure> figures, Topology topology, NotViaAddresses addresses) {
        this.traits = traits;
        this.addresses = addresses;
        stretch = figures.contains(Plan.Figure.STRETCH);
        state = figures.contains(Plan.Figure.STATE);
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
        if (stretch) {
            addStretch(rows);
        }
        if (state) {
            addState(rows);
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

    private void addStretch(HopRepairs rows) {
        addStretch(
                rows.wide(),
                rows.wide().plr().detours().all(),
                rows.wide().plr().repairable());
        for (Repairs part : rows.parts()) {
            int[] cases = part == rows.wide() ? new int[0] : rows.casesIn(part);
            if (cases.length > 0) {
                addStretch(part, part.plr().detours().toward(part.plr().destinations(cases)), cases);
            }
        }
    }

    private void addStretch(Repairs repairs, PostConvergence after, int[] cases) {
        PlrFailure plr = repairs.plr();
        double sum = 0;
        double most = counted.maxStretch;
        int count = 0;
        for (int aCase : cases) {
            if (repairs.has(aCase)) {
                double ratio = repairs.cost(aCase) / (double) after.distance(plr.destination(aCase));
                sum += ratio;
                most = ratio > most ? ratio : most;
                count++;
            }
        }
        stretchSum += sum;
        counted.maxStretch = most;
        counted.stretchCases += count;
    }

    private void addState(HopRepairs rows) {
        if (traits.contains(RepairScheme.Trait.NOT_VIA)) {
            addNotVia(rows);
            return;
        }
        boolean segmentLists = traits.contains(RepairScheme.Trait.SEGMENT_LISTS);
        for (int aCase = 0; aCase < rows.cases(); aCase++) {
            Repairs repairs = rows.holding(aCase);
            if (repairs.has(aCase)) {
                int segments = repairs.lists().segments(repairs.list(aCase));
                if (segmentLists) {
                    if (counted.segmentCounts.length <= segments) {
                        counted.segmentCounts = Arrays.copyOf(counted.segmentCounts, segments + 1);
                    }
                    counted.segmentCounts[segments]++;
                } else if (segments > 0) {
                    endpoints.set(repairs.lists().end(repairs.list(aCase)));
                }
            }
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
        counted.stretchSum = Rounding.part(stretchSum);
        counted.protectedTraffic = Rounding.part(protectedTraffic);
        counted.tunnels += endpoints.cardinality();
        counted.maxTunnels = (int) counted.tunnels;
        shard.add(counted);
    }
}
