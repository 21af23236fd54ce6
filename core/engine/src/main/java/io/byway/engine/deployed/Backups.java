package io.byway.engine.deployed;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.scheme.RemoteLfa;
import io.byway.engine.scheme.TiLfa;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.SharedDestinations;
import io.byway.engine.spf.Topology;
import io.byway.model.FastReroute.Kind;
import io.byway.model.FastReroute.Protection;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a router may install for the cases of one hop under one policy, and whether all of it avoids the failure that is judged. */
final class Backups {
    private static final int[] NOTHING = {};
    private static final RepairScheme REMOTE_LFA = new RemoteLfa();
    private static final RepairScheme TI_LFA = new TiLfa();

    private final Repairs judged;
    private final PlrFailure plr;
    private final Topology topology;
    private final Policy policy;
    private final Labels labels;
    private final LfaChoice lfas;

    /** The hop as its tunnels and repair lists see it: without the links that may not carry them. */
    private final PrimaryHop restricted;

    private final Map<FailureScope, Repairs> computed = new EnumMap<>(FailureScope.class);
    private @Nullable Refusal refusal;

    /** The lists that it gives are among those of {@code judged}. */
    Backups(Repairs judged, Policy policy, Labels labels) {
        this.judged = judged;
        this.policy = policy;
        this.labels = labels;
        plr = judged.plr();
        topology = plr.topology();
        PrimaryHop hop = new PrimaryHop(plr.tree(), plr.hop());
        lfas = new LfaChoice(hop, policy);
        int[] barred = Arrays.stream(hop.failure(FailureScope.LINK).exits())
                .filter(exit -> policy.excludes(topology.routerId(topology.head(exit)))
                        || (!policy.platform().usesParallelLinks() && topology.head(exit) == plr.nextHop()))
                .map(topology::link)
                .distinct()
                .toArray();
        restricted = barred.length == 0 ? hop : new PrimaryHop(plr.tree(), plr.hop(), barred);
    }

    /** The repair lists that the router may install for the case, if all of them avoid the failure; else none. */
    int[] protecting(int aCase) {
        int[] lists = installed(aCase);
        for (int list : lists) {
            if (!judged.holds(aCase, list)) {
                return NOTHING;
            }
        }
        return lists.length > 0 && mayStray(aCase) ? NOTHING : lists;
    }

    /** Why the labels did not allow a repair for the case that was last asked about, if they did not. */
    @Nullable
    Refusal refusal() {
        return refusal;
    }

    LfaChoice lfas() {
        return lfas;
    }

    /** The repair lists that the router may install for the case. */
    int[] installed(int aCase) {
        refusal = null;
        int destination = plr.destination(aCase);
        if (policy.kind() == Kind.NONE) {
            return NOTHING;
        }
        if (plr.tree().primaryCount(destination) > 1) {
            int other = otherPrimary(destination);
            if (other != Topology.NONE) {
                return new int[] {judged.lists().overHop(other)};
            }
            if (!policy.platform().backsUpEcmp()) {
                return NOTHING;
            }
        }
        int[] lists = toward(plr.caseOf(protectedAs(destination)), destination);
        return Arrays.stream(lists).allMatch(list -> fits(list, destination)) ? lists : NOTHING;
    }

    /** Another primary next hop that avoids the failure takes the traffic, whatever backup there is. */
    int otherPrimary(int destination) {
        for (int i = 0; i < plr.tree().primaryCount(destination); i++) {
            int primary = plr.tree().primary(destination, i);
            if (!plr.failure().breaks(primary) && plr.spaces().inQSpace(topology.head(primary), destination)) {
                return primary;
            }
        }
        return Topology.NONE;
    }

