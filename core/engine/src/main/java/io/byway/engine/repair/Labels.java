package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.SharedDestinations;
import io.byway.engine.spf.Topology;
import io.byway.model.AdjacencySid;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.PrefixSid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Repair lists as label stacks (RFC 8660): a label for each segment and, last, the destination's own SID, each in the SRGB
 * of the router that reads it. A labelled packet needs segment routing on every router of every equal-cost branch.
 *
 * <p>The destination's label is left out where it has no SID, where its advertiser expects it popped, and where the
 * router that would read it runs no segment routing. A repair without segments is a plain IP backup too, and so also
 * goes without it where it could not be carried. Safe for several threads.
 */
public final class Labels {
    public static final int UNLIMITED = Integer.MAX_VALUE;
    private static final int NO_LABEL = -1;

    private final Distances distances;
    private final Topology topology;
    private final Sids sids;
    private final IntPredicate announced;

    /** By destination, as in {@link OwnLabel}. */
    private final int[] ownIndex;

    /** The routers at which each destination's label is popped lie in {@link #poppedAt}, from this place on. */
    private final int[] poppedStart;

    private final int[] poppedAt;
    private final @Nullable Integer maxLabels;
    private final int[] adjacencyLabels;
    private final boolean everywhere;
    private final Map<Integer, BitSet> unbrokenFrom = new ConcurrentHashMap<>();

    /** For a whole network as one graph, toward its routers. */
    public Labels(Network network, Distances distances, Sids sids, @Nullable Integer maxLabels) {
        this(network, distances, sids, List.of(), router -> true, maxLabels);
    }

    /**
     * @param graph the network that the distances are of
     * @param shared of each of the topology's shared destinations
     * @param announced the routers whose node SIDs are known in this graph
     * @param maxLabels replaces every router's advertised depth
     */
    public Labels(
            Network graph,
            Distances distances,
            Sids sids,
            List<OwnLabel> shared,
            IntPredicate announced,
            @Nullable Integer maxLabels) {
        this.announced = announced;
        this.distances = distances;
        this.sids = sids;
        this.maxLabels = maxLabels;
        topology = distances.topology();
        List<OwnLabel> own = Stream.concat(
                        IntStream.range(0, topology.routers()).mapToObj(sids::ownLabel), shared.stream())
                .toList();
        ownIndex = own.stream().mapToInt(OwnLabel::index).toArray();
        poppedAt = own.stream()
                .flatMap(each -> each.poppedAt().stream())
                .mapToInt(Integer::intValue)
                .toArray();
        poppedStart = new int[own.size() + 1];
        for (int destination = 0; destination < own.size(); destination++) {
            poppedStart[destination + 1] =
                    poppedStart[destination] + own.get(destination).poppedAt().size();
        }
        adjacencyLabels = sids.known() ? adjacencyLabels(graph) : new int[0];
        everywhere = IntStream.range(0, topology.routers())
                .allMatch(router -> topology.degree(router) == 0 || sids.runsOn(router));
    }

    /** Of several SIDs it takes an IPv4 one, and then one that is not itself protected. */
    private int[] adjacencyLabels(Network graph) {
        Map<List<String>, Port> ports = new HashMap<>();
        for (Link link : graph.links()) {
            ports.put(List.of(link.id(), link.a()), link.portA());
            ports.put(List.of(link.id(), link.b()), link.portB());
        }
        for (Lan lan : graph.lans()) {
            lan.members().forEach(member -> ports.put(List.of(lan.id(), member.router()), member.port()));
        }
        int[] labels = new int[topology.hops()];
        Arrays.setAll(labels, hop -> {
            int link = topology.link(hop);
            String neighbour = topology.routerId(topology.head(hop));
            return ports
                    .getOrDefault(List.of(topology.linkId(link), topology.routerId(topology.tail(hop))), Port.UNKNOWN)
                    .sids()
                    .stream()
                    .filter(sid -> !topology.isLan(link) || neighbour.equals(sid.neighbour()))
                    .min(Comparator.comparing(AdjacencySid::ipv6)
                            .thenComparing(AdjacencySid::backup)
                            .thenComparingInt(AdjacencySid::label))
                    .map(AdjacencySid::label)
                    .orElse(NO_LABEL);
        });
        return labels;
    }

    /** Whether SIDs are known. If not, stacks have a depth but no labels. */
    public boolean known() {
        return sids.known();
    }

    /** The most labels that the router may push, or {@link #UNLIMITED}. */
    public int limit(int router) {
        return maxLabels != null ? maxLabels : Objects.requireNonNullElse(sids.maxSidDepth(router), UNLIMITED);
    }

    /** The limit of the hop's tail. */
    public int limitAt(int hop) {
        return limit(topology.tail(hop));
    }

