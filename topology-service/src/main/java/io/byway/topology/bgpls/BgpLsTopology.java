package io.byway.topology.bgpls;

import static java.util.Objects.requireNonNull;

import io.byway.formats.lsdb.Adjacency;
import io.byway.formats.lsdb.Linker;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.source.Remarks;
import io.byway.messages.telemetry.LinkState.Advert;
import io.byway.messages.telemetry.LinkState.HalfLink;
import io.byway.messages.telemetry.LinkState.Node;
import io.byway.model.Link;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The network that one domain's advertisements describe, linked by the same rules as a router's own database. */
final class BgpLsTopology {
    /** A system id with a pseudonode number, or OSPF's designated router with its interface (RFC 9552 §5.2.1.4). */
    private static final Pattern PSEUDONODE = Pattern.compile("\\w{4,6}(\\.\\w{2,6}){3}|.+:.+");

    private static final int OSPF_MAX_METRIC = 65_535;

    private final Map<String, Node> nodes = new HashMap<>();
    /** Each router's id in the network, by its IGP id. */
    private final Map<String, String> names = new HashMap<>();
    /** By the ids in the network of the two ends. */
    private final Map<String, Map<String, List<HalfLink>>> halves = new TreeMap<>();

    private BgpLsTopology(List<Advert> adverts) {
        only(Node.class, adverts)
                .forEach(node -> nodes.merge(node.id(), node, (one, other) -> one.at() >= other.at() ? one : other));
        Map<String, Long> uses =
                nodes.values().stream().collect(Collectors.groupingBy(Node::name, Collectors.counting()));
        for (Node node : nodes.values()) {
            boolean unique = uses.getOrDefault(node.name(), 0L) == 1;
            names.put(node.id(), node.name().isEmpty() ? node.id() : node.name() + (unique ? "" : "#" + node.id()));
        }
        only(HalfLink.class, adverts)
                .collect(Collectors.groupingBy(half -> List.of(half.from(), half.to())))
                .forEach((ends, reported) -> halves.computeIfAbsent(name(ends.get(0)), absent -> new TreeMap<>())
                        .put(name(ends.get(1)), oneAccount(reported)));
    }

    static Network of(String domain, List<Advert> adverts) {
        BgpLsTopology picture = new BgpLsTopology(adverts);
        int maxMetric = domain.startsWith("ospf") ? OSPF_MAX_METRIC : Link.MAX_METRIC;
        Network network =
                Linker.network(new Lsdb(picture.routers(), picture.pseudonodes(), maxMetric, ""), new Remarks());
        return network.withLinks(
                network.links().stream().map(picture::withGroups).toList());
    }

    static boolean isPseudonode(String igpId) {
        return PSEUDONODE.matcher(igpId).matches();
    }

    /**
     * Of all reports of the links from one node to another, those of the reporter that has the most, then the newest.
     * Reporters can describe one link differently, and adding up their reports would invent a parallel link that seems to
     * protect the real one. So would counting a dual-stack link once for each family.
     */
    private static List<HalfLink> oneAccount(List<HalfLink> reported) {
        return reported.stream()
                .collect(Collectors.groupingBy(half -> half.reporter().key(), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(BgpLsTopology::oneFamily)
                .max(Comparator.<List<HalfLink>>comparingInt(List::size)
                        .thenComparingLong(account ->
                                account.stream().mapToLong(HalfLink::at).max().orElse(0)))
                .orElseThrow();
    }

    private static List<HalfLink> oneFamily(List<HalfLink> account) {
        List<HalfLink> notIpv6 = account.stream()
                .filter(half -> !half.local().address().contains(":"))
                .toList();
        return notIpv6.isEmpty() ? account : notIpv6;
    }

    private SortedMap<String, Lsdb.Speaker> routers() {
        SortedMap<String, Lsdb.Speaker> routers = new TreeMap<>();
        for (Node node : nodes.values()) {
            List<Adjacency> adjacencies = leaving(name(node.id())).values().stream()
                    .flatMap(List::stream)
                    .map(this::adjacency)
                    .toList();
            routers.put(name(node.id()), new Lsdb.Speaker(node.overload(), adjacencies, Map.of()));
        }
        return routers;
    }

    private SortedMap<String, Lsdb.Pseudonode> pseudonodes() {
        SortedMap<String, Lsdb.Pseudonode> pseudonodes = new TreeMap<>();
        halves.forEach((from, members) -> {
            if (isPseudonode(members.values().iterator().next().get(0).from())) {
                pseudonodes.put(from, new Lsdb.Pseudonode(Set.copyOf(members.keySet()), ""));
            }
        });
        return pseudonodes;
    }

    private Adjacency adjacency(HalfLink half) {
        return new Adjacency(
                name(half.to()),
                isPseudonode(half.to()),
                half.metric(),
                new Adjacency.Ends(half.local().address(), half.remote().address()),
                new Adjacency.Ends(half.local().index(), half.remote().index()),
                half.capacity());
    }

    /** The groups of both halves. Where parallel links cannot be told apart, each gets the groups of all. */
    private Link withGroups(Link link) {
        List<String> groups = new ArrayList<>();
        for (boolean forward : List.of(true, false)) {
            List<HalfLink> parallel = forward
                    ? leaving(link.a()).getOrDefault(link.b(), List.of())
                    : leaving(link.b()).getOrDefault(link.a(), List.of());
            List<HalfLink> own = parallel.stream()
                    .filter(half -> Stream.of(forward ? half.local() : half.remote())
                            .flatMap(port -> Stream.of(port.address(), port.index()))
                            .anyMatch(tag -> link.id().endsWith("@" + tag)))
                    .toList();
            (own.isEmpty() ? parallel : own).forEach(half -> groups.addAll(half.srlgs()));
        }
        return link.withSrlgs(groups);
    }

    private Map<String, List<HalfLink>> leaving(String router) {
        return halves.getOrDefault(router, Map.of());
    }

    private String name(String igpId) {
        return requireNonNull(names.getOrDefault(igpId, igpId));
    }

    private static <T extends Advert> Stream<T> only(Class<T> kind, List<Advert> adverts) {
        return adverts.stream().filter(kind::isInstance).map(kind::cast);
    }
}
