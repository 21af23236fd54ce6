package io.byway.formats.lsdb;

import io.byway.formats.source.Ids;
import io.byway.formats.source.Limits;
import io.byway.formats.source.Remarks;
import io.byway.model.AdjacencySid;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a network of the adjacencies that both ends advertise.
 *
 * <p>A link's id is its ends in order and its address, {@code A-B@10.0.0.1}; a LAN's is its subnet. Neither depends on
 * the rest of the database, so ids stay put when a parallel link fails or a new designated router is elected.
 */
public final class Linker {
    public static final String ONE_WAY = "links that only one end advertises";

    private record BroadcastNetwork(String name, Lsdb.Pseudonode pseudonode, SortedMap<String, Adjacency> ports) {}

    private final Lsdb lsdb;
    private final Remarks remarks;
    private final Subnets subnets;
    private final Interfaces interfaces;
    private final Ids ids = new Ids();
    private final Map<String, Map<String, List<Adjacency>>> toRouters = new TreeMap<>();
    private final Map<String, BroadcastNetwork> segments = new TreeMap<>();
    private final LooseEnds loose = new LooseEnds();
    private final List<Link> links = new ArrayList<>();
    private final List<Lan> lans = new ArrayList<>();

    private Linker(Lsdb lsdb, Remarks remarks) {
        this.lsdb = lsdb;
        this.remarks = remarks;
        subnets = new Subnets(lsdb);
        interfaces = new Interfaces(lsdb);
    }

    public static Network network(Lsdb lsdb, Remarks remarks) {
        Limits.require(lsdb.routers().size(), Limits.ROUTERS, "routers");
        return new Linker(lsdb, remarks).link();
    }

    private Network link() {
        lsdb.pseudonodes()
                .forEach((name, node) -> segments.put(name, new BroadcastNetwork(name, node, new TreeMap<>())));
        lsdb.routers().forEach((id, router) -> router.adjacencies().forEach(adjacency -> sort(id, adjacency)));
        // Large LANs claim their subnets first, since every pair of their members shares it too.
        segments.values().stream()
                .sorted(Comparator.comparingInt(segment -> -segment.ports().size()))
                .forEach(this::addSegment);
        toRouters.forEach((a, neighbours) -> neighbours.keySet().forEach(b -> addLinks(a, b)));
        links.sort(Comparator.comparing(Link::id));
        lans.sort(Comparator.comparing(Lan::id));
        List<Router> routers = lsdb.routers().entrySet().stream()
                .map(entry -> router(entry.getKey(), entry.getValue()))
                .toList();
        Network network = new Network(routers, links, lans, List.of());
        loose.report(lsdb, network, remarks);
        reportOverloadedAndCostedOut(network);
        return network;
    }

    private static Router router(String id, Lsdb.Speaker speaker) {
        RouterFacts facts = speaker.facts();
        return Router.of(id)
                .withOverload(speaker.overload())
                .withRouterId(facts.routerId())
                .withSystemId(facts.systemId())
                .withAttached(facts.attached())
                .withSegmentRouting(facts.segmentRouting());
    }

    private void sort(String router, Adjacency adjacency) {
        String neighbour = adjacency.neighbour();
        BroadcastNetwork segment = segments.get(neighbour);
        if (!(adjacency.toLan() ? segments : lsdb.routers()).containsKey(neighbour)) {
            loose.add(router, neighbour, true);
        } else if (adjacency.toLan() && segment != null) {
            attach(router, adjacency, segment);
        } else if (neighbour.equals(router)) {
            remarks.skip("self-loops", router);
        } else {
            toRouters
                    .computeIfAbsent(router, key -> new TreeMap<>())
                    .computeIfAbsent(neighbour, key -> new ArrayList<>())
                    .add(adjacency);
        }
    }

    private void attach(String router, Adjacency port, BroadcastNetwork segment) {
        if (!segment.pseudonode().members().contains(router)) {
            loose.add(router, segment.name(), false);
        } else if (isRoutable(router, port)) {
            if (segment.ports().containsKey(router)) {
                remarks.skip("further ports of a router on one LAN", router + " on " + segment.name());
            }
            segment.ports().merge(router, port, (one, other) -> one.metric() <= other.metric() ? one : other);
        }
    }

    private void addSegment(BroadcastNetwork segment) {
        SortedMap<String, Adjacency> ports = segment.ports();
        String witness = ports.isEmpty() ? segment.name() : ports.firstKey();
        loose.standsFor(segment.name(), witness);
        for (String member : new TreeSet<>(segment.pseudonode().members())) {
            if (!ports.containsKey(member)) {
                boolean absent = !lsdb.routers().containsKey(member);
                loose.add(absent ? witness : segment.name(), member, absent);
            }
        }
        if (ports.size() < 2) {
            remarks.skip("LANs with fewer than two routers", segment.name());
            return;
        }
        String subnet = subnet(segment);
        if (ports.size() == 2) {
            List<Adjacency> ends = List.copyOf(ports.values());
            String tag = subnet.isEmpty() ? ends.get(0).addresses().local() : subnet;
            addLink(ports.firstKey(), ports.lastKey(), new Pairing.Pair(ends.get(0), ends.get(1), tag));
        } else {
            List<Prefix> own = interfaces.subnets(ports, subnet, false);
            List<Lan.Member> members = ports.entrySet().stream()
                    .map(port -> member(port.getKey(), port.getValue(), own, ports.keySet()))
                    .toList();
            String id = ids.next(subnet.isEmpty() ? segment.name() : subnet);
            lans.add(new Lan(id, members, capacity(ports.values().stream()), true).withSubnets(own));
        }
    }