    /** Every label pushed counts. */
    public int depth(RepairLists lists, int list, int destination) {
        return lists.segments(list) + (pushesOwnLabel(lists, list, destination) ? 1 : 0);
    }

    public boolean pushesOwnLabel(RepairLists lists, int list, int destination) {
        int end = lists.end(list);
        if (ownIndex[destination] < 0 || isPoppedAt(end, destination) || !sids.runsOn(end)) {
            return false;
        }
        if (!sids.known() || lists.segments(list) > 0) {
            return true;
        }
        int source = topology.tail(lists.firstHop(list));
        return sids.runsOn(source) && limit(source) > 0 && carriesOwnLabel(end, destination);
    }

    private boolean isPoppedAt(int router, int destination) {
        for (int i = poppedStart[destination]; i < poppedStart[destination + 1]; i++) {
            if (poppedAt[i] == router) {
                return true;
            }
        }
        return false;
    }

    /** Whether every segment has a SID, and every router on the way can read the label that it finds on top. */
    public boolean canLabel(RepairLists lists, int list, int destination) {
        if (lists.segments(list) == 0 || !sids.known()) {
            return true;
        }
        for (int step = list; lists.parent(step) != Topology.NONE; step = lists.parent(step)) {
            boolean labelled = switch (lists.step(step)) {
                case NODE -> hasNodeSegment(lists.end(lists.parent(step)), lists.end(step));
                case LINK -> hasLinkSegment(lists.lastHop(step));
                case FIRST_HOP, NOT_VIA -> false;
            };
            if (!labelled) {
                return false;
            }
        }
        return sids.runsOn(topology.tail(lists.firstHop(list)))
                && (!pushesOwnLabel(lists, list, destination) || carriesOwnLabel(lists.end(list), destination));
    }

    public boolean hasNodeSegment(int from, int to) {
        PrefixSid sid = sids.nodeSid(to);
        return sid != null && announced.test(to) && carries(from, to, sid.index());
    }

    public boolean hasLinkSegment(int hop) {
        return !sids.known() || (adjacencyLabels[hop] != NO_LABEL && sids.runsOn(topology.tail(hop)));
    }

    /** The labels of the segments, top first, of a list that can be labelled with {@link #known} SIDs. */
    public List<Integer> ofSegments(RepairLists lists, int list) {
        List<Integer> labels = new ArrayList<>();
        int[] steps = lists.steps(list);
        for (int i = 1; i < steps.length; i++) {
            labels.add(
                    lists.step(steps[i]) == RepairLists.Step.LINK
                            ? adjacencyLabels[lists.lastHop(steps[i])]
                            : label(
                                    lists.end(steps[i - 1]),
                                    Objects.requireNonNull(sids.nodeSid(lists.end(steps[i])))
                                            .index()));
        }
        return labels;
    }

    /** What the reader expects for a SID index. */
    public int label(int reader, int index) {
        return sids.label(reader, index);
    }

    private boolean carriesOwnLabel(int from, int destination) {
        int index = ownIndex[destination];
        if (everywhere && index == 0) {
            return true;
        }
        if (topology.isRouter(destination)) {
            return carries(from, destination, index);
        }
        if (topology.advertises(from, destination)) {
            return sids.reads(from, index);
        }
        SharedDestinations shared = topology.shared();
        long[] row = distances.from(from);
        for (int i = shared.start(destination); i < shared.end(destination); i++) {
            int advertiser = shared.advertiser(i);
            if (row[advertiser] + shared.cost(i) == row[destination] && !carries(from, advertiser, index)) {
                return false;
            }
        }
        return true;
    }

    /** Whether every router on the shortest paths between two, with both ends, has a label for the index. */
    private boolean carries(int from, int to, int index) {
        if (sids.alike(index) == 0) {
            return everywhere
                    || unbrokenFrom.computeIfAbsent(from, this::unbroken).get(to);
        }
        long[] row = distances.from(from);
        return IntStream.range(0, topology.routers())
                .filter(router -> !sids.reads(router, index) && (router == from || topology.carries(router, to)))
                .noneMatch(router -> row[router] + distances.from(router)[to] == row[to]);
    }

    /** The routers to which all shortest paths from one run segment routing throughout. */
    private BitSet unbroken(int from) {
        long[] row = distances.from(from);
        BitSet unbroken = new BitSet();
        for (int router : Distances.nearestFirst(Arrays.copyOf(row, topology.routers()))) {
            boolean whole = sids.runsOn(router);
            for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router) && whole; hop++) {
                int before = topology.head(hop);
                whole = row[before] + topology.returnMetric(hop) != row[router]
                        || !topology.carries(before, from)
                        || unbroken.get(before);
            }
            unbroken.set(router, whole);
        }
        return unbroken;
    }
}
