package io.byway.engine.route;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;

/**
 * The repairs that a router computes for one hop within its area, judged across the whole domain: a packet that leaves the
 * area by another border router may come back (RFC 5286 §6.3), and a destination that the area loses may have a way round.
 */
public final class RouteRepairs {
    private final Domain domain;
    private final AreaRoutes routes;
    private final HopRepairs rows;
    private final Forwarding.Walker walker;
    private final Topology whole;
    private final Map<FailureScope, Failure> failures = new EnumMap<>(FailureScope.class);
    private final Map<FailureScope, BitSet> reachable = new EnumMap<>(FailureScope.class);

    public RouteRepairs(AreaRoutes routes, HopRepairs rows, Forwarding.Walker walker) {
        this.routes = routes;
        this.rows = rows;
        this.walker = walker;
        domain = routes.domain();
        whole = domain.whole().topology();
    }

    public AreaRoutes routes() {
        return routes;
    }

    public HopRepairs rows() {
        return rows;
    }

    /** Whether a case that is protected within the area may still not be. */
    public boolean crossesAreas() {
        return domain.areas() > 1;
    }

    public Outcome outcome(int aCase, Group group) {
        Repairs held = rows.holding(aCase);
        if (!held.has(aCase)) {
            Refusal refusal = rows.refusal(aCase);
            if (refusal != null) {
                return of(refusal);
            }
            return rows.isDisconnected(aCase) && !hasWayRound(group, FailureScope.LINK)
                    ? Outcome.DISCONNECTED
                    : Outcome.NO_CANDIDATE;
        }
        if (crossesAreas()) {
            if (held.lists().segments(held.list(aCase)) > 0 && losesLabels(held, aCase, group)) {
                return Outcome.NO_LABELS;
            }
            FailureScope scope = held.plr().scope();
            if (!arrives(held, aCase, group, failure(scope))) {
                return scope != FailureScope.LINK && arrives(held, aCase, group, failure(FailureScope.LINK))
                        ? Outcome.LINK_ONLY_SENT_BACK
                        : Outcome.SENT_BACK;
            }
        }
        return rows.isProtected(aCase) ? Outcome.PROTECTED : Outcome.LINK_ONLY;
    }

    /** The outcome, or for a fallback to link protection the refusal that caused it, if one did. */
    public Outcome reason(int aCase, Outcome outcome) {
        Refusal refusal = outcome == Outcome.LINK_ONLY ? rows.refusal(aCase) : null;
        return refusal == null ? outcome : of(refusal);
    }

    private static Outcome of(Refusal refusal) {
        return switch (refusal) {
            case NO_LABELS -> Outcome.NO_LABELS;
            case TOO_MANY_LABELS -> Outcome.TOO_MANY_LABELS;
            default -> Outcome.NOT_ALLOWED;
        };
    }

    /** Whether the failure that was asked for leaves any path to the destination. */
    public boolean isProtectable(int aCase, Group group) {
        return rows.isProtectable(aCase)
                || hasWayRound(group, rows.full(aCase).plr().scope());
    }

    /** Whether the case's repair pushes the destination's own label. */
    public boolean pushesOwnLabel(int aCase, Group group) {
        Repairs held = rows.holding(aCase);
        return routes.area()
                        .labels()
                        .pushesOwnLabel(
                                held.lists(), held.list(aCase), held.plr().destination(aCase))
                && !(crossesAreas() && meetsUnreadable(held.lists().end(held.list(aCase)), group));
    }

    private boolean hasWayRound(Group group, FailureScope scope) {
        if (group.tiers.size() < 2) {
            return false;
        }
        BitSet left = reachable.computeIfAbsent(
                scope,
                key -> Reach.spread(
                        whole,
                        routes.tree().root(),
                        whole::transits,
                        hop -> !failure(scope).breaks(hop),
                        new BitSet()));
        return Arrays.stream(group.owners).anyMatch(left::get);
    }

    private Failure failure(FailureScope scope) {
        PlrFailure plr = rows.wide().plr();
        return failures.computeIfAbsent(
                scope, key -> scope.of(domain.whole(), routes.area().wholeHop(plr.hop())));
    }

    private boolean arrives(Repairs held, int aCase, Group group, Failure failure) {
        return Arrays.stream(held.choices(aCase)).allMatch(list -> arrives(held.lists(), list, group, failure));
    }

    private boolean arrives(RepairLists lists, int list, Group group, Failure failure) {
        for (int step = list; lists.parent(step) != Topology.NONE; step = lists.parent(step)) {
            // A border router's address may lie in another area, and be reached that way.
            Domain.Found address = lists.step(step) == RepairLists.Step.NODE ? domain.loopback(lists.end(step)) : null;
            if (address != null
                    && walker.meets(lists.end(lists.parent(step)), address.group(), address.group(), failure::breaks)) {
                return false;
            }
        }
        int end = lists.end(list);
        return !walker.meets(end, group, group, failure::breaks)
                && !(group.isDefaultRoute() && losesAnyBehind(group, end, failure));
    }

    /** A default route stands for all that the router has no other route to, and border routers part those ways again. */
    private boolean losesAnyBehind(Group defaultRoute, int end, Failure failure) {
        int source = routes.tree().root();
        return domain.groups().stream()
                .filter(group -> !group.isAt(source) && !(group.owners.length == 1 && group.isAt(failure.router())))
                .filter(group -> domain.route(source, group).isEmpty())
                .anyMatch(group -> walker.meets(end, group, defaultRoute, failure::breaks));
    }

    /** Whether a label that is good within the area would come to a router that cannot read it. */
    private boolean losesLabels(Repairs held, int aCase, Group group) {
        Labels labels = routes.area().labels();
        RepairLists lists = held.lists();
        int list = held.list(aCase);
        int destination = held.plr().destination(aCase);
        if (!labels.known() || !labels.canLabel(lists, list, destination)) {
            return false;
        }
        for (int step = list; lists.parent(step) != Topology.NONE; step = lists.parent(step)) {
            Domain.Found address = lists.step(step) == RepairLists.Step.NODE ? domain.loopback(lists.end(step)) : null;
            if (address != null && meetsUnreadable(lists.end(lists.parent(step)), address.group())) {
                return true;
            }
        }
        return labels.pushesOwnLabel(lists, list, destination) && meetsUnreadable(lists.end(list), group);
    }

    private boolean meetsUnreadable(int from, Group group) {
        int index = group.members().get(0).sidIndex();
        return domain.sids().known()
                && ((!group.isAt(from) && domain.route(from, group).isEmpty())
                        || walker.meets(
                                from, group, group, hop -> !domain.sids().reads(whole.head(hop), index)));
    }
}
