package io.byway.engine.findings;

import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.Multigraph;
import org.jgrapht.traverse.BreadthFirstIterator;
import org.jspecify.annotations.Nullable;

/**
 * Which routers are cut off from the largest part of a network, now and after each single failure.
 *
 * <p>The transit graph is a multigraph of the working LANs and the routers that carry transit. An overloaded router is
 * not in it: it belongs to every part that it is attached to, and joins none of them.
 *
 * <p>Only bridges, cut vertices and shared-risk groups can cut. What one of them cuts off lies below it in a spanning
 * tree, so only that subtree is searched.
 */
final class Connectivity {
    /** JGraphT's search recurses once for each vertex of a long chain or ring. */
    private static final int VERTICES_FOR_ANY_STACK = 1_000;

    private static final long STACK_BYTES_PER_VERTEX = 1_024;

    /** A router, or a LAN. A link between two overloaded routers stands as a LAN too. */
    private static final class Vertex {
        final String id;
        final boolean router;
        final List<Vertex> children = new ArrayList<>(0);

        Vertex(String id, boolean router) {
            this.id = id;
            this.router = router;
        }
    }

    /** A link, or a port on a LAN; {@code link} is then the LAN's id. */
    private static final class Edge {
        final String link;

        Edge(String link) {
            this.link = link;
        }
    }

    private record Attachment(String link, Vertex to) {}

    private record Stub(Vertex from, Edge edge, Vertex leaf) {}

    private final Graph<Vertex, Edge> transit = new Multigraph<>(null, null, false);
    private final Map<String, Vertex> transitRouters = new HashMap<>();
    private final Map<String, List<Attachment>> overloaded = new TreeMap<>();
    private final Map<String, List<String>> groups = new TreeMap<>();
    private final Map<String, List<Vertex>> belowLink = new HashMap<>();
    private final Set<Vertex> main;
    private final Set<String> mainRouters;
    private final List<String> unreachable;
    private final @Nullable Vertex root;

    Connectivity(Network network) {
        List<String> working = new ArrayList<>();
        for (Router router : network.routers()) {
            if (router.up()) {
                working.add(router.id());
                if (router.overload()) {
                    overloaded.put(router.id(), new ArrayList<>());
                } else {
                    transitRouters.put(router.id(), vertex(router.id(), true));
                }
            }
        }
        network.links().stream().filter(Link::up).forEach(this::add);
        for (Lan lan : network.lans()) {
            if (lan.up()) {
                Vertex segment = vertex(lan.id(), false);
                lan.members().forEach(member -> attach(member.router(), lan.id(), segment));
            }
        }
        main = largestPart(transit, Set.of());
        mainRouters = routersOf(main, Set.of());
        if (mainRouters.isEmpty()) {
            working.stream().min(Comparator.naturalOrder()).ifPresent(mainRouters::add);
        }
        unreachable = working.stream()
                .filter(id -> !mainRouters.contains(id))
                .sorted()
                .toList();
        root = main.stream()
                .max(Comparator.comparingInt(transit::degreeOf).thenComparing(vertex -> vertex.id))
                .orElse(null);
        if (root != null) {
            growSpanningTree(root);
        }
    }

    /** The routers of the largest part. */
    Set<String> reachable() {
        return mainRouters;
    }

    /** The working routers outside it, sorted. */
    List<String> unreachable() {
        return unreachable;
    }

    /** The ordered pairs of working routers that no path joins, or none if no router is outside the largest part. */
    long unjoinedPairs() {
        if (unreachable.isEmpty()) {
            return 0;
        }
        long joined = 0;
        Map<String, Set<String>> besideOverloaded = new HashMap<>();
        for (Set<Vertex> part : new ConnectivityInspector<>(transit).connectedSets()) {
            Set<String> routers = routersOf(part, Set.of());
            for (String router : routers) {
                if (overloaded.containsKey(router)) {
                    besideOverloaded
                            .computeIfAbsent(router, id -> new HashSet<>())
                            .addAll(routers);
                } else {
                    joined += routers.size() - 1;
                }
            }
        }
        joined += besideOverloaded.values().stream()
                .mapToLong(routers -> routers.size() - 1)
                .sum();
        long working = (long) mainRouters.size() + unreachable.size();
        return working * (working - 1) - joined;
    }

