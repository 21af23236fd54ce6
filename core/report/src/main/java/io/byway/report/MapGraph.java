package io.byway.report;

import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a map draws: a node for each router and LAN, and an edge for each link and each port on a LAN. */
record MapGraph(List<Node> nodes, List<Edge> edges) {
    /** {@code router} is null for a LAN. */
    record Node(String id, @Nullable Router router) {}

    /** {@code a} and {@code b} are places among the nodes. */
    record Edge(String link, int a, int b, boolean up, boolean costedOut, List<String> srlgs) {}

    static MapGraph of(Network network) {
        List<Node> nodes = new ArrayList<>();
        Map<String, Integer> places = new HashMap<>();
        for (Router router : network.routers().stream()
                .sorted(Comparator.comparing(Router::id))
                .toList()) {
            places.put(router.id(), nodes.size());
            nodes.add(new Node(router.id(), router));
        }
        Function<String, Integer> place = id -> Objects.requireNonNull(places.get(id));
        Set<String> down = network.routers().stream()
                .filter(router -> !router.up())
                .map(Router::id)
                .collect(Collectors.toSet());
        List<Edge> edges = new ArrayList<>();
        for (Link link : network.links()) {
            boolean up = link.up() && !down.contains(link.a()) && !down.contains(link.b());
            edges.add(new Edge(
                    link.id(),
                    place.apply(link.a()),
                    place.apply(link.b()),
                    up,
                    link.barredFromRepairs(),
                    link.srlgs()));
        }
        for (Lan lan : network.lans()) {
            for (Lan.Member member : lan.members()) {
                boolean up = lan.up() && !down.contains(member.router());
                edges.add(new Edge(
                        lan.id(),
                        place.apply(member.router()),
                        nodes.size(),
                        up,
                        member.barredFromRepairs(),
                        List.of()));
            }
            nodes.add(new Node(lan.id(), null));
        }
        return new MapGraph(nodes, edges);
    }

    List<List<Integer>> neighbours() {
        List<List<Integer>> neighbours =
                nodes.stream().<List<Integer>>map(node -> new ArrayList<>()).toList();
        for (Edge edge : edges) {
            neighbours.get(edge.a()).add(edge.b());
            neighbours.get(edge.b()).add(edge.a());
        }
        return neighbours;
    }

    /** The {@code most} nodes that are nearest to the given ones, and the edges between them. */
    MapGraph around(List<Integer> centres, int most) {
        List<List<Integer>> neighbours = neighbours();
        Map<Integer, Integer> kept = new LinkedHashMap<>();
        Deque<Integer> open = new ArrayDeque<>(centres);
        while (!open.isEmpty() && kept.size() < most) {
            int node = open.remove();
            if (kept.putIfAbsent(node, kept.size()) == null) {
                open.addAll(neighbours.get(node));
            }
        }
        List<Edge> between = new ArrayList<>();
        for (Edge edge : edges) {
            Integer a = kept.get(edge.a());
            Integer b = kept.get(edge.b());
            if (a != null && b != null) {
                between.add(new Edge(edge.link(), a, b, edge.up(), edge.costedOut(), edge.srlgs()));
            }
        }
        return new MapGraph(kept.keySet().stream().map(nodes::get).toList(), between);
    }
}
