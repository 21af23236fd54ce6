package io.byway.engine;

import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/** Routing by the definitions, on JGraphT with real pseudonodes, and with no thought for speed. */
final class Reference {
    record Hop(String link, String from, String to, int metric, boolean costedOut) {}

    /** {@code port} is a LAN and one of its members, or empty. */
    record Loss(Set<String> links, String router, List<String> port) {
        Loss(Set<String> links, String router) {
            this(links, router, List.of());
        }

        static final Loss NOTHING = new Loss(Set.of(), null);

        boolean breaks(Hop hop) {
            return links.contains(hop.link)
                    || hop.from.equals(router)
                    || hop.to.equals(router)
                    || port.equals(List.of(hop.link, hop.from))
                    || port.equals(List.of(hop.link, hop.to));
        }
    }

    final Network network;
    final List<String> routers;
    final List<Hop> hops = new ArrayList<>();
    private final Set<String> overloaded;
    private final Map<List<Object>, SingleSourcePaths<String, DefaultWeightedEdge>> trees = new HashMap<>();
    private final Map<List<Object>, List<Hop>> nextHops = new HashMap<>();
    private final Map<List<Object>, Set<Hop>> branches = new HashMap<>();

    Reference(Network network) {
        this.network = network;
        routers = network.routers().stream().filter(Router::up).map(Router::id).toList();
        overloaded = network.routers().stream()
                .filter(Router::overload)
                .map(Router::id)
                .collect(Collectors.toSet());
        for (Link link : network.links().stream().filter(Link::up).toList()) {
            hops.add(new Hop(link.id(), link.a(), link.b(), link.metric(), link.barredFromRepairs()));
            hops.add(new Hop(link.id(), link.b(), link.a(), link.reverseMetric(), link.barredFromRepairs()));
        }
        for (Lan lan : network.lans()) {
            lan.members()
                    .forEach(a -> lan.members()
                            .forEach(b -> hops.add(new Hop(
                                    lan.id(),
                                    a.router(),
                                    b.router(),
                                    a.metric(),
                                    a.barredFromRepairs() || b.barredFromRepairs()))));
        }
        hops.removeIf(hop -> hop.from.equals(hop.to) || !routers.contains(hop.from) || !routers.contains(hop.to));
    }

    double distance(String from, String to, Loss loss) {
        return trees.computeIfAbsent(
                        List.of(from, loss), key -> new DijkstraShortestPath<>(graph(from, loss)).getPaths(from))
                .getWeight(to);
    }

    double distance(String from, String to) {
        return distance(from, to, Loss.NOTHING);
    }

    private Graph<String, DefaultWeightedEdge> graph(String source, Loss loss) {
        Graph<String, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        routers.forEach(graph::addVertex);
        for (Hop hop : hops) {
            if (!loss.breaks(hop) && carries(hop.from, source)) {
                boolean lan = isLan(hop.link);
                if (lan) {
                    graph.addVertex(hop.link);
                    graph.setEdgeWeight(graph.addEdge(hop.link, hop.to), 0);
                }
                graph.setEdgeWeight(graph.addEdge(hop.from, lan ? hop.link : hop.to), hop.metric);
            }
        }
        return graph;
    }

    boolean isLan(String link) {
        return network.lans().stream().anyMatch(lan -> lan.id().equals(link));
    }

    boolean carries(String router, String destination) {
        return router.equals(destination) || !overloaded.contains(router);
    }

    List<Hop> exits(String router, Loss loss) {
        return hops.stream()
                .filter(hop -> hop.from.equals(router) && !loss.breaks(hop))
                .toList();
    }

    List<Hop> nextHops(String from, String to, Loss loss) {
        return nextHops.computeIfAbsent(
                List.of(from, to, loss),
                key -> exits(from, loss).stream()
                        .filter(hop -> Double.isFinite(distance(from, to, loss))
                                && carries(hop.to, to)
                                && hop.metric + distance(hop.to, to, loss) == distance(from, to, loss))
                        .toList());
    }

    List<Hop> primaries(String from, String to) {
        return nextHops(from, to, Loss.NOTHING);
    }

    /** Every hop of every pre-failure shortest path. */
    Set<Hop> branches(String from, String to) {
        Set<Hop> all = branches.get(List.of(from, to));
        if (all == null) {
            all = new HashSet<>(primaries(from, to));
            for (Hop hop : primaries(from, to)) {
                all.addAll(branches(hop.to, to));
            }
            branches.put(List.of(from, to), all);
        }
        return all;
    }

