package io.byway.engine;

import io.byway.engine.coverage.RouteCount;
import io.byway.engine.flooding.Announcement;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.Repairs;
import io.byway.engine.route.AreaRoutes;
import io.byway.engine.route.Group;
import io.byway.engine.route.Outcome;
import io.byway.engine.route.RouteRepairs;
import io.byway.engine.route.Tier;
import io.byway.engine.spf.Topology;
import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells out one case for the members of one group, whose rows differ only in their metrics and their own labels. */
final class RouteRows {
    private static final int IPV4_EXPLICIT_NULL = 0;
    private static final int IPV6_EXPLICIT_NULL = 2;

    private final AreaRoutes routes;
    private final Repairs held;
    private final int aCase;
    private final Tier tier;
    private final Announcement nearest;
    private final Outcome outcome;
    private final RepairRow inArea;
    private final @Nullable String reason;
    private final boolean showsRoute;
    private final boolean pushesOwnLabel;

    RouteRows(RouteRepairs repairs, int aCase, Group group, boolean showsRoute) {
        this.aCase = aCase;
        this.showsRoute = showsRoute;
        routes = repairs.routes();
        held = repairs.rows().holding(aCase);
        tier = routes.tier(group);
        Topology topology = routes.area().topology();
        nearest = tier.announcements().stream()
                .min(Comparator.comparingLong(
                        each -> routes.tree().distance(topology.router(each.router())) + each.cost()))
                .orElseThrow();
        outcome = repairs.outcome(aCase, group);
        inArea = RepairRows.of(repairs.rows(), aCase, "");
        Outcome cause = repairs.reason(aCase, outcome);
        reason = cause == Outcome.PROTECTED || cause == Outcome.LINK_ONLY
                ? inArea.reason()
                : RouteCount.word(cause, repairs.rows().refusal(aCase));
        pushesOwnLabel = held.has(aCase) && repairs.pushesOwnLabel(aCase, group);
    }

    /** What the member's advertisement adds to a distance in the area. */
    static long addedCost(Tier tier, Group.Member member) {
        return tier.base() + (tier.announcements().get(0).type() == RouteType.EXTERNAL_2 ? 0 : member.addedMetric());
    }

    RepairRow of(Group.Member member) {
        RepairRow.Repair repair =
                inArea.repair() == null || outcome == Outcome.NO_LABELS ? null : repair(inArea.repair(), member);
        String protection = switch (outcome) {
            case PROTECTED, LINK_ONLY -> inArea.protection();
            case LINK_ONLY_SENT_BACK -> Protect.LINK.id();
            default -> RepairRow.NONE;
        };
        long metric = nearest.type() == RouteType.EXTERNAL_2
                ? nearest.externalMetric() + member.addedMetric()
                : routes.tree().distance(tier.destination()) + addedCost(tier, member);
        boolean onlyAtNextHop = member.prefix() != null
                && routes.area().topology().isOnlyAt(held.plr().nextHop(), tier.destination());
        return new RepairRow(
                inArea.router(),
                member.name(),
                inArea.link(),
                inArea.nextHop(),
                protection,
                repair,
                reason,
                showsRoute ? metric : null,
                showsRoute ? nearest.type().id() : null,
                showsRoute ? routes.area().id() : null,
                onlyAtNextHop ? true : null);
    }

    private RepairRow.Repair repair(RepairRow.Repair plain, Group.Member member) {
        return new RepairRow.Repair(
                plain.link(),
                plain.nextHop(),
                plain.cost() + addedCost(tier, member),
                plain.segments(),
                plain.downstream(),
                labels(member),
                plain.segments().size() + (pushesOwnLabel ? 1 : 0));
    }

    private @Nullable List<Integer> labels(Group.Member member) {
        Labels labels = routes.area().labels();
        int list = held.list(aCase);
        if (!labels.known() || !labels.canLabel(held.lists(), list, tier.destination())) {
            return null;
        }
        List<Integer> stack = new ArrayList<>(labels.ofSegments(held.lists(), list));
        if (pushesOwnLabel) {
            int reader = held.lists().end(list);
            boolean ipv6 = member.prefix() != null && member.prefix().ipv6();
            stack.add(
                    asksForExplicitNull(reader)
                            ? (ipv6 ? IPV6_EXPLICIT_NULL : IPV4_EXPLICIT_NULL)
                            : labels.label(reader, member.sidIndex()));
        }
        return stack;
    }

    private boolean asksForExplicitNull(int reader) {
        String id = routes.area().topology().routerId(reader);
        return tier.announcements().stream().anyMatch(each -> {
            PrefixSid sid = each.sid();
            return each.router().equals(id)
                    && each.role() == Announcement.Role.ORIGIN
                    && sid != null
                    && sid.explicitNull();
        });
    }
}
