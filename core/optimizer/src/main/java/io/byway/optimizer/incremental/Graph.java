package io.byway.optimizer.incremental;

import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The working part of a network as arrays, without metrics of its own, so that all search threads can share it.
 *
 * <p>Nodes are the routers by id, then the LANs' pseudonodes. Link {@code i} has arcs {@code 2i} (a to b) and
 * {@code 2i + 1}; the LANs' arcs follow, paired likewise, so {@code arc ^ 1} is always the opposite arc.
 */
public final class Graph {
    /**
     * A way from a router to a neighbouring router: one arc, or an arc into a LAN and {@code lastArc} out of it.
     *
     * @param eligible whether it may be an alternate even where it is not a primary hop
     */
    public record Hop(int arc, int lastArc, int neighbour, boolean costedOut, boolean eligible) {
        public boolean crossesLan() {
            return arc != lastArc;
        }

        /** A LAN outlives the loss of one of its routers. */
        public boolean survives(Hop primary, int destination, boolean nodeProtection) {
            boolean nextHopFails = nodeProtection && primary.neighbour != destination;
            return nextHopFails ? neighbour != primary.neighbour : arc != primary.arc;
        }
    }

    private record Arc(int tail, int head, int metric, double capacity, boolean costedOut) {}

    private static final int OSPF_COSTED_OUT = 65_535;

    public final List<String> routerIds;
    public final List<Link> links;
    public final int routers;
    public final int nodes;
    public final int[] tail;
    public final int[] head;
    /** Infinite where unknown. */
    public final double[] capacity;

    /** Of today's, leaving out links and LAN ports that are costed out. */
    public final int largestMetric;

    /** The largest that the protocol carries. Where that is unknown, it is OSPF's if today's metrics are within it. */
    public final int metricCeiling;

    public final boolean[] transit;
    /** OSPF stub routers, whose own maximum metrics do not bar their own repairs (RFC 7916 §7.1). */
    public final boolean[] stub;

    public final int[][] arcsFrom;
    public final Hop[][] hopsFrom;

    private final List<String> lanIds;
    private final int[] todaysMetrics;
    private final Map<String, Integer> index = new HashMap<>();

    public Graph(Network network) {
        List<Router> working = network.routers().stream()
                .filter(Router::up)
                .sorted(Comparator.comparing(Router::id))
                .toList();
        routerIds = working.stream().map(Router::id).toList();
        routerIds.forEach(id -> index.put(id, index.size()));
        links = network.links().stream()
                .filter(link -> link.up() && has(link.a()) && has(link.b()))
                .sorted(Comparator.comparing(Link::id))
                .toList();
        List<Lan> lans = network.lans().stream()
                .filter(Lan::up)
                .sorted(Comparator.comparing(Lan::id))
                .toList();
        lanIds = lans.stream().map(Lan::id).toList();
        routers = working.size();
        nodes = routers + lans.size();
        transit = new boolean[nodes];
        for (int node = 0; node < nodes; node++) {
            transit[node] = node >= routers || !working.get(node).overload();
        }
        List<Arc> arcs = arcs(lans);
        tail = arcs.stream().mapToInt(Arc::tail).toArray();
        head = arcs.stream().mapToInt(Arc::head).toArray();
        todaysMetrics = arcs.stream().mapToInt(Arc::metric).toArray();
        capacity = arcs.stream().mapToDouble(Arc::capacity).toArray();
        largestMetric = arcs.stream()
                .filter(arc -> !arc.costedOut())
                .mapToInt(Arc::metric)
                .max()
                .orElse(1);
        metricCeiling = MetricRange.of(network)
                .orElse(largestMetric <= MetricRange.OSPF.largest ? MetricRange.OSPF : MetricRange.WIDE)
                .largest;
        arcsFrom = groupByTail();
        stub = new boolean[routers];
        for (int router = 0; router < routers; router++) {
            stub[router] = Arrays.stream(arcsFrom[router])
                    .filter(arc -> head[arc] < routers || arcsFrom[head[arc]].length > 1)
                    .allMatch(arc -> arcs.get(arc).costedOut() && todaysMetrics[arc] == OSPF_COSTED_OUT);
        }
        hopsFrom = IntStream.range(0, routers)
                .mapToObj(router -> hops(router, arcs))
                .toArray(Hop[][]::new);
    }

    public boolean has(String router) {
        return index.containsKey(router);
    }

    public int node(String router) {
        return Objects.requireNonNull(index.get(router));
    }