    /** Every link, LAN, router and group whose failure alone cuts routers off, in that order and then by id. */
    List<Cut> cuts() {
        Set<String> links = new TreeSet<>();
        Set<String> routers = new TreeSet<>();
        Consumer<Vertex> cutVertex = vertex -> (vertex.router ? routers : links).add(vertex.id);
        Deque<Stub> stubs = removeStubs();
        BiconnectivityInspector<Vertex, Edge> inspector = inspected();
        inspector.getBridges().forEach(bridge -> links.add(bridge.link));
        inspector.getCutpoints().forEach(cutVertex);
        for (Stub stub : stubs) {
            links.add(stub.edge().link);
            cutVertex.accept(stub.from());
            transit.addVertex(stub.leaf());
            transit.addEdge(stub.from(), stub.leaf(), stub.edge());
        }
        for (List<Attachment> attachments : overloaded.values()) {
            List<Attachment> used = attachments.stream()
                    .filter(each -> main.contains(each.to()))
                    .toList();
            if (used.stream().map(Attachment::to).distinct().count() == 1) {
                links.add(used.get(0).link());
                routers.add(used.get(0).to().id);
            }
        }
        return Stream.of(
                        links.stream().map(id -> cut(id, Cut.LINK)),
                        routers.stream().map(id -> cut(id, Cut.ROUTER)),
                        groups.keySet().stream().map(id -> cut(id, Cut.SRLG)))
                .flatMap(Function.identity())
                .filter(cut -> !cut.routers().isEmpty())
                .toList();
    }

    /** What any one failure cuts off; nothing if the network has no such working element. */
    Cut cut(String failure, String type) {
        List<String> lost = switch (type) {
            case Cut.ROUTER -> cutOff(Set.of(), transitRouters.get(failure));
            case Cut.SRLG -> cutOff(Set.copyOf(linksOf(failure)), null);
            default -> cutOff(Set.of(failure), null);
        };
        return new Cut(failure, type, lost);
    }

    /** The working links of a shared-risk group. */
    List<String> linksOf(String group) {
        return groups.getOrDefault(group, List.of());
    }

    private List<String> cutOff(Set<String> links, @Nullable Vertex router) {
        if (router != null && (!main.contains(router) || mainRouters.size() <= 2)) {
            return List.of();
        }
        Set<Vertex> lost = router != null && router.equals(root) ? main : separatedFromRoot(links, router);
        if (2 * (lost.size() + overloaded.size()) >= mainRouters.size()) {
            // The root may not be in the largest part that remains.
            lost = new HashSet<>(main);
            lost.removeAll(largestPart(without(main, links, router), links));
        }
        List<String> routers = new ArrayList<>();
        for (Vertex vertex : lost) {
            if (vertex.router && !vertex.equals(router)) {
                routers.add(vertex.id);
            }
        }
        for (Map.Entry<String, List<Attachment>> each : overloaded.entrySet()) {
            if (mainRouters.contains(each.getKey()) && !holds(each.getValue(), links, lost)) {
                routers.add(each.getKey());
            }
        }
        Collections.sort(routers);
        return routers;
    }

    private boolean holds(List<Attachment> attachments, Set<String> failed, Set<Vertex> lost) {
        return attachments.stream()
                .anyMatch(
                        each -> main.contains(each.to()) && !lost.contains(each.to()) && !failed.contains(each.link()));
    }

    /** The vertices below the failure, but for those that another edge still joins to the rest of the tree. */
    private Set<Vertex> separatedFromRoot(Set<String> links, @Nullable Vertex router) {
        Deque<Vertex> open = new ArrayDeque<>(router == null ? List.of() : List.of(router));
        links.forEach(link -> open.addAll(belowLink.getOrDefault(link, List.of())));
        Set<Vertex> below = new HashSet<>();
        while (!open.isEmpty()) {
            Vertex vertex = open.pop();
            if (below.add(vertex)) {
                open.addAll(vertex.children);
            }
        }
        List<Vertex> joined = below.stream()
                .filter(vertex -> !vertex.equals(router) && leaves(vertex, below, links))
                .toList();
        if (!joined.isEmpty()) {
            new BreadthFirstIterator<>(without(Set.copyOf(below), links, router), joined)
                    .forEachRemaining(below::remove);
        }
        return below;
    }

    private boolean leaves(Vertex vertex, Set<Vertex> inside, Set<String> failed) {
        for (Edge edge : transit.edgesOf(vertex)) {
            if (!failed.contains(edge.link) && !inside.contains(Graphs.getOppositeVertex(transit, edge, vertex))) {
                return true;
            }
        }
        return false;
    }

    private Graph<Vertex, Edge> without(Set<Vertex> part, Set<String> links, @Nullable Vertex router) {
        return new MaskSubgraph<>(
                transit, vertex -> !part.contains(vertex) || vertex.equals(router), edge -> links.contains(edge.link));
    }

