package io.byway.engine;

import static io.byway.engine.PlainRoutes.FAR;
import static io.byway.engine.PrefixNetworks.BACKBONE;

import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Network;
import io.byway.model.RouteType;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The metrics of RFC 2328 §16, step by step, for a network whose areas are each connected and hold no summaries. */
final class PlainOspf {
    record Found(RouteType type, long metric, boolean insideNonBackbone) {}

    private record External(RouteType type, long external, boolean insideNonBackbone, long cost) {}

    private final Network network;
    private final Map<String, PlainRoutes> areas = new TreeMap<>();

    PlainOspf(Network network) {
        this.network = network;
        for (Area area : network.igp().areas()) {
            areas.put(
                    area.id(),
                    new PlainRoutes(network.withLinks(network.links().stream()
                            .filter(link -> link.areas().contains(area.id()))
                            .toList())));
        }
    }

    /** The route of a router that has none of these advertisements of one prefix itself. */
    Found route(String router, List<Advertisement> advertisements) {
        if (!advertisements.get(0).type().isExternal()) {
            return internal(router, advertisements);
        }
        External best = advertisements.stream()
                .map(each -> external(router, each))
                .min(Comparator.comparing(External::type)
                        .thenComparingLong(External::external)
                        .thenComparing(each -> !each.insideNonBackbone())
                        .thenComparingLong(External::cost))
                .orElseThrow();
        return new Found(best.type(), best.type() == RouteType.EXTERNAL_2 ? best.external() : best.cost(), false);
    }

    private External external(String router, Advertisement advertisement) {
        Found asbr = toAsbr(router, advertisement.router());
        boolean type2 = advertisement.type() == RouteType.EXTERNAL_2;
        return new External(
                advertisement.type(),
                type2 ? advertisement.metric() : 0,
                asbr.insideNonBackbone(),
                asbr.metric() + (type2 ? 0 : advertisement.metric()));
    }

    /** §16.4.1: inside a non-backbone area first, then inside the backbone, and only then by summaries. */
    private Found toAsbr(String router, String asbr) {
        Optional<Found> inside = areasOf(router)
                .filter(area -> isIn(asbr, area))
                .map(area -> new Found(
                        RouteType.INTRA_AREA, distance(area, router, Map.of(asbr, 0L)), !area.equals(BACKBONE)))
                .min(Comparator.comparing((Found each) -> !each.insideNonBackbone())
                        .thenComparingLong(Found::metric));
        if (inside.isPresent()) {
            return inside.get();
        }
        String area = summariesOf(router);
        Map<String, Long> summaries = new HashMap<>();
        borders(area)
                .filter(border -> !area.equals(BACKBONE) || areasOf(border).anyMatch(other -> isIn(asbr, other)))
                .forEach(border -> summaries.put(border, toAsbr(border, asbr).metric()));
        return new Found(RouteType.INTER_AREA, distance(area, router, summaries), false);
    }

    private Found internal(String router, List<Advertisement> advertisements) {
        long inside = inside(router, advertisements);
        if (inside < FAR) {
            return new Found(RouteType.INTRA_AREA, inside, false);
        }
        String area = summariesOf(router);
        Map<String, Long> summaries = new HashMap<>();
        borders(area)
                .forEach(border -> summaries.put(
                        border,
                        area.equals(BACKBONE)
                                ? inside(border, advertisements)
                                : internal(border, advertisements).metric()));
        return new Found(RouteType.INTER_AREA, distance(area, router, summaries), false);
    }

    private long inside(String router, List<Advertisement> advertisements) {
        return areasOf(router)
                .mapToLong(area -> distance(
                        area,
                        router,
                        areas.get(area)
                                .costs(advertisements.stream()
                                        .filter(each -> area.equals(each.area()))
                                        .toList())))
                .min()
                .orElseThrow();
    }

    /** §16.2: a border router examines only the backbone's summaries. */
    private String summariesOf(String router) {
        return isIn(router, BACKBONE) ? BACKBONE : areasOf(router).findFirst().orElseThrow();
    }

    private Stream<String> borders(String area) {
        return network.routers().stream()
                .map(router -> router.id())
                .filter(router -> isIn(router, area) && areasOf(router).count() > 1);
    }

    private Stream<String> areasOf(String router) {
        return areas.keySet().stream().filter(area -> isIn(router, area));
    }

    private boolean isIn(String router, String area) {
        return areas.get(area).crossings.stream()
                .anyMatch(crossing -> crossing.from().equals(router));
    }

    private long distance(String area, String router, Map<String, Long> advertisers) {
        return areas.get(area).toward(advertisers, crossing -> false).distance(router);
    }
}