    private String subnet(BroadcastNetwork segment) {
        if (!segment.pseudonode().subnet().isEmpty()) {
            return segment.pseudonode().subnet();
        }
        return subnets.sharedBy(List.copyOf(segment.ports().keySet())).stream()
                .filter(subnet -> segment.ports().entrySet().stream()
                        .allMatch(port -> port.getValue().metric() == lsdb.maxMetric()
                                || subnets.fits(subnet, port.getKey(), port.getValue())))
                .findFirst()
                .map(subnets::claim)
                .orElse("");
    }

    private Lan.Member member(String router, Adjacency port, List<Prefix> own, Set<String> members) {
        List<AdjacencySid> sids = port.sids().stream()
                .filter(sid -> sid.neighbour() != null && members.contains(sid.neighbour()))
                .toList();
        return new Lan.Member(router, metric(port), port.metric() == lsdb.maxMetric())
                .withPort(interfaces.port(router, port, "", own, sids));
    }

    private void addLinks(String a, String b) {
        if (a.compareTo(b) > 0 && !adjacencies(b, a).isEmpty()) {
            return;
        }
        Pairing pairing = new Pairing(a, adjacencies(a, b), b, adjacencies(b, a), subnets);
        for (Pairing.Pair pair : pairing.pairs()) {
            if (isRoutable(a, pair.there()) && isRoutable(b, pair.back())) {
                addLink(a, b, pair);
            }
        }
        for (int i = 0; i < pairing.unansweredThere(); i++) {
            loose.add(a, b, false);
        }
        for (int i = 0; i < pairing.unansweredBack(); i++) {
            loose.add(b, a, false);
        }
    }

    private List<Adjacency> adjacencies(String from, String to) {
        return toRouters.getOrDefault(from, Map.of()).getOrDefault(to, List.of());
    }

    private void addLink(String a, String b, Pairing.Pair pair) {
        String tag = pair.tag().replaceFirst("/\\d+$", "");
        String id = ids.next(a + "-" + b + (tag.isEmpty() ? "" : "@" + tag));
        int there = metric(pair.there());
        int back = metric(pair.back());
        boolean hasTwin = Stream.of(
                        adjacencies(a, b).stream()
                                .filter(other -> other.metric() == pair.there().metric()),
                        adjacencies(b, a).stream()
                                .filter(other -> other.metric() == pair.back().metric()))
                .allMatch(alike -> alike.count() > 1);
        List<Prefix> own =
                interfaces.subnets(new TreeMap<>(Map.of(a, pair.there(), b, pair.back())), pair.tag(), hasTwin);
        links.add(Link.of(id, a, b, there, back)
                .withSubnets(own)
                .withPorts(end(a, pair.there(), b, pair.back(), own), end(b, pair.back(), a, pair.there(), own))
                .withCapacity(capacity(Stream.of(pair.there(), pair.back())))
                .withCostedOut(Math.max(there, back) == lsdb.maxMetric()));
    }

    /** A link may be a LAN of two, whose SIDs name the neighbour. */
    private Port end(String router, Adjacency ours, String neighbour, Adjacency theirs, List<Prefix> own) {
        List<AdjacencySid> sids = ours.sids().stream()
                .filter(sid -> sid.neighbour() == null || sid.neighbour().equals(neighbour))
                .map(sid -> new AdjacencySid(sid.label(), null, sid.backup(), sid.ipv6()))
                .toList();
        return interfaces.port(
                router, ours, ours.toLan() ? "" : theirs.addresses().remote(), own, sids);
    }

    private boolean isRoutable(String router, Adjacency adjacency) {
        if (adjacency.metric() > lsdb.maxMetric()) {
            remarks.skip(
                    "links whose metric is above " + lsdb.maxMetric() + ", which routing ignores",
                    router + " to " + adjacency.neighbour());
        }
        return adjacency.metric() <= lsdb.maxMetric();
    }

    private int metric(Adjacency adjacency) {
        if (adjacency.metric() == 0) {
            remarks.note("metrics of 0 were raised to 1");
        }
        return Math.max(1, adjacency.metric());
    }

    private static @Nullable Double capacity(Stream<Adjacency> ends) {
        return ends.map(Adjacency::capacity)
                .filter(Objects::nonNull)
                .filter(capacity -> capacity > 0 && Double.isFinite(capacity))
                .min(Double::compare)
                .orElse(null);
    }

    private void reportOverloadedAndCostedOut(Network network) {
        List<String> overloaded = network.routers().stream()
                .filter(Router::overload)
                .map(Router::id)
                .toList();
        if (!overloaded.isEmpty()) {
            remarks.note("overloaded, so carrying no transit traffic: " + Remarks.some(overloaded));
        }
        List<String> costedOut = Stream.concat(
                        links.stream().filter(Link::costedOut).map(Link::id),
                        lans.stream()
                                .flatMap(lan -> lan.members().stream()
                                        .filter(Lan.Member::costedOut)
                                        .map(port -> port.router() + " on " + lan.id())))
                .toList();
        if (!costedOut.isEmpty()) {
            remarks.note("costed out by the maximum metric: " + Remarks.some(costedOut));
        }
    }
}