    /** The destination itself, or where the platform ignores its other advertisers, the one that the primary leads to. */
    int protectedAs(int destination) {
        if (topology.isRouter(destination) || policy.platform().usesOtherOrigins()) {
            return destination;
        }
        SharedDestinations shared = topology.shared();
        return IntStream.range(shared.start(destination), shared.end(destination))
                .filter(i -> plr.caseOf(shared.advertiser(i)) >= 0
                        && plr.tree().distance(shared.advertiser(i)) + shared.cost(i)
                                == plr.tree().distance(destination))
                .map(shared::advertiser)
                .findFirst()
                .orElse(destination);
    }

    private int[] toward(int aCase, int labelledAs) {
        int[] exits = policy.kind() == Kind.TILFA ? NOTHING : lfas.exits(plr.destination(aCase), (exit, why) -> {});
        if (exits.length > 0 || policy.kind() == Kind.LFA) {
            return Arrays.stream(exits).map(judged.lists()::overHop).toArray();
        }
        List<Protection> protections = policy.protections();
        int[] lists = new int[protections.size()];
        for (int i = 0; i < lists.length; i++) {
            lists[i] = first(protections.get(i), aCase, labelledAs);
            if (lists[i] == Topology.NONE) {
                return NOTHING;
            }
        }
        return lists.length == 1 ? lists : Arrays.stream(lists).distinct().toArray();
    }

    /** The repair around the widest failure that the protection asks for and the labels allow. */
    private int first(Protection protection, int aCase, int labelledAs) {
        for (FailureScope scope : scopes(protection, aCase)) {
            Repairs repairs = around(scope);
            if (repairs.has(aCase)) {
                int list = judged.lists().copyOf(repairs.lists(), repairs.list(aCase));
                if (fits(list, labelledAs)) {
                    return list;
                }
            }
        }
        return Topology.NONE;
    }

    List<FailureScope> scopes(Protection protection, int aCase) {
        return Policy.scopes(protection, plr, plr.destination(aCase));
    }

    private RepairScheme scheme() {
        return policy.kind() == Kind.TILFA ? TI_LFA : REMOTE_LFA;
    }

    Repairs around(FailureScope scope) {
        return computed.computeIfAbsent(scope, key -> restricted.around(scheme(), scope));
    }

    /** Routers do not look for another path when a stack is too deep: they install nothing. */
    private boolean fits(int list, int destination) {
        RepairLists lists = judged.lists();
        if (lists.segments(list) == 0) {
            return true;
        }
        if (policy.kind() == Kind.TILFA && !labels.canLabel(lists, list, destination)) {
            refusal = Refusal.NO_LABELS;
        } else if (policy.depth(labels, lists, list, destination) > policy.maxLabels()
                || lists.segments(list) > policy.maxSegments()) {
            refusal = Refusal.TOO_MANY_LABELS;
        } else {
            return true;
        }
        return false;
    }

    /** TI-LFA may take any post-convergence path, so one that avoids a wider failure by luck proves nothing. */
    boolean mayStray(int aCase) {
        int destination = plr.destination(aCase);
        if (policy.kind() != Kind.TILFA
                || plr.scope() == FailureScope.LINK
                || otherPrimary(destination) != Topology.NONE) {
            return false;
        }
        int ownCase = plr.caseOf(protectedAs(destination));
        return policy.protections().stream()
                .anyMatch(protection -> scopes(protection, ownCase).stream()
                        .map(this::around)
                        .filter(repairs -> repairs.has(ownCase)
                                && fits(judged.lists().copyOf(repairs.lists(), repairs.list(ownCase)), destination))
                        .limit(1)
                        .anyMatch(repairs -> meetsFailure(repairs.plr(), plr.destination(ownCase))));
    }

    private boolean meetsFailure(PlrFailure computedFor, int destination) {
        if (computedFor.failure().includes(plr.failure())) {
            return false;
        }
        PostConvergence after = computedFor.detours().all();
        BitSet onTheWay = after.routersOnTheWayTo(destination);
        return Arrays.stream(plr.failure().entries())
                .anyMatch(hop -> onTheWay.get(topology.head(hop))
                        && after.arrivesAgainst(topology.head(hop), topology.reverse(hop)));
    }
}
