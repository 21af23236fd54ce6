package io.byway.formats.source;

import io.byway.model.BadInputException;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Turns a file's routers and links into a network: scales fractional metrics, names links and drops self-loops. */
public final class Assembly {
    private static final BigDecimal MAX_METRIC = BigDecimal.valueOf(Link.MAX_METRIC);

    private final Source source;
    private final Map<String, Router> routers = new LinkedHashMap<>();
    private final Map<String, List<Arc>> lans = new LinkedHashMap<>();

    public Assembly(Source source) {
        this.source = source;
    }

    public void add(Router router) {
        if (routers.putIfAbsent(router.id(), router) != null) {
            throw new BadInputException("router " + Source.quote(router.id()) + " is listed twice");
        }
        Limits.require(routers.size(), Limits.ROUTERS, "routers");
    }

    /** The router at these coordinates. Anonymised files put every router at 0, 0, which means nowhere. */
    public static Router placed(Router router, String latitude, String longitude) {
        double north = Numbers.decimal("latitude", latitude).doubleValue();
        double east = Numbers.decimal("longitude", longitude).doubleValue();
        return north == 0 && east == 0 ? router : router.withPosition(north, east);
    }

    /** Adds the router, unless it is known. */
    public void mention(String router) {
        if (!routers.containsKey(router)) {
            add(Router.of(router));
        }
    }

    /** Puts the router {@code from} on the LAN {@code to}. */
    public void attach(Arc port) {
        lans.computeIfAbsent(port.to(), lan -> new ArrayList<>()).add(port);
    }

    public Network network(List<Arc> arcs) {
        Limits.require(arcs.size(), Limits.LINKS, "links");
        List<Arc> kept = new ArrayList<>();
        Ids ids = new Ids();
        lans.keySet().forEach(ids::reserve);
        for (Arc arc : arcs) {
            if (arc.from().equals(arc.to())) {
                source.remarks().skip("self-loops", arc.from());
            } else if (arc.id() != null && !ids.reserve(arc.id())) {
                throw source.error(arc.line(), "link id " + Source.quote(arc.id()) + " is used twice");
            } else {
                kept.add(arc);
            }
        }
        int shift = shift(Stream.concat(kept.stream(), lans.values().stream().flatMap(List::stream))
                .toList());
        List<Link> links = kept.stream()
                .map(arc -> source.valueAt(arc.line(), () -> link(arc, ids, shift)))
                .toList();
        List<Lan> segments =
                lans.values().stream().map(ports -> lan(ports, shift)).toList();
        return new Network(List.copyOf(routers.values()), links, segments, List.of());
    }

    /** The least power of ten that makes every metric whole, or the greatest that keeps them all in range. */
    private int shift(List<Arc> arcs) {
        int needed = 0;
        BigDecimal largest = BigDecimal.ZERO;
        for (Arc arc : arcs) {
            for (BigDecimal metric : List.of(arc.metric(), arc.metricBack())) {
                if (metric.signum() <= 0 || metric.compareTo(MAX_METRIC) > 0) {
                    throw source.error(arc.line(), "metric " + metric + " is outside 1 to " + MAX_METRIC);
                }
                needed = Math.max(needed, metric.stripTrailingZeros().scale());
                largest = largest.max(metric);
            }
        }
        int shift = 0;
        while (shift < needed && largest.movePointRight(shift + 1).compareTo(MAX_METRIC) < 0) {
            shift++;
        }
        if (needed > 0) {
            source.remarks()
                    .note("some metrics are fractional, so all were scaled by " + BigDecimal.TEN.pow(shift)
                            + (shift < needed ? " and rounded" : "") + " to make them integers");
        }
        return shift;
    }

    private Link link(Arc arc, Ids ids, int shift) {
        for (String end : List.of(arc.from(), arc.to())) {
            if (!routers.containsKey(end)) {
                throw new BadInputException("a link names unknown router " + Source.quote(end));
            }
        }
        return new Link(
                arc.id() == null ? ids.next(arc.from() + "-" + arc.to()) : arc.id(),
                arc.from(),
                arc.to(),
                scaled(arc.metric(), shift),
                scaled(arc.metricBack(), shift),
                arc.capacity(),
                arc.up(),
                arc.costedOut(),
                arc.srlgs());
    }

    private Lan lan(List<Arc> ports, int shift) {
        boolean up = ports.stream().anyMatch(Arc::up);
        List<Lan.Member> members = new ArrayList<>();
        for (Arc port : ports) {
            if (!port.srlgs().isEmpty()) {
                throw source.error(
                        port.line(),
                        "a port on LAN " + Source.quote(port.to())
                                + " has shared-risk groups, which only links can have");
            }
            if (port.up() || !up) {
                members.add(new Lan.Member(port.from(), scaled(port.metric(), shift), port.costedOut()));
            } else {
                source.remarks().skip("LAN ports that are down", port.from() + " on " + port.to());
            }
        }
        List<Double> capacities = ports.stream()
                .map(Arc::capacity)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        Arc last = ports.get(ports.size() - 1);
        if (capacities.size() > 1) {
            source.remarks().note("the ports of LAN " + last.to() + " differ in capacity; the smallest was taken");
        }
        Double capacity = capacities.isEmpty() ? null : capacities.get(0);

        return source.valueAt(last.line(), () -> new Lan(last.to(), members, capacity, up));
    }

    private static int scaled(BigDecimal metric, int shift) {
        return Math.max(
                1,
                metric.movePointRight(shift).setScale(0, RoundingMode.HALF_UP).intValueExact());
    }
}
