package io.byway.engine.route;

import io.byway.engine.spf.IntList;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Ordinary forwarding through the whole domain, where each router follows its own route in its own area. Safe for several
 * threads; a group's next hops are worked out when first needed, and take about 10 bytes for each router.
 */
public final class Forwarding {
    private final Domain domain;
    private final Topology whole;

    /** By group: where each router's hops start in the same array, and then the hops. */
    private final AtomicReferenceArray<int @Nullable []> nextHops;

    public Forwarding(Domain domain) {
        this.domain = domain;
        whole = domain.whole().topology();
        nextHops = new AtomicReferenceArray<>(domain.groups().size());
    }

    private int[] nextHops(Group group) {
        int[] known = nextHops.get(group.number());
        if (known != null) {
            return known;
        }
        IntList table = new IntList();
        for (int router = 0; router <= whole.routers(); router++) {
            table.add(0);
        }
        for (int router = 0; router < whole.routers(); router++) {
            table.set(router, table.size());
            for (Tier tier : domain.route(router, group)) {
                AreaGraph area = domain.area(tier.area());
                for (int hop = area.topology().adjacencyStart(router);
                        hop < area.topology().adjacencyEnd(router);
                        hop++) {
                    if (area.distances().isPrimary(hop, tier.destination())) {
                        table.add(area.wholeHop(hop));
                    }
                }
            }
        }
        table.set(whole.routers(), table.size());
        int[] made = table.toArray();
        nextHops.set(group.number(), made);
        return made;
    }

    /** Follows packets. It belongs to one thread. */
    public final class Walker {
        private final StampedIntSet seen = new StampedIntSet(whole.routers());
        private final IntList open = new IntList();

        /**
         * Whether any equal-cost branch from the router takes such a hop of the whole network.
         *
         * @param otherwise what routers without a route to the group follow
         */
        boolean meets(int from, Group group, Group otherwise, IntPredicate bad) {
            int[] own = nextHops(group);
            seen.clear();
            open.truncate(0);
            seen.add(from);
            open.add(from);
            for (int i = 0; i < open.size(); i++) {
                int at = open.get(i);
                int[] table = otherwise == group || own[at] < own[at + 1] || group.isAt(at) ? own : nextHops(otherwise);
                for (int next = table[at]; next < table[at + 1]; next++) {
                    if (bad.test(table[next])) {
                        return true;
                    }
                    if (seen.add(whole.head(table[next]))) {
                        open.add(whole.head(table[next]));
                    }
                }
            }
            return false;
        }
    }
}
