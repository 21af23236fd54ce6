package io.byway.engine.deployed;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.scheme.Lfa;
import io.byway.engine.spf.Topology;
import io.byway.model.FastReroute.Protection;
import io.byway.model.FastReroute.TieBreak;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** The loop-free alternates that an interface's settings leave for a destination. */
final class LfaChoice {
    /** Told of each alternate that a setting removes. */
    @FunctionalInterface
    interface Witness {
        void removed(int exit, String why);
    }

    private final PrimaryHop hop;
    private final PlrFailure link;
    private final Policy policy;
    private final int[] exits;

    LfaChoice(PrimaryHop hop, Policy policy) {
        this.hop = hop;
        this.policy = policy;
        link = hop.failure(FailureScope.LINK);
        exits = Lfa.exits(link);
    }

    /** The exits that the router may install, in order. */
    int[] exits(int destination, Witness witness) {
        Topology topology = link.topology();
        int[] left =
                keep(exits, exit -> link.spaces().inQSpace(topology.head(exit), destination), "", (exit, why) -> {});
        left = keep(
                left,
                exit -> !policy.excludes(topology.routerId(topology.head(exit))),
                "the setting exclude names it",
                witness);
        left = keep(
                left,
                exit -> policy.platform().usesParallelLinks() || topology.head(exit) != link.nextHop(),
                "this platform takes no backup to the primary's own neighbour",
                witness);
        Protection protection = policy.protections().get(0);
        IntPredicate asked = around(Policy.scopes(protection, link, destination).get(0), destination);
        String why = "protect is " + protection.id() + ", which it does not give";
        int[] protecting = protection == Protection.NODE_ONLY
                ? keep(left, asked, why, witness)
                : prefer(left, asked, why, witness);
        if (policy.tieBreaks().size() == 1) {
            return breakTies(protecting, policy.tieBreaks().get(0), destination, witness);
        }
        return policy.tieBreaks().stream()
                .flatMapToInt(order -> Arrays.stream(breakTies(protecting, order, destination, witness)))
                .distinct()
                .sorted()
                .toArray();
    }

    private int[] breakTies(int[] candidates, List<TieBreak> order, int destination, Witness witness) {
        int[] left = candidates;
        for (int i = 0; i < order.size() && left.length > 1; i++) {
            left = prefer(
                    left,
                    rule(order.get(i), left, destination),
                    "the tie-break " + order.get(i).id() + " prefers another",
                    witness);
        }
        return left;
    }

    private IntPredicate rule(TieBreak rule, int[] candidates, int destination) {
        return switch (rule) {
            case PRIMARY -> exit -> hop.tree().isPrimary(exit, destination);
            case NODE -> around(FailureScope.ROUTER, destination);
            case SRLG -> around(FailureScope.GROUPS, destination);
            case DOWNSTREAM ->
                exit -> Lfa.isDownstream(link.distances(), link.topology().head(exit), link.source(), destination);
            case LOWEST_METRIC -> {
                long least = Arrays.stream(candidates)
                        .mapToLong(exit -> cost(exit, destination))
                        .min()
                        .orElseThrow();
                yield exit -> cost(exit, destination) == least;
            }
        };
    }

    private long cost(int exit, int destination) {
        return link.topology().metric(exit)
                + link.spaces().onward(link.topology().head(exit), destination);
    }

    private IntPredicate around(FailureScope scope, int destination) {
        PlrFailure plr = hop.failure(scope);
        return exit -> !plr.failure().breaks(exit)
                && plr.spaces().inQSpace(plr.topology().head(exit), destination);
    }

    /** A rule that would leave nothing is skipped. */
    private static int[] prefer(int[] candidates, IntPredicate rule, String why, Witness witness) {
        return Arrays.stream(candidates).anyMatch(rule) ? keep(candidates, rule, why, witness) : candidates;
    }

    private static int[] keep(int[] candidates, IntPredicate rule, String why, Witness witness) {
        int[] kept = new int[candidates.length];
        int count = 0;
        for (int exit : candidates) {
            if (rule.test(exit)) {
                kept[count++] = exit;
            } else {
                witness.removed(exit, why);
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }
}
