package io.byway.engine.spf;

import io.byway.model.BadInputException;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The working part of a network, numbered.
 *
 * <p>A <em>hop</em> leads from one router to another over a link. A LAN counts as one link with a hop between each two
 * members, so there are no pseudonodes and no metric is zero. A <em>port</em> is a router's attachment to a link.
 *
 * <p>A <em>destination</em> is a router, or one of the {@link #shared} destinations that are numbered after them.
 *
 * <p>Routers and links are numbered in the order of their ids, and hops by tail, head and link. The lowest number is
 * therefore the lowest id, whatever the order of the input.
 */
public final class Topology {
    /** Stands for no router, hop or link. */
    public static final int NONE = -1;

    public static final int MAX_DEGREE = 1 << 18;

    private static final int OSPF_MAX_METRIC = 65_535;
    private static final long MAX_HOPS = 20_000_000;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record WorkingLink(
            String id,
            boolean lan,
            int[] members,
            int[] metrics,
            Set<Integer> costedOut,
            @Nullable Double capacity,
            List<String> groups) {}

    private record Hop(int tail, int head, int link, int metric, int returnMetric, int port) {}

    private final List<String> routerIds;
    private final Map<String, Integer> routerNumbers;
    private final boolean[] transit;
    private final List<WorkingLink> links;
    private final Map<String, List<Integer>> linksByGroup;
    private final List<String> groups;
    private final boolean[] stub;
    private final int[] firstPort;
    private final int[] adjacencyStart;
    private final int[] tail;
    private final int[] head;
    private final int[] link;
    private final int[] port;
    private final int[] reverse;
    private final int[] metric;
    private final int[] returnMetric;
    private final int[][] hopsOfLink;
    private final int usualMetric;
    private final SharedDestinations shared;

    public Topology(Network network) {
        this(network, List.of());
    }

    public Topology(Network network, List<Advertisers> destinations) {
        routerNumbers = new HashMap<>();
        linksByGroup = new HashMap<>();
        shared = new SharedDestinations(network.routers().size(), destinations);
        List<Router> routers = network.routers().stream()
                .sorted(Comparator.comparing(Router::id))
                .toList();
        if (routers.size() > RouterQueue.MAX_ROUTERS) {
            throw new BadInputException(
                    routers.size() + " routers are more than the limit of " + RouterQueue.MAX_ROUTERS);
        }
        routerIds = routers.stream().map(Router::id).toList();
        transit = new boolean[routers.size()];
        for (int router = 0; router < transit.length; router++) {
            routerNumbers.put(routerIds.get(router), router);
            transit[router] = !routers.get(router).overload();
        }
        links = workingLinks(network, id -> routers.get(router(id)).up());
        firstPort = new int[links.size() + 1];
        for (int i = 0; i < links.size(); i++) {
            firstPort[i + 1] = firstPort[i] + members(i).length;
            for (String group : links.get(i).groups()) {
                linksByGroup.computeIfAbsent(group, key -> new ArrayList<>()).add(i);
            }
        }
        List<Hop> hops = sortedHops();
        tail = column(hops, Hop::tail);
        head = column(hops, Hop::head);
        link = column(hops, Hop::link);
        port = column(hops, Hop::port);
        metric = column(hops, Hop::metric);
        returnMetric = column(hops, Hop::returnMetric);
        usualMetric = majority(metric);
        adjacencyStart = new int[routers.size() + 1];
        for (int from : tail) {
            if (++adjacencyStart[from + 1] > MAX_DEGREE) {
                throw new BadInputException(
                        "router " + routerId(from) + " has more than " + MAX_DEGREE + " adjacencies");
            }
        }
        Arrays.parallelPrefix(adjacencyStart, Integer::sum);
        // Hops into a router are met in the order in which its own hops are sorted.
        reverse = new int[tail.length];
        int[] next = adjacencyStart.clone();
        for (int hop = 0; hop < tail.length; hop++) {
            reverse[hop] = next[head[hop]]++;
        }
        hopsOfLink = new int[links.size()][];
        Arrays.setAll(hopsOfLink, i -> new int[members(i).length * (members(i).length - 1)]);
        int[] filled = new int[links.size()];
        for (int hop = 0; hop < tail.length; hop++) {
            hopsOfLink[link[hop]][filled[link[hop]]++] = hop;
        }
        groups = linksByGroup.keySet().stream().sorted().toList();
        stub = new boolean[routers.size()];
        for (int router = 0; router < stub.length; router++) {
            stub[router] = degree(router) > 0 && allCostedOutByOspf(router);
        }
    }

    private Topology(Topology original, List<WorkingLink> links, int[] metric, int[] returnMetric) {
        this.links = links;
        this.metric = metric;
        this.returnMetric = returnMetric;
        usualMetric = original.usualMetric;
        routerIds = original.routerIds;
        routerNumbers = original.routerNumbers;
        transit = original.transit;
        linksByGroup = original.linksByGroup;
        groups = original.groups;
        stub = original.stub;
        firstPort = original.firstPort;
        adjacencyStart = original.adjacencyStart;
        tail = original.tail;
        head = original.head;
        link = original.link;
        port = original.port;
        reverse = original.reverse;
        hopsOfLink = original.hopsOfLink;
        shared = original.shared;
    }

    /** The same numbering with these links' metrics. They must be working links, and not costed out before or after. */
    public Topology withMetrics(List<Link> changed) {
        List<WorkingLink> copies = new ArrayList<>(links);
        int[] forward = metric.clone();
        int[] back = returnMetric.clone();
        for (Link each : changed) {
            int number = IntStream.range(0, links.size())
                    .filter(i -> linkId(i).equals(each.id()))
                    .findFirst()
                    .orElse(NONE);
            if (number == NONE
                    || isLan(number)
                    || each.barredFromRepairs()
                    || !links.get(number).costedOut().isEmpty()) {
                throw new BadInputException("'" + each.id() + "' is no working link, or it is costed out");
            }
            WorkingLink was = links.get(number);
            copies.set(
                    number,
                    new WorkingLink(
                            was.id(),
                            false,
                            was.members(),
                            new int[] {each.metric(), each.reverseMetric()},
                            was.costedOut(),
                            was.capacity(),
                            was.groups()));
            for (int hop : hopsOfLink[number]) {
                forward[hop] = tail[hop] == was.members()[0] ? each.metric() : each.reverseMetric();
                back[reverse[hop]] = forward[hop];
            }
        }
        return new Topology(this, copies, forward, back);
    }

    private boolean allCostedOutByOspf(int router) {
        for (int hop = adjacencyStart(router); hop < adjacencyEnd(router); hop++) {
            if (metric[hop] != OSPF_MAX_METRIC
                    || !links.get(link[hop]).costedOut().contains(router)) {
                return false;
            }
        }
        return true;
    }

    private List<WorkingLink> workingLinks(Network network, Predicate<String> up) {
        List<WorkingLink> working = new ArrayList<>();
        for (Link each : network.links()) {
            if (each.up() && up.test(each.a()) && up.test(each.b())) {
                working.add(new WorkingLink(
                        each.id(),
                        false,
                        new int[] {router(each.a()), router(each.b())},
                        new int[] {each.metric(), each.reverseMetric()},
                        each.barredFromRepairs() ? Set.of(router(each.a()), router(each.b())) : Set.of(),
                        each.capacity(),
                        each.srlgs()));
            }
        }
        for (Lan lan : network.lans()) {
            List<Lan.Member> members = lan.members().stream()
                    .filter(member -> up.test(member.router()))
                    .toList();
            if (lan.up() && members.size() > 1) {
                working.add(new WorkingLink(
                        lan.id(),
                        true,
                        column(members, member -> router(member.router())),
                        column(members, Lan.Member::metric),
                        members.stream()
                                .filter(Lan.Member::barredFromRepairs)
                                .map(member -> router(member.router()))
                                .collect(Collectors.toSet()),
                        lan.capacity(),
                        List.of()));
            }
        }
        working.sort(Comparator.comparing(WorkingLink::id));
        return working;
    }

    private List<Hop> sortedHops() {
        long count = links.stream()
                .mapToLong(each -> each.members().length * (each.members().length - 1L))
                .sum();
        if (count > MAX_HOPS) {
            throw new BadInputException(
                    "the links and LANs make " + count + " adjacencies, more than the limit of " + MAX_HOPS);
        }
        List<Hop> hops = new ArrayList<>();
        for (int i = 0; i < links.size(); i++) {
            int[] members = members(i);
            int[] metrics = links.get(i).metrics();
            for (int from = 0; from < members.length; from++) {
                for (int to = 0; to < members.length; to++) {
                    if (from != to) {
                        hops.add(new Hop(
                                members[from], members[to], i, metrics[from], metrics[to], firstPort[i] + from));
                    }
                }
            }
        }
        // The sort is stable, and they are in the order of their links already.
        hops.sort((one, other) -> one.tail() != other.tail() ? one.tail() - other.tail() : one.head() - other.head());
        return hops;
    }

    /** Boyer and Moore's vote. */
    private static int majority(int[] values) {
        int leader = 0;
        int lead = 0;
        for (int value : values) {
            leader = lead == 0 ? value : leader;
            lead += value == leader ? 1 : -1;
        }
        int candidate = leader;
        return 2 * Arrays.stream(values).filter(value -> value == candidate).count() > values.length ? leader : 0;
    }

    private static <T> int[] column(List<T> rows, ToIntFunction<T> field) {
        return rows.stream().mapToInt(field).toArray();
    }

    public int routers() {
        return transit.length;
    }

    public String routerId(int router) {
        return routerIds.get(router);
    }

    public int router(String id) {
        Integer router = routerNumbers.get(id);
        if (router == null) {
            throw new BadInputException("unknown router '" + id + "'");
        }
        return router;
    }

    /** Whether the router is not overloaded. */
    public boolean transits(int router) {
        return transit[router];
    }

    /** Whether the router accepts packets for the destination from its neighbours. */
    public boolean carries(int router, int destination) {
        return transit[router] || advertises(router, destination);
    }

    public int destinations() {
        return routers() + shared.size();
    }

    public boolean isRouter(int destination) {
        return destination < transit.length;
    }

    public SharedDestinations shared() {
        return shared;
    }

    /** Whether a packet for the destination has arrived at the router. */
    public boolean advertises(int router, int destination) {
        return isRouter(destination)
                ? router == destination
                : shared.costAt(router, destination) < Distances.UNREACHABLE;
    }

    /** Whether the destination is lost with the router, whatever is done. */
    public boolean isOnlyAt(int router, int destination) {
        return isRouter(destination)
                ? router == destination
                : router != NONE && shared.soleOrigin(destination) == router;
    }

    public int hops() {
        return tail.length;
    }

    /** A router's hops run from this one up to, but without, {@link #adjacencyEnd}. */
    public int adjacencyStart(int router) {
        return adjacencyStart[router];
    }

    public int adjacencyEnd(int router) {
        return adjacencyStart[router + 1];
    }

    public int degree(int router) {
        return adjacencyEnd(router) - adjacencyStart(router);
    }

    public int[] hopsInto(int router) {
        return Arrays.copyOfRange(reverse, adjacencyStart(router), adjacencyEnd(router));
    }

    public int tail(int hop) {
        return tail[hop];
    }

    public int head(int hop) {
        return head[hop];
    }

    public int link(int hop) {
        return link[hop];
    }

    public int metric(int hop) {
        return metric[hop];
    }

    /** The metric that more than half of the hops have, or 0. */
    int usualMetric() {
        return usualMetric;
    }

    /** The hop back over the same link. */
    public int reverse(int hop) {
        return reverse[hop];
    }

    /** The metric of {@link #reverse}. */
    public int returnMetric(int hop) {
        return returnMetric[hop];
    }

    /** The port that the hop leaves by. */
    public int port(int hop) {
        return port[hop];
    }

    /**
     * Whether the hop is costed out as an alternate, as it is if the port at either end is. A stub router's own maximum
     * metrics only keep transit traffic away, and do not count (RFC 7916 §7.1).
     */
    public boolean costedOut(int hop) {
        Set<Integer> ends = links.get(link[hop]).costedOut();
        if (ends.isEmpty()) {
            return false;
        }
        if (stub[tail[hop]]) {
            return isLan(link[hop]) ? ends.contains(head[hop]) : returnMetric[hop] >= OSPF_MAX_METRIC;
        }
        return ends.contains(tail[hop]) || ends.contains(head[hop]);
    }

    /** Whether it is an OSPF stub router (RFC 6987): every link and port of it is costed out with 65,535 outward. */
    public boolean isStubRouter(int router) {
        return stub[router];
    }

    public int linkOfPort(int port) {
        int found = Arrays.binarySearch(firstPort, port);
        return found >= 0 ? found : -found - 2;
    }

    public int routerOfPort(int port) {
        int link = linkOfPort(port);
        return members(link)[port - firstPort[link]];
    }

    int metricOfPort(int port) {
        int link = linkOfPort(port);
        return memberMetrics(link)[port - firstPort[link]];
    }

    /** The ids of the shared-risk groups that have a working link, in order. */
    public List<String> groups() {
        return groups;
    }

    /** The links of one of the {@link #groups}, in order. */
    public int[] linksOfGroup(int group) {
        return column(linksByGroup.getOrDefault(groups.get(group), List.of()), Integer::intValue);
    }

    public int ports() {
        return firstPort[links.size()];
    }

    public int links() {
        return links.size();
    }

    public String linkId(int link) {
        return links.get(link).id();
    }

    public boolean isLan(int link) {
        return links.get(link).lan();
    }

    public @Nullable Double capacity(int link) {
        return links.get(link).capacity();
    }

    /** The routers on the link. Callers do not modify the array. */
    public int[] members(int link) {
        return links.get(link).members();
    }

    /** What it costs each of the {@link #members} to send over the link. */
    public int[] memberMetrics(int link) {
        return links.get(link).metrics();
    }

    public int[] hopsOf(int link) {
        return hopsOfLink[link];
    }

    /** The link, and every other one that shares a risk group with it. */
    public int[] sharingRiskWith(int link) {
        Set<Integer> sharing = new TreeSet<>(List.of(link));
        links.get(link).groups().forEach(group -> sharing.addAll(linksByGroup.getOrDefault(group, List.of())));
        return sharing.stream().mapToInt(Integer::intValue).toArray();
    }

    public boolean isSymmetric() {
        return Arrays.equals(metric, returnMetric);
    }

    int[] metrics(boolean reversed) {
        return reversed ? returnMetric : metric;
    }
}