    /** Of equal parts, the one with the first router id, so that the order of the input does not matter. */
    private Set<Vertex> largestPart(Graph<Vertex, Edge> graph, Set<String> failed) {
        record Part(Set<Vertex> vertices, int routers, String first) {}
        return new ConnectivityInspector<>(graph)
                .connectedSets().stream()
                        .map(vertices -> {
                            Set<String> routers = routersOf(vertices, failed);
                            return new Part(
                                    vertices, routers.size(), routers.isEmpty() ? "" : Collections.min(routers));
                        })
                        .min(Comparator.comparingInt((Part part) -> -part.routers())
                                .thenComparing(Part::first)
                                .thenComparing(part -> part.vertices().stream()
                                        .map(vertex -> vertex.id)
                                        .min(Comparator.naturalOrder())
                                        .orElseThrow()))
                        .map(Part::vertices)
                        .orElse(Set.of());
    }

    private Set<String> routersOf(Set<Vertex> part, Set<String> failed) {
        Set<String> routers = new HashSet<>();
        for (Vertex vertex : part) {
            if (vertex.router) {
                routers.add(vertex.id);
            }
        }
        overloaded.forEach((id, attachments) -> {
            if (attachments.stream().anyMatch(each -> part.contains(each.to()) && !failed.contains(each.link()))) {
                routers.add(id);
            }
        });
        return routers;
    }

    private void growSpanningTree(Vertex from) {
        BreadthFirstIterator<Vertex, Edge> search = new BreadthFirstIterator<>(transit, from);
        while (search.hasNext()) {
            Vertex vertex = search.next();
            Edge edge = search.getSpanningTreeEdge(vertex);
            if (edge != null) {
                search.getParent(vertex).children.add(vertex);
                belowLink.computeIfAbsent(edge.link, link -> new ArrayList<>(1)).add(vertex);
            }
        }
    }

    /**
     * JGraphT scans every edge for each block that it finds, and each stub is a block, so they are taken off while it
     * searches. They come back in the order in which they can be put back.
     */
    private Deque<Stub> removeStubs() {
        Deque<Stub> stubs = new ArrayDeque<>();
        for (Vertex start : List.copyOf(transit.vertexSet())) {
            Vertex leaf = start;
            while (transit.containsVertex(leaf) && transit.degreeOf(leaf) == 1) {
                Edge edge = transit.edgesOf(leaf).iterator().next();
                stubs.push(new Stub(Graphs.getOppositeVertex(transit, edge, leaf), edge, leaf));
                transit.removeVertex(leaf);
                leaf = stubs.element().from();
            }
        }
        return stubs;
    }

    private BiconnectivityInspector<Vertex, Edge> inspected() {
        BiconnectivityInspector<Vertex, Edge> inspector = new BiconnectivityInspector<>(transit);
        int vertices = transit.vertexSet().size();
        if (vertices <= VERTICES_FOR_ANY_STACK) {
            return inspector;
        }
        FutureTask<Set<Edge>> search = new FutureTask<>(inspector::getBridges);
        new Thread(null, search, "byway-findings", STACK_BYTES_PER_VERTEX * vertices).start();
        try {
            search.get();
            return inspector;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException fault) {
            throw new IllegalStateException("the search for bridges failed", fault);
        }
    }

    private void add(Link link) {
        if (!works(link.a()) || !works(link.b())) {
            return;
        }
        link.srlgs()
                .forEach(group ->
                        groups.computeIfAbsent(group, id -> new ArrayList<>()).add(link.id()));
        Vertex a = transitRouters.get(link.a());
        Vertex b = transitRouters.get(link.b());
        if (b != null) {
            attach(link.a(), link.id(), b);
        } else if (a != null) {
            attach(link.b(), link.id(), a);
        } else {
            Vertex between = vertex(link.id(), false);
            attach(link.a(), link.id(), between);
            attach(link.b(), link.id(), between);
        }
    }

    private void attach(String router, String link, Vertex to) {
        Vertex from = transitRouters.get(router);
        if (from != null) {
            transit.addEdge(from, to, new Edge(link));
        } else if (overloaded.containsKey(router)) {
            overloaded.get(router).add(new Attachment(link, to));
        }
    }

    private boolean works(String router) {
        return transitRouters.containsKey(router) || overloaded.containsKey(router);
    }

    private Vertex vertex(String id, boolean router) {
        Vertex vertex = new Vertex(id, router);
        transit.addVertex(vertex);
        return vertex;
    }
}
