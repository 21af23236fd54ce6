package io.byway.engine.verify;

import io.byway.engine.flooding.Announcement;
import io.byway.engine.flooding.AreaMap;
import io.byway.engine.flooding.Flood;
import io.byway.engine.flooding.Flooding;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.RouteType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Every router's routes across areas, each worked out when a packet first needs it. */
final class RoutingTables {
    /** Bounds the routes that are kept. */
    private static final int MAX_ROUTES = 2_000_000;

    private record Way(Announcement announcement, long cost) {}

    private record Toward(int area, String router) {}

    /** The routes to one prefix, or to one router as a destination. */
    final class Table {
        final String name;
        private final Flood flood;
        private final List<Announcement> announced = new ArrayList<>();
        private final Map<String, Optional<Route>> routes = new HashMap<>();

        private Table(String name, Flood flood) {
            this.name = name;
            this.flood = flood;
            for (Announcement each : flood.announcements()) {
                if (each.role() != Announcement.Role.RELAY) {
                    announced.add(each);
                } else {
                    best(each.router(), source -> mayPassOn(each, source)).stream()
                            .findFirst()
                            .ifPresent(way -> announced.add(each.withCost(way.cost())));
                }
            }
        }

        private boolean mayPassOn(Announcement relay, Announcement source) {
            return source.lineage() == relay.lineage()
                    && source.area() != relay.area()
                    && (!source.secondHand()
                            || (areas.isBackbone(source.area())
                                    && !source.router().equals(relay.router())));
        }

        /** Whether a packet has arrived at the router, as far as the network is known. */
        boolean endsAt(String router) {
            return flood.owners().contains(router)
                    || (route(router).isEmpty()
                            && announced.stream()
                                    .anyMatch(each -> each.role() == Announcement.Role.GATEWAY
                                            && each.router().equals(router)));
        }

        boolean isOnlyAt(String router) {
            return flood.owners().size() == 1 && flood.owners().contains(router);
        }

        Optional<Route> route(String router) {
            return routes.computeIfAbsent(router, this::compute);
        }

        private Optional<Route> compute(String router) {
            kept++;
            List<Way> ways = flood.owners().contains(router) ? List.of() : best(router, each -> heeds(router, each));
            if (ways.isEmpty()) {
                return Optional.empty();
            }
            List<Crossing> nextHops = ways.stream()
                    .flatMap(way -> paths(way.announcement()).reachedBy().getOrDefault(router, List.of()).stream())
                    .distinct()
                    .sorted(Comparator.comparing(Crossing::to).thenComparing(Crossing::link))
                    .toList();
            Announcement first = ways.get(0).announcement();
            long metric = first.type() == RouteType.EXTERNAL_2
                    ? first.externalMetric()
                    : ways.get(0).cost();
            return Optional.of(new Route(metric, first.type(), areas.id(first.area()), nextHops));
        }

        /** A router does not use the routes that it announces beside others. */
        private boolean heeds(String router, Announcement each) {
            return !(each.secondHand() && !areas.isBackbone(each.area()) && areas.isOnBackbone(router))
                    && announced.stream()
                            .noneMatch(own -> own.router().equals(router)
                                    && own.area() == each.area()
                                    && own.rank() == each.rank());
        }

        /** The announcements of the best rank that the router reaches, and of those the cheapest. */
        private List<Way> best(String router, Predicate<Announcement> eligible) {
            Comparator<Way> order = Comparator.<Way>comparingLong(
                            way -> way.announcement().rank())
                    .thenComparingLong(Way::cost);
            List<Way> best = new ArrayList<>();
            for (Announcement each : announced) {
                Long distance = eligible.test(each) ? paths(each).cost().get(router) : null;
                if (distance != null) {
                    Way way = new Way(each, distance + each.cost());
                    if (!best.isEmpty() && order.compare(way, best.get(0)) < 0) {
                        best.clear();
                    }
                    if (best.isEmpty() || order.compare(way, best.get(0)) == 0) {
                        best.add(way);
                    }
                }
            }
            return best;
        }
    }

    private final Flooding flooding;
    private final AreaMap areas;
    private final List<Routing> routings;
    private final Map<Toward, Routing.Paths> paths = new HashMap<>();
    private final Map<Object, Table> tables = new HashMap<>();
    private int kept;

    RoutingTables(Network network) {
        flooding = new Flooding(network);
        areas = flooding.areas();
        routings = IntStream.range(0, areas.size())
                .mapToObj(area -> new Routing(areas.graph(area)))
                .toList();
    }

    Flooding flooding() {
        return flooding;
    }

    Table toward(Prefix prefix) {
        forgetIfFull();
        return tables.computeIfAbsent(prefix, key -> new Table(prefix.toString(), flooding.of(prefix)));
    }

    Table toward(String router) {
        forgetIfFull();
        return tables.computeIfAbsent(router, key -> new Table(router, flooding.ofRouter(router, null)));
    }

    private void forgetIfFull() {
        if (kept > MAX_ROUTES) {
            tables.clear();
            kept = 0;
        }
    }

    private Routing.Paths paths(Announcement announcement) {
        return paths.computeIfAbsent(
                new Toward(announcement.area(), announcement.router()),
                key -> routings.get(key.area()).pathsToward(key.router()));
    }
}
