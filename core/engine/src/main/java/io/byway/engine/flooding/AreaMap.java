package io.byway.engine.flooding;

import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which routers and links lie in which area. Areas are numbered by id; a network that names none is one. */
public final class AreaMap {
    private final Network network;
    private final List<Area> areas;
    private final Map<String, SortedSet<Integer>> membership = new HashMap<>();
    private final List<Network> graphs;
    private final Set<String> onBackbone = new TreeSet<>();

    public AreaMap(Network network) {
        this.network = network;
        areas = network.igp().areas().stream()
                .sorted(Comparator.comparing(Area::id))
                .toList();
        if (!several()) {
            boolean partlyOverloaded = network.routers().stream()
                    .anyMatch(router -> !router.overloadedIn().isEmpty());
            graphs = List.of(areas.isEmpty() || !(partlyOverloaded || hasAreaMetrics()) ? network : cut(0));
            return;
        }
        findMembers();
        graphs = IntStream.range(0, areas.size()).mapToObj(this::cut).toList();
        IntStream.range(0, size()).filter(this::isBackbone).forEach(area -> onBackbone.addAll(linked(graph(area))));
    }

    private boolean hasAreaMetrics() {
        return network.interfaces().stream()
                .anyMatch(each -> !each.port().areaMetrics().isEmpty());
    }

    /** Links that name no area give their routers one only if nothing else has. */
    private void findMembers() {
        for (Link link : network.links()) {
            join(link.a(), numbers(link.areas()));
            join(link.b(), numbers(link.areas()));
        }
        for (Lan lan : network.lans()) {
            lan.members().forEach(member -> join(member.router(), numbers(member.areas())));
        }
        for (Advertisement each : network.igp().advertisements()) {
            if (each.area() != null) {
                join(each.router(), List.of(number(each.area())));
            }
        }
        Map<String, Set<Integer>> implied = new HashMap<>();
        for (Link link : network.links()) {
            for (String end : List.of(link.a(), link.b())) {
                implied.computeIfAbsent(end, key -> new TreeSet<>()).addAll(of(link));
            }
        }
        implied.forEach(this::join);
        network.routers().stream()
                .filter(router -> of(router.id()).isEmpty())
                .forEach(router -> join(router.id(), List.of(fallback())));
    }

    private void join(String router, Collection<Integer> more) {
        membership.computeIfAbsent(router, key -> new TreeSet<>()).addAll(more);
    }

    private Collection<Integer> of(Link link) {
        if (!several()) {
            return List.of(0);
        }
        if (!link.areas().isEmpty()) {
            return numbers(link.areas());
        }
        Collection<Integer> a = of(link.a());
        Collection<Integer> b = of(link.b());
        List<Integer> both = a.stream().filter(b::contains).toList();
        if (!both.isEmpty()) {
            return both;
        }
        return a.isEmpty() == b.isEmpty() ? List.of(fallback()) : List.copyOf(a.isEmpty() ? b : a);
    }

    private int fallback() {
        return IntStream.range(0, size()).filter(this::isBackbone).findFirst().orElse(0);
    }

    private Network cut(int area) {
        String id = areas.get(area).id();
        List<Router> routers = network.routers().stream()
                .map(router -> router.overloadedIn().contains(id) ? router.withOverload(true) : router)
                .toList();
        List<Link> links = network.links().stream()
                .filter(link -> of(link).contains(area))
                .map(link -> link.withMetrics(
                        link.portA().metricIn(id, link.metric()), link.portB().metricIn(id, link.reverseMetric())))
                .toList();
        List<Lan> lans = new ArrayList<>();
        for (Lan lan : network.lans()) {
            lans.add(lan.withMembers(lan.members().stream()
                    .filter(member -> member.areas().isEmpty()
                            ? of(member.router()).contains(area)
                            : member.areas().contains(id))
                    .map(member -> member.withMetric(member.port().metricIn(id, member.metric())))
                    .toList()));
        }
        return new Network(
                routers, links, lans, List.of(), List.of(), network.igp().withAdvertisements(List.of()));
    }

    /** The routers that have a working adjacency. */
    private static Set<String> linked(Network graph) {
        Set<String> up =
                graph.routers().stream().filter(Router::up).map(Router::id).collect(Collectors.toSet());
        Set<String> linked = new TreeSet<>();
        for (Link link : graph.links()) {
            if (link.up() && up.contains(link.a()) && up.contains(link.b())) {
                linked.addAll(List.of(link.a(), link.b()));
            }
        }
        for (Lan lan : graph.lans()) {
            List<String> members = lan.members().stream()
                    .map(Lan.Member::router)
                    .filter(up::contains)
                    .toList();
            linked.addAll(lan.up() && members.size() > 1 ? members : List.of());
        }
        return linked;
    }

    public int size() {
        return Math.max(1, areas.size());
    }

    public boolean several() {
        return areas.size() > 1;
    }

    /** Null for the one area of a network that names none. */
    public @Nullable String id(int area) {
        return areas.isEmpty() ? null : areas.get(area).id();
    }

    public int number(String id) {
        return IntStream.range(0, areas.size())
                .filter(area -> areas.get(area).id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private List<Integer> numbers(List<String> ids) {
        return ids.stream().map(this::number).toList();
    }

    public boolean isBackbone(int area) {
        return !areas.isEmpty() && areas.get(area).isBackbone();
    }

    boolean hasBackbone() {
        return areas.stream().anyMatch(Area::isBackbone);
    }

    boolean isStub(int area) {
        return !areas.isEmpty() && areas.get(area).kind() == Area.Kind.STUB;
    }

    /** Every router of the network, with the area's links, metrics and overload bits. */
    public Network graph(int area) {
        return graphs.get(area);
    }

    /** The areas that the router is configured in, whether or not its links there work. */
    public Collection<Integer> of(String router) {
        return several() ? membership.getOrDefault(router, new TreeSet<>()) : List.of(0);
    }

    /** Whether the router has a working adjacency in the backbone of a network of several areas. */
    public boolean isOnBackbone(String router) {
        return onBackbone.contains(router);
    }

    /** The routers that join the backbone to another area, in order. */
    List<String> borderRouters() {
        return onBackbone.stream().filter(router -> of(router).size() > 1).toList();
    }
}
