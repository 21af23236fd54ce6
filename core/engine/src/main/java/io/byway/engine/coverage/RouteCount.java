package io.byway.engine.coverage;

import io.byway.engine.Coverage;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.route.Group;
import io.byway.engine.route.Outcome;
import io.byway.engine.route.RouteRepairs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Counts one router's rows of one table by routes, where a case stands for all the destinations of some groups. */
public final class RouteCount {
    private final Tally counted = new Tally();
    private final CostCount costs;
    private final int maxNamed;
    private final BitSet exposed = new BitSet();
    private final BitSet unprotectable = new BitSet();
    private final Map<Integer, Map<String, Gathered>> gaps = new TreeMap<>();
    private Gathered lastGap = new Gathered(-1, "");
    private int exposedDestinations;
    private int unprotectableDestinations;

    private static final class Gathered {
        final List<Group.Member> named = new ArrayList<>();
        final int port;
        final String reason;
        int cases;

        Gathered(int port, String reason) {
            this.port = port;
            this.reason = reason;
        }
    }

    /** {@code maxNamed} bounds the destinations that are named for each port and reason. */
    public RouteCount(Set<RepairScheme.Trait> traits, Set<Plan.Figure> figures, int maxNamed) {
        this.maxNamed = maxNamed;
        costs = new CostCount(traits, figures, counted);
    }

    public void add(RouteRepairs repairs, int[] weights, Tally shard, int port) {
        HopRepairs rows = repairs.rows();
        boolean judged = repairs.crossesAreas();
        for (int aCase = 0; aCase < weights.length && (judged || rows.wide().repaired() < weights.length); aCase++) {
            if (weights[aCase] > 0 && (judged || !rows.isProtected(aCase))) {
                for (Group group : repairs.routes().groups(rows.wide().plr().destination(aCase))) {
                    Outcome outcome = repairs.outcome(aCase, group);
                    if (outcome != Outcome.PROTECTED) {
                        boolean protectable = repairs.isProtectable(aCase, group);
                        addUnprotected(group, outcome, protectable, shard, port);
                        if (protectable) {
                            addGap(group, word(repairs.reason(aCase, outcome), rows.refusal(aCase)), port);
                        }
                    }
                }
            }
        }
        costs.addCrossedLan(rows, weights);
        costs.addStretch(rows, weights);
        costs.addState(rows, weights, repairs.routes().area().labels());
    }

    private void addUnprotected(Group group, Outcome outcome, boolean protectable, Tally shard, int port) {
        int size = group.size();
        exposedDestinations += exposed.get(group.number()) ? 0 : size;
        exposed.set(group.number());
        shard.unprotectedCases[port] += size;
        if (!protectable) {
            unprotectableDestinations += unprotectable.get(group.number()) ? 0 : size;
            unprotectable.set(group.number());
            shard.unprotectableCases[port] += size;
        }
        switch (outcome) {
            case LINK_ONLY, LINK_ONLY_SENT_BACK -> counted.linkOnly += size;
            case SENT_BACK -> counted.sentBack += size;
            case TOO_MANY_LABELS -> counted.tooManyLabels += size;
            case NO_LABELS -> counted.noLabels += size;
            case NO_CANDIDATE, NOT_ALLOWED -> counted.noCandidate += size;
            case DISCONNECTED -> counted.disconnected += size;
            case PROTECTED -> throw new AssertionError();
        }
    }

    private void addGap(Group group, String reason, int port) {
        if (port != lastGap.port || !reason.equals(lastGap.reason)) {
            lastGap = gaps.computeIfAbsent(port, key -> new TreeMap<>())
                    .computeIfAbsent(reason, key -> new Gathered(port, reason));
        }
        Gathered gap = lastGap;
        gap.cases += group.size();
        if (gap.named.size() < maxNamed) {
            gap.named.addAll(group.members().subList(0, Math.min(group.size(), maxNamed - gap.named.size())));
        }
    }

    /** The reason as rows give it. */
    public static String word(Outcome outcome, @Nullable Refusal refusal) {
        return switch (outcome) {
            case SENT_BACK, LINK_ONLY_SENT_BACK -> RepairRow.SENT_BACK;
            case TOO_MANY_LABELS -> RepairRow.TOO_MANY_LABELS;
            case NO_LABELS -> RepairRow.NO_LABELS;
            case NOT_ALLOWED -> Objects.requireNonNull(refusal).word();
            case DISCONNECTED -> RepairRow.DISCONNECTED;
            case NO_CANDIDATE, LINK_ONLY, PROTECTED -> RepairRow.NO_CANDIDATE;
        };
    }

    /** Returns the groups that have an unprotected case. */
    public BitSet finish(int destinations, Tally shard, int slot) {
        shard.protectedPairs[slot] = destinations - exposedDestinations;
        counted.protectablePairs = (long) destinations - unprotectableDestinations;
        gaps.forEach((port, byReason) -> byReason.forEach((reason, gap) -> shard.gaps
                .get(port)
                .add(new Coverage.Gap(
                        reason,
                        gap.cases,
                        gap.named.stream()
                                .distinct()
                                .sorted(Comparator.comparingInt(Group.Member::order))
                                .map(Group.Member::name)
                                .toList()))));
        costs.finish();
        shard.add(counted);
        return exposed;
    }
}
