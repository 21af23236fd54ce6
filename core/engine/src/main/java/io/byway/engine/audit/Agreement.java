package io.byway.engine.audit;

import io.byway.engine.verify.Route;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tells whether a router's table was taken while the network was as its database says. */
final class Agreement {
    private final Network network;
    private final ExpectedRoutes expected;
    private final Set<Prefix> linkSubnets;
    private final Set<Prefix> live;

    Agreement(Network network, ExpectedRoutes expected) {
        this.network = network;
        this.expected = expected;
        linkSubnets = network.links().stream()
                .filter(Link::up)
                .flatMap(link -> link.subnets().stream())
                .collect(Collectors.toSet());
        live = network.igp().advertisements().stream()
                .map(Advertisement::prefix)
                .collect(Collectors.toCollection(HashSet::new));
        network.links().stream()
                .filter(link -> !link.up())
                .forEach(link -> link.subnets().forEach(live::remove));
        live.addAll(linkSubnets);
    }

    /** The first disagreement, as the end of a sentence. It also settles the next hops that only their routes identify. */
    Optional<String> disagreement(
            String router, Map<Prefix, List<RouteTable.Route>> table, Extent extent, Adjacencies adjacencies) {
        for (List<RouteTable.Route> routes : table.values()) {
            for (RouteTable.Route route : routes) {
                String fault = disagreement(router, route, adjacencies);
                if (fault != null) {
                    return Optional.of(fault);
                }
            }
        }
        return showsOnlyBackups(table) ? Optional.empty() : lacksALink(table, extent);
    }

    /** As FRR's {@code show isis route backup} does, which leaves out the routes without one. */
    static boolean showsOnlyBackups(Map<Prefix, List<RouteTable.Route>> table) {
        return table.values().stream()
                .flatMap(List::stream)
                .allMatch(route -> route.primaries().isEmpty());
    }

    private @Nullable String disagreement(String router, RouteTable.Route route, Adjacencies adjacencies) {
        Prefix prefix = route.prefix();
        ExpectedRoutes.Like like = expected.like(prefix);
        Route right = like == null ? null : expected.of(router, like);
        if (like == null || right == null) {
            return !live.contains(prefix) && isLostLink(route, adjacencies)
                    ? "it has a route to " + prefix + ", a link that is not up in the database"
                    : null;
        }
        Long metric = route.metric();
        if (metric != null && !route.primaries().isEmpty() && metric != right.metric() + like.addedMetric()) {
            return "its metric to " + prefix + " is " + metric + ", not " + (right.metric() + like.addedMetric());
        }
        if (route.primaries().size() == 1 && right.nextHops().size() == 1) {
            adjacencies.learn(route.primaries().get(0), right.nextHops().get(0));
        }
        if (route.primaries().isEmpty() && right.nextHops().size() == 1 && !expected.mayBeatAnother(router, right)) {
            for (RouteTable.Backup backup : route.backups()) {
                Adjacencies.Adjacency adjacency = adjacencies.of(backup.nextHop());
                if (adjacency != null && adjacency.is(right.nextHops().get(0))) {
                    return "its backup for " + prefix + " is the database's primary next hop, " + adjacency.neighbour();
                }
            }
        }
        // A router may use fewer equal-cost paths than there are.
        for (RouteTable.NextHop primary : route.primaries()) {
            Adjacencies.Adjacency adjacency = adjacencies.of(primary);
            if (adjacency != null && right.nextHops().stream().noneMatch(adjacency::is)) {
                return "it reaches " + prefix + " by " + adjacency.neighbour() + ", not by "
                        + right.nextHops().get(0).to();
            }
        }
        return null;
    }

    /** A weaker sign: a route to what nobody advertises now. */
    Optional<String> unknownPrefix(Map<Prefix, List<RouteTable.Route>> table) {
        return table.keySet().stream()
                .filter(prefix -> prefix.length() > 0 && !live.contains(prefix))
                .findFirst()
                .map(prefix -> "it has a route to " + prefix + ", which is not in the database");
    }

    /** Other prefixes come and go without touching a backup, and another area's links are not in the database anyway. */
    private boolean isLostLink(RouteTable.Route route, Adjacencies adjacencies) {
        Prefix prefix = route.prefix();
        return !prefix.ipv6()
                && (prefix.length() == 30 || prefix.length() == 31)
                && !linkSubnets.isEmpty()
                && !network.igp().hasSeveralAreas()
                && network.igp().areas().stream().allMatch(Area::isBackbone)
                && route.primaries().stream().allMatch(primary -> adjacencies.of(primary) != null);
    }

    /** A table that holds most links' subnets is whole, so one that it lacks was down at the time, unless it is cut off. */
    private Optional<String> lacksALink(Map<Prefix, List<RouteTable.Route>> table, Extent extent) {
        Set<Prefix> cutOff = linkSubnets.containsAll(extent.beyond()) ? Set.of() : extent.beyond();
        List<Prefix> lacking = extent.lacking().stream()
                .filter(subnet -> !subnet.ipv6() && linkSubnets.contains(subnet) && !cutOff.contains(subnet))
                .toList();
        long held = linkSubnets.stream().filter(table::containsKey).count();
        return lacking.isEmpty() || held <= 2L * lacking.size()
                ? Optional.empty()
                : Optional.of("it has no route to " + lacking.get(0) + ", a link that is up in the database");
    }
}