    /** Whether a packet handed to {@code from} arrives, whichever branch it takes. */
    boolean delivers(String from, String to, Loss loss) {
        return carries(from, to)
                && !from.equals(loss.router)
                && Double.isFinite(distance(from, to))
                && branches(from, to).stream().noneMatch(loss::breaks);
    }

    Hop primaryOf(RepairRow row) {
        return hop(row.router(), row.link(), row.nextHop());
    }

    Hop hop(String from, String link, String to) {
        return hops.stream()
                .filter(hop -> hop.from.equals(from) && hop.link.equals(link) && hop.to.equals(to))
                .findFirst()
                .orElseThrow();
    }

    Loss loss(Hop primary, Protect protect) {
        Set<String> links = new HashSet<>(Set.of(primary.link));
        for (Link link : network.links()) {
            if (protect.coversGroups() && link.id().equals(primary.link)) {
                network.links().stream()
                        .filter(other -> hops.stream().anyMatch(hop -> hop.link.equals(other.id()))
                                && !Collections.disjoint(other.srlgs(), link.srlgs()))
                        .forEach(other -> links.add(other.id()));
            }
        }
        return new Loss(protect == Protect.NODE ? Set.of() : links, protect.coversRouters() ? primary.to : null);
    }

    boolean isStubRouter(String router) {
        List<Boolean> ports = new ArrayList<>();
        for (Hop hop : exits(router, Loss.NOTHING)) {
            ports.add(hop.metric == 65_535
                    && (isLan(hop.link) ? port(hop.link, router).costedOut() : hop.costedOut));
        }
        return !ports.isEmpty() && !ports.contains(false);
    }

    private Lan.Member port(String lan, String router) {
        return network.lans().stream()
                .filter(each -> each.id().equals(lan))
                .flatMap(each -> each.members().stream())
                .filter(member -> member.router().equals(router))
                .findFirst()
                .orElseThrow();
    }

    /** Whether a hop that is no primary may be an alternate. */
    boolean mayBeAlternate(Hop hop) {
        boolean costedOut = !isStubRouter(hop.from)
                ? hop.costedOut
                : isLan(hop.link)
                        ? port(hop.link, hop.to).barredFromRepairs()
                        : hop(hop.to, hop.link, hop.from).metric >= 65_535;
        return !costedOut && !overloaded.contains(hop.to);
    }

    /** Every failure that the mode claims to cover, by its name. */
    Map<String, Loss> failures(Protect protect) {
        Map<String, Loss> all = new HashMap<>();
        for (Hop hop : hops) {
            all.put(hop.link, new Loss(Set.of(hop.link), null));
            if (isLan(hop.link)) {
                all.put(hop.from + "@" + hop.link, new Loss(Set.of(), null, List.of(hop.link, hop.from)));
            }
            if (protect.coversRouters()) {
                all.put(hop.from, new Loss(Set.of(), hop.from));
            }
        }
        Map<String, Set<String>> groups = new HashMap<>();
        network.links().stream()
                .filter(link -> protect.coversGroups() && all.containsKey(link.id()))
                .forEach(link -> link.srlgs()
                        .forEach(group -> groups.computeIfAbsent(group, key -> new HashSet<>())
                                .add(link.id())));
        groups.forEach((group, links) -> all.put(group, new Loss(links, null)));
        return all;
    }

    /** Every hop that a branch of the row's repair takes. */
    Set<Hop> hopsOf(RepairRow row) {
        Set<Hop> taken = new HashSet<>(
                Set.of(hop(row.router(), row.repair().link(), row.repair().nextHop())));
        String at = row.repair().nextHop();
        for (RepairRow.Segment segment : row.repair().segments()) {
            switch (segment.type()) {
                case "link" -> taken.add(hop(at, segment.link(), segment.to()));
                case "node" -> taken.addAll(branches(at, segment.to()));
                default -> collect(at, segment.to(), loss(primaryOf(row), Protect.parse(row.protection())), taken);
            }
            at = segment.to();
        }
        taken.addAll(branches(at, row.destination()));
        return taken;
    }

    private void collect(String at, String to, Loss known, Set<Hop> taken) {
        for (Hop hop : nextHops(at, to, known)) {
            taken.add(hop);
            collect(hop.to, to, known, taken);
        }
    }
}
