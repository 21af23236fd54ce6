package io.byway.engine;

import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Sids;
import io.byway.engine.route.AreaGraph;
import io.byway.engine.route.AreaRoutes;
import io.byway.engine.route.Domain;
import io.byway.engine.route.Forwarding;
import io.byway.engine.route.Group;
import io.byway.engine.route.Reachability;
import io.byway.engine.route.RouteRepairs;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Distances;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Prefix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tables as real routers compute them: toward prefixes, by area, or within a limit on labels. Safe for several threads. */
final class RouteTables {
    private record Ordered(int order, int hop, RepairRow row) {}

    private record InArea(int area, Scheme scheme) {}

    private final Network network;
    private final Domain domain;
    private final @Nullable Reachability acrossAreas;
    private final Forwarding forwarding;
    private final long seed;
    private final boolean showsRoutes;
    private final Map<InArea, RepairScheme> algorithms = new ConcurrentHashMap<>();

    RouteTables(Network network, Distances whole, Sids sids, Plan plan) {
        this.network = network;
        domain = new Domain(network, whole, sids, plan.destinations() == Destinations.PREFIXES, plan.maxLabels());
        acrossAreas = domain.areas() > 1 ? new Reachability(network, whole, sids) : null;
        forwarding = new Forwarding(domain);
        seed = plan.seed();
        showsRoutes = domain.byPrefix() || domain.areas() > 1;
    }

    Domain domain() {
        return domain;
    }

    /** How many are announced; null where the destinations are routers. */
    @Nullable
    Integer prefixes() {
        return domain.byPrefix()
                ? domain.groups().stream()
                        .filter(Group::isAnnounced)
                        .mapToInt(Group::size)
                        .sum()
                : null;
    }

    /** How many other routers this one can reach. */
    long reachedRouters(int router) {
        if (acrossAreas != null) {
            return acrossAreas.from(router);
        }
        long[] distances = domain.area(0).distances().from(router);
        return Arrays.stream(distances, 0, domain.whole().topology().routers())
                        .filter(distance -> distance < Distances.UNREACHABLE)
                        .count()
                - 1;
    }

    Forwarding.Walker walker() {
        return forwarding.new Walker();
    }

    /** Demands join routers in one graph, so here the schemes that choose by load take their cheapest endpoint. */
    RepairScheme algorithm(AreaGraph area, Scheme scheme) {
        return algorithms.computeIfAbsent(
                new InArea(area.number(), scheme),
                key -> scheme.create(new SchemeContext(network, null, seed, area.labels(), true)));
    }

    RouteRepairs repair(Table table, AreaRoutes routes, PrimaryHop hop, Forwarding.Walker walker) {
        return new RouteRepairs(
                routes,
                hop.repairs(
                        algorithm(routes.area(), table.scheme()),
                        table.protect().scope()),
                walker);
    }

    RepairRow row(RouteRepairs repairs, int aCase, Group group, Group.Member member) {
        return new RouteRows(repairs, aCase, group, showsRoutes).of(member);
    }

    /** The router's rows toward one destination, or toward all, ordered by destination and next hop. */
    List<RepairRow> rows(Table table, int router, @Nullable String destination) {
        if (destination == null) {
            return rows(table, AreaRoutes.of(domain, router).areas(), member -> true);
        }
        Domain.Found found = find(router, destination);
        return found == null
                ? List.of()
                : rows(table, AreaRoutes.of(domain, router, found.group()), found.member()::equals);
    }

    private List<RepairRow> rows(Table table, List<AreaRoutes> areas, Predicate<Group.Member> wanted) {
        Forwarding.Walker walker = walker();
        List<Ordered> rows = new ArrayList<>();
        for (AreaRoutes routes : areas) {
            for (int hop : routes.primaryHops()) {
                RouteRepairs repairs = repair(table, routes, new PrimaryHop(routes.tree(), hop), walker);
                int[] destinations = routes.tree().destinationsVia(hop);
                for (int aCase = 0; aCase < destinations.length; aCase++) {
                    for (Group group : routes.groups(destinations[aCase])) {
                        RouteRows shared = new RouteRows(repairs, aCase, group, showsRoutes);
                        group.members().stream()
                                .filter(wanted)
                                .forEach(member -> rows.add(new Ordered(
                                        member.order(), routes.area().wholeHop(hop), shared.of(member))));
                    }
                }
            }
        }
        rows.sort(Comparator.comparingInt(Ordered::order).thenComparingInt(Ordered::hop));
        return rows.stream().map(Ordered::row).toList();
    }

    /**
     * What the router routes by. Among prefixes, a prefix that is advertised stands for itself, any other prefix or an
     * address for the router's longest match, and a router for its loopback.
     *
     * @return null if the router has no route there
     */
    Domain.@Nullable Found find(int router, String destination) {
        if (!domain.byPrefix()) {
            return domain.ofRouter(domain.whole().topology().router(destination));
        }
        Prefix wanted = address(destination);
        List<Domain.Found> covering = domain.covering(wanted);
        if (covering.isEmpty()) {
            throw new BadInputException("no router advertises a prefix that holds " + destination);
        }
        return destination.contains("/")
                        && wanted.equals(covering.get(0).member().prefix())
                ? covering.get(0)
                : domain.lookUp(router, wanted);
    }

    private Prefix address(String destination) {
        if (Destinations.LIKE_AN_ADDRESS.matcher(destination).matches()) {
            return Prefix.parse(destination);
        }
        Domain.Found loopback = domain.loopback(domain.whole().topology().router(destination));
        Prefix prefix = loopback == null ? null : loopback.member().prefix();
        if (prefix == null) {
            throw new BadInputException(
                    "the loopback of '" + destination + "' is not known; give a prefix or an address");
        }
        return prefix;
    }
}
