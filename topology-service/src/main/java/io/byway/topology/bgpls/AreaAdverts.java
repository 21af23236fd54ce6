package io.byway.topology.bgpls;

import io.byway.messages.telemetry.LinkState.Advert;
import io.byway.messages.telemetry.LinkState.HalfLink;
import io.byway.messages.telemetry.LinkState.Node;
import io.byway.messages.telemetry.LinkState.Reach;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One level's or area's advertisements, with each thing once however many sessions report it. They are those of the
 * default topology, or of the IPv6 one where no router has a link in the default. Nodes go by their IGP ids.
 */
final class AreaAdverts {
    /** A system id with a pseudonode number, or OSPF's designated router with its interface (RFC 9552 §5.2.1.4). */
    private static final Pattern PSEUDONODE = Pattern.compile("\\w{4,6}(\\.\\w{2,6}){3}|.+:.+");

    private static final Comparator<Advert> OLDEST_FIRST =
            Comparator.comparingLong(Advert::at).thenComparing(Advert::key);

    private final AreaName name;
    private final boolean ipv6Only;
    private final Map<String, Node> nodes = new TreeMap<>();
    private final Map<String, Map<String, List<HalfLink>>> halves = new TreeMap<>();
    private final Map<List<Object>, Reach> prefixes = new HashMap<>();

    AreaAdverts(AreaName name, List<Advert> adverts) {
        this.name = name;
        this.ipv6Only = only(HalfLink.class, adverts)
                .filter(half -> !isPseudonode(half.from()))
                .map(AreaAdverts::inIpv6Topology)
                .collect(Collectors.toSet())
                .equals(Set.of(true));
        only(Node.class, adverts).forEach(node -> nodes.merge(node.id(), node, AreaAdverts::newer));
        only(HalfLink.class, adverts)
                // A pseudonode serves every topology.
                .filter(half -> isPseudonode(half.from()) || inIpv6Topology(half) == ipv6Only)
                .collect(Collectors.groupingBy(half -> List.of(half.from(), half.to())))
                .forEach((ends, reported) -> halves.computeIfAbsent(ends.get(0), absent -> new TreeMap<>())
                        .put(ends.get(1), oneAccount(reported)));
        only(Reach.class, adverts)
                .filter(reach -> inIpv6Topology(reach) == ipv6Only)
                .forEach(reach -> prefixes.merge(
                        List.of(reach.node(), reach.prefix(), reach.ospfType()), reach, AreaAdverts::newer));
    }

    static boolean isPseudonode(String igpId) {
        return PSEUDONODE.matcher(igpId).matches();
    }

    AreaName name() {
        return name;
    }

    boolean ipv6Only() {
        return ipv6Only;
    }

    /**
     * False while a node is still as a release stored it that read no prefixes or SIDs. Only those that have changed
     * since are then known, and they must not pass for all.
     */
    boolean detailed() {
        return nodes.values().stream().allMatch(node -> node.detail() != null);
    }

    Collection<Node> nodes() {
        return nodes.values();
    }

    Stream<String> pseudonodes() {
        return halves.keySet().stream().filter(AreaAdverts::isPseudonode);
    }

    /** By the node that they lead to. */
    Map<String, List<HalfLink>> leaving(String node) {
        return halves.getOrDefault(node, Map.of());
    }

    Collection<Reach> prefixes() {
        return prefixes.values();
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
                .map(account -> newestOfEach(oneFamily(account)))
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

    /** Indexes that are attributes can arrive or change with no withdrawal, which leaves a link under two keys. */
    private static List<HalfLink> newestOfEach(List<HalfLink> account) {
        List<HalfLink> kept = new ArrayList<>();
        for (HalfLink half : account.stream().sorted(OLDEST_FIRST).toList()) {
            kept.removeIf(older -> sameInterface(older, half));
            kept.add(half);
        }
        kept.sort(Comparator.comparing(HalfLink::key));
        return kept;
    }

    private static boolean sameInterface(HalfLink one, HalfLink other) {
        String index = one.local().index();
        String otherIndex = other.local().index();
        boolean unknown = index.isEmpty() || otherIndex.isEmpty();
        return one.stem().equals(other.stem()) && (unknown ? one.numbered() : index.equals(otherIndex));
    }

    private static boolean inIpv6Topology(Advert advert) {
        return advert.domain().endsWith(AreaName.IPV6_SUFFIX);
    }

    private static <T extends Advert> T newer(T one, T other) {
        return one.at() >= other.at() ? one : other;
    }

    private static <T extends Advert> Stream<T> only(Class<T> kind, List<Advert> adverts) {
        return adverts.stream().filter(kind::isInstance).map(kind::cast);
    }
}
