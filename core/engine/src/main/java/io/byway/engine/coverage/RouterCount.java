package io.byway.engine.coverage;

import io.byway.engine.Coverage;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Topology;
import io.byway.engine.traffic.Rounding;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts one router's rows of one table, hop by hop. */
public final class RouterCount {
    private static final int NAMED_PER_GAP = 3;

    private final boolean namesGaps;
    private final Map<Integer, Map<String, Coverage.Gap>> gaps = new TreeMap<>();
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
        namesGaps = traits.contains(RepairScheme.Trait.FOLLOWS_SETTINGS);
        countsNotVia = figures.contains(Plan.Figure.STATE) && traits.contains(RepairScheme.Trait.NOT_VIA);
        costs = new CostCount(traits, figures, counted);
        exposed = new BitSet(topology.routers());
    }

    /** {@code rates} is each case's traffic, or empty. */
    public void addTraffic(HopRepairs rows, double[] rates) {
        for (int aCase = 0; aCase < rates.length; aCase++) {
            protectedTraffic += rows.isProtected(aCase) ? rates[aCase] : 0;
        }
    }

    public void add(HopRepairs rows, Tally shard, int port) {
        if (rows.wide().repaired() < rows.cases()) {
            addUnprotected(rows, shard, port);
        }
        costs.addCrossedLan(rows, null);
        costs.addStretch(rows, null);
        if (countsNotVia) {
            addNotVia(rows);
        } else {
            costs.addState(rows, null, null);
        }
    }

    private void addUnprotected(HopRepairs rows, Tally shard, int port) {
        Repairs wide = rows.wide();
        if (wide == rows.link() && !namesGaps && wide.plr().repairable().length == rows.cases()) {
            // There is no fallback and nothing is cut off, so the cases are all alike.
            exposed.or(wide.unrepaired());
            shard.unprotectedCases[port] += rows.cases() - wide.repaired();
            counted.noCandidate += rows.cases() - wide.repaired();
            return;
        }
        for (int aCase = 0; aCase < rows.cases(); aCase++) {
            if (!rows.isProtected(aCase)) {
                addUnprotected(rows, aCase, shard, port);
            }
        }
    }

    private void addUnprotected(HopRepairs rows, int aCase, Tally shard, int port) {
        int destination = rows.wide().plr().destination(aCase);
        exposed.set(destination);
        shard.unprotectedCases[port]++;
        if (!rows.isProtectable(aCase)) {
            unprotectable.set(destination);
            shard.unprotectableCases[port]++;
        } else if (namesGaps) {
            addGap(port, rows.refusal(aCase), rows.wide().plr().topology().routerId(destination));
        }
        if (rows.link().has(aCase)) {
            counted.linkOnly++;
        } else if (rows.isDisconnected(aCase)) {
            counted.disconnected++;
        } else {
            counted.noCandidate++;
        }
    }

    private void addGap(int port, @Nullable Refusal refusal, String destination) {
        String reason = refusal == null ? RepairRow.NO_CANDIDATE : refusal.word();
        gaps.computeIfAbsent(port, key -> new TreeMap<>())
                .merge(
                        reason,
                        new Coverage.Gap(reason, 1, List.of(destination)),
                        (known, one) -> new Coverage.Gap(
                                reason,
                                known.cases() + 1,
                                Stream.concat(known.destinations().stream(), Stream.of(destination))
                                        .distinct()
                                        .limit(NAMED_PER_GAP)
                                        .toList()));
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
        gaps.forEach((port, byReason) -> shard.gaps.get(port).addAll(byReason.values()));
        costs.finish();
        shard.add(counted);
    }
}
