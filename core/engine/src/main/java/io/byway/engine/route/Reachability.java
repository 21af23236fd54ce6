package io.byway.engine.route;

import io.byway.engine.flooding.Announcement;
import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Distances;
import io.byway.model.Network;
import java.util.List;

/**
 * Which routers can reach each other across areas, if border routers filter nothing. A route is not enough: where the
 * backbone is split, a default route leads to a border router that has none. Safe for several threads.
 */
public final class Reachability {
    private final Domain domain;

    public Reachability(Network network, Distances whole, Sids sids) {
        domain = Domain.ofLoopbacks(network, whole, sids);
    }

    /** How many other routers this one reaches, on every equal-cost branch. */
    public long from(int router) {
        return domain.groups().stream().filter(group -> arrives(router, group)).count();
    }

    private boolean arrives(int router, Group group) {
        List<Tier> route = domain.route(router, group);
        for (Tier tier : route) {
            long[] distances = domain.area(tier.area()).distances().from(router);
            for (Announcement each : tier.announcements()) {
                if (each.role() == Announcement.Role.GATEWAY) {
                    int gateway = domain.whole().topology().router(each.router());
                    if (distances[gateway] + each.cost() == domain.cost(router, tier)
                            && !group.isAt(gateway)
                            && domain.route(gateway, group).isEmpty()) {
                        return false;
                    }
                }
            }
        }
        return !route.isEmpty();
    }
}