    /** The id of the router, or of the LAN. */
    public String nodeId(int node) {
        return node < routers ? routerIds.get(node) : lanIds.get(node - routers);
    }

    /** The id of the arc's link or LAN. */
    public String linkId(int arc) {
        return arc / 2 < links.size() ? links.get(arc / 2).id() : nodeId(Math.max(tail[arc], head[arc]));
    }

    public int arcs() {
        return tail.length;
    }

    /** A fresh copy, by arc. */
    public int[] todaysMetrics() {
        return todaysMetrics.clone();
    }

    public int todaysMetric(int arc) {
        return todaysMetrics[arc];
    }

    /** Whether the link's metrics are not today's. */
    public boolean differs(int link, int[] metrics) {
        return metrics[2 * link] != todaysMetrics[2 * link] || metrics[2 * link + 1] != todaysMetrics[2 * link + 1];
    }

    public List<Integer> changedLinks(int[] metrics) {
        return IntStream.range(0, links.size())
                .filter(link -> differs(link, metrics))
                .boxed()
                .toList();
    }

    public boolean hasLans() {
        return nodes > routers;
    }

    /** No LANs, overloaded routers or costed-out links. */
    public boolean plain() {
        return !hasLans()
                && IntStream.range(0, routers).allMatch(router -> transit[router])
                && links.stream().noneMatch(Link::barredFromRepairs);
    }

    /** The node that a path to the destination passes if and only if it meets the primary hop's failure. */
    public int pivot(int source, Hop primary, int destination, boolean nodeProtection) {
        if (nodeProtection && primary.neighbour() != destination) {
            return primary.neighbour();
        }
        return primary.crossesLan() ? head[primary.arc()] : source;
    }

    /** Whether a packet for the destination may be handed to the node. */
    public boolean accepts(int node, int destination) {
        return transit[node] || node == destination;
    }

    /** Rates by destination, then source. */
    public double[][] matrix(List<Demand> demands) {
        double[][] matrix = new double[routers][routers];
        for (Demand demand : demands) {
            if (has(demand.from()) && has(demand.to())) {
                matrix[node(demand.to())][node(demand.from())] += demand.rate();
            }
        }
        return matrix;
    }

    private List<Arc> arcs(List<Lan> lans) {
        List<Arc> arcs = new ArrayList<>();
        for (Link link : links) {
            double speed = Objects.requireNonNullElse(link.capacity(), Double.POSITIVE_INFINITY);
            arcs.add(new Arc(node(link.a()), node(link.b()), link.metric(), speed, link.barredFromRepairs()));
            arcs.add(new Arc(node(link.b()), node(link.a()), link.reverseMetric(), speed, link.barredFromRepairs()));
        }
        for (int i = 0; i < lans.size(); i++) {
            double speed = Objects.requireNonNullElse(lans.get(i).capacity(), Double.POSITIVE_INFINITY);
            for (Lan.Member member : lans.get(i).members()) {
                if (has(member.router())) {
                    arcs.add(new Arc(
                            node(member.router()), routers + i, member.metric(), speed, member.barredFromRepairs()));
                    arcs.add(new Arc(routers + i, node(member.router()), 0, speed, member.barredFromRepairs()));
                }
            }
        }
        return arcs;
    }

    private int[][] groupByTail() {
        int[][] grouped = new int[nodes][0];
        for (int arc = 0; arc < tail.length; arc++) {
            int known = grouped[tail[arc]].length;
            grouped[tail[arc]] = Arrays.copyOf(grouped[tail[arc]], known + 1);
            grouped[tail[arc]][known] = arc;
        }
        return grouped;
    }

    private Hop[] hops(int router, List<Arc> arcs) {
        List<Hop> hops = new ArrayList<>();
        for (int arc : arcsFrom[router]) {
            if (head[arc] < routers) {
                boolean costedOut = arcs.get(arc).costedOut();
                boolean barred = costedOut && (!stub[router] || todaysMetrics[arc ^ 1] >= OSPF_COSTED_OUT);
                hops.add(new Hop(arc, arc, head[arc], costedOut, !barred && transit[head[arc]]));
                continue;
            }
            for (int exit : arcsFrom[head[arc]]) {
                if (head[exit] != router) {
                    boolean costedOut =
                            arcs.get(arc).costedOut() || arcs.get(exit).costedOut();
                    boolean barred = stub[router] ? arcs.get(exit).costedOut() : costedOut;
                    hops.add(new Hop(arc, exit, head[exit], costedOut, !barred && transit[head[exit]]));
                }
            }
        }
        return hops.toArray(Hop[]::new);
    }
}
