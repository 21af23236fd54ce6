package io.byway.formats.lsdb;

import io.byway.formats.source.Ids;
import io.byway.model.AdjacencySid;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Igp;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/**
 * Lays the graphs of several areas over each other. A link or LAN that is in two of them is one: were it two, each
 * would pass for the other's backup. So two links are kept apart only where addresses or subnets show them to be.
 */
final class AreaUnion {
    private final SortedMap<String, SortedMap<String, Router>> routers = new TreeMap<>();
    private final Map<List<String>, List<Link>> links = new HashMap<>();
    private final List<Lan> lans = new ArrayList<>();
    private final Set<Prefix> subnets = new HashSet<>();
    private final Ids ids = new Ids();

    private AreaUnion() {}

    static Network of(Map<Area, Network> graphs, Igp igp) {
        AreaUnion union = new AreaUnion();
        graphs.forEach((area, graph) -> {
            graph.routers()
                    .forEach(router -> union.routers
                            .computeIfAbsent(router.id(), id -> new TreeMap<>())
                            .put(area.id(), router));
            graph.lans().forEach(lan -> union.add(area.id(), lan));
        });
        graphs.forEach((area, graph) -> union.addLinks(area.id(), graph.links()));
        return new Network(
                union.routers.values().stream().map(AreaUnion::router).toList(),
                union.links.values().stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(Link::id))
                        .toList(),
                union.lans.stream().sorted(Comparator.comparing(Lan::id)).toList(),
                List.of(),
                List.of(),
                igp);
    }

    private static Router router(SortedMap<String, Router> byArea) {
        Router router = byArea.values().iterator().next();
        for (Router other : byArea.values()) {
            if (router.systemId() != null
                    && other.systemId() != null
                    && !router.systemId().equals(other.systemId())) {
                throw new BadInputException("two routers in different areas are called " + router.id() + " ("
                        + router.systemId() + " and " + other.systemId() + "); read one area at a time");
            }
            router = router.withRouterId(router.routerId() == null ? other.routerId() : router.routerId())
                    .withSystemId(router.systemId() == null ? other.systemId() : router.systemId())
                    .withAttached(router.attached() || other.attached())
                    .withSegmentRouting(
                            router.segmentRouting() == null ? other.segmentRouting() : router.segmentRouting());
        }
        List<String> overloadedIn = byArea.entrySet().stream()
                .filter(entry -> entry.getValue().overload())
                .map(Map.Entry::getKey)
                .toList();
        return overloadedIn.size() == byArea.size()
                ? router
                : router.withOverload(false).withOverloadedIn(overloadedIn);
    }

    private void add(String area, Lan lan) {
        Optional<Lan> known = lans.stream()
                .filter(other ->
                        other.members().stream().noneMatch(port -> port.areas().contains(area)))
                .filter(other -> other.id().equals(lan.id())
                        || !Collections.disjoint(other.subnets(), lan.subnets())
                        || ((other.subnets().isEmpty() || lan.subnets().isEmpty())
                                && names(other).equals(names(lan))))
                .filter(other -> !Collections.disjoint(names(other), names(lan)))
                .findFirst();
        join(known.orElseGet(() -> lan.withId(ids.next(lan.id())).withMembers(List.of())), area, lan);
    }

    private void join(Lan known, String area, Lan lan) {
        SortedMap<String, Lan.Member> members = new TreeMap<>();
        known.members().forEach(member -> members.put(member.router(), member));
        for (Lan.Member member : lan.members()) {
            members.merge(
                    member.router(),
                    member.withAreas(List.of(area)),
                    (old, next) -> old.withAreas(both(old.areas(), next.areas()))
                            .withCostedOut(old.costedOut() || next.costedOut())
                            .withPort(port(old.port(), old.metric(), area, next.port(), next.metric())));
        }
        lans.remove(known);
        lans.add(known.withMembers(List.copyOf(members.values())).withSubnets(both(known.subnets(), lan.subnets())));
        subnets.addAll(lan.subnets());
    }

    private void addLinks(String area, List<Link> fresh) {
        List<Link> left = new ArrayList<>(fresh);
        left.removeIf(link -> joinsLan(area, link));
        left.removeIf(link -> joins(area, link, (known, next) -> known.id().equals(next.id())));
        left.removeIf(link -> joins(area, link, (known, next) -> !areApart(known, next) && sameMetrics(known, next)));
        left.removeIf(link -> joins(area, link, (known, next) -> !areApart(known, next)));
        for (Link link : left) {
            bundle(link).add(link.withId(ids.next(link.id())).withAreas(List.of(area)));
            subnets.addAll(link.subnets());
        }
    }

    /** A LAN of which only two routers are in this area was read as a link. */
    private boolean joinsLan(String area, Link link) {
        Optional<Lan> lan = link.subnets().stream().noneMatch(subnets::contains)
                ? Optional.empty()
                : lans.stream()
                        .filter(known -> !Collections.disjoint(known.subnets(), link.subnets()))
                        .filter(known ->
                                names(known).contains(link.a()) || names(known).contains(link.b()))
                        .findFirst();
        lan.ifPresent(known -> join(
                known,
                area,
                known.withMembers(List.of(
                        member(link, link.a(), link.metric(), link.b()),
                        member(link, link.b(), link.reverseMetric(), link.a())))));
        return lan.isPresent();
    }

    private static Lan.Member member(Link link, String router, int metric, String other) {
        Port port = link.port(router);
        return new Lan.Member(router, metric, link.costedOut())
                .withPort(port.withSids(port.sids().stream()
                        .map(sid -> new AdjacencySid(sid.label(), other, sid.backup(), sid.ipv6()))
                        .toList()));
    }

    private boolean joins(String area, Link link, BiPredicate<Link, Link> same) {
        List<Link> bundle = bundle(link);
        for (int i = 0; i < bundle.size(); i++) {
            Link known = bundle.get(i);
            if (!known.areas().contains(area) && same.test(known, link)) {
                bundle.set(
                        i,
                        known.withAreas(both(known.areas(), List.of(area)))
                                .withCostedOut(known.costedOut() || link.costedOut())
                                .withCapacity(known.capacity() == null ? link.capacity() : known.capacity())
                                .withSubnets(known.subnets().isEmpty() ? link.subnets() : known.subnets())
                                .withPorts(
                                        port(known.portA(), known.metric(), area, link.portA(), link.metric()),
                                        port(
                                                known.portB(),
                                                known.reverseMetric(),
                                                area,
                                                link.portB(),
                                                link.reverseMetric())));
                return true;
            }
        }
        return false;
    }

    private static boolean areApart(Link one, Link other) {
        if (!one.portA().addresses().isEmpty() && !other.portA().addresses().isEmpty()) {
            return Collections.disjoint(one.portA().addresses(), other.portA().addresses());
        }
        if (!one.subnets().isEmpty() && !other.subnets().isEmpty()) {
            return Collections.disjoint(one.subnets(), other.subnets());
        }
        // Both are named after an interface's index.
        return Stream.of(one, other).allMatch(link -> link.id().matches(".*@(?:\\d+|0\\.[\\d.]+)"));
    }

    private static boolean sameMetrics(Link one, Link other) {
        return one.metric() == other.metric() && one.reverseMetric() == other.reverseMetric();
    }

    private static Port port(Port known, int metric, String area, Port other, int otherMetric) {
        Map<String, Integer> metrics = new HashMap<>(known.areaMetrics());
        if (otherMetric != metric) {
            metrics.put(area, otherMetric);
        }
        return known.withAddresses(both(known.addresses(), other.addresses()))
                .withSids(both(known.sids(), other.sids()))
                .withAreaMetrics(metrics);
    }

    private List<Link> bundle(Link link) {
        return links.computeIfAbsent(List.of(link.a(), link.b()), ends -> new ArrayList<>());
    }

    private static List<String> names(Lan lan) {
        return lan.members().stream().map(Lan.Member::router).toList();
    }

    private static <T> List<T> both(List<T> one, List<T> other) {
        return Stream.concat(one.stream(), other.stream()).distinct().toList();
    }
}
