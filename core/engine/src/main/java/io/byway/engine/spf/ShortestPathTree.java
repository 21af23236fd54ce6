package io.byway.engine.spf;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one router knows from its own shortest-path computation: its distances and primary next hops. */
public final class ShortestPathTree {
    /** Stands for more than one primary hop. */
    public static final int SEVERAL = -2;

    private final Distances distances;
    private final Topology topology;
    private final int root;
    private final long[] distance;

    /** The same, but negative for what the root advertises, so that no hop leads there. */
    private final long[] routed;

    private final int[][] destinations;
    private int[] found = {};
    /** By destination, its place among those of the last hop that {@link #caseOf} indexed and that leads to it. */
    private int[] places = {};

    private final boolean[] indexed;
    private int[] onlyPrimary = {};
    private int[] primariesStart = {};
    private int[] primaries = {};
    private @Nullable NearestFirst nearestFirst;
    private final Deque<Workspace> idle = new ArrayDeque<>(2);
    private long lsdbAccesses;

    public ShortestPathTree(Distances distances, int root) {
        this.distances = distances;
        this.topology = distances.topology();
        this.root = root;
        distance = distances.from(root);
        int[] own = topology.shared().advertisedBy(root);
        routed = own.length == 0 ? distance : distance.clone();
        for (int destination : own) {
            routed[destination] = -1;
        }
        destinations = new int[topology.degree(root)][];
        indexed = new boolean[destinations.length];
    }

    public Distances distances() {
        return distances;
    }

    public int root() {
        return root;
    }

    public long distance(int router) {
        return distance[router];
    }

    /** The destinations for which one of the root's hops is primary, in order. Each is a case. */
    public int[] destinationsVia(int hop) {
        int slot = hop - topology.adjacencyStart(root);
        if (destinations[slot] == null) {
            destinations[slot] = findDestinations(hop);
        }
        return destinations[slot];
    }

    /** The destination's place among the {@link #destinationsVia} the hop, or a negative number. */
    public int caseOf(int hop, int destination) {
        if (!distances.isPrimary(hop, destination)) {
            return Topology.NONE;
        }
        int[] cases = destinationsVia(hop);
        if (!indexed[hop - topology.adjacencyStart(root)]) {
            indexed[hop - topology.adjacencyStart(root)] = true;
            index(cases);
        }
        int place = places[destination];
        return place < cases.length && cases[place] == destination ? place : Arrays.binarySearch(cases, destination);
    }

    private void index(int[] cases) {
        if (places.length == 0) {
            places = new int[distance.length];
        }
        for (int place = 0; place < cases.length; place++) {
            places[cases[place]] = place;
        }
    }

    private int[] findDestinations(int hop) {
        int next = topology.head(hop);
        int metric = topology.metric(hop);
        if (metric != distance[next]) {
            return new int[0];
        }
        if (!topology.transits(next)) {
            return IntStream.concat(
                            IntStream.of(next),
                            Arrays.stream(topology.shared().advertisedBy(next))
                                    .filter(own -> metric + distances.from(next)[own] == routed[own]))
                    .toArray();
        }
        long[] onward = distances.from(next);
        if (found.length == 0) {
            found = new int[distance.length + 1];
        }
        int count = 0;
        for (int to = 0; to < distance.length; to++) {
            found[count] = to;
            // Counts a match without a branch: the difference is never negative.
            count += (int) ((onward[to] + metric - routed[to] - 1) >>> 63);
        }
        return Arrays.copyOf(found, count);
    }

    /** The one primary hop toward the destination, {@link #SEVERAL}, or {@link Topology#NONE}. */
    public int onlyPrimary(int destination) {
        if (onlyPrimary.length == 0) {
            onlyPrimary = new int[distance.length];
            Arrays.fill(onlyPrimary, Topology.NONE);
            for (int hop = topology.adjacencyStart(root); hop < topology.adjacencyEnd(root); hop++) {
                for (int router : destinationsVia(hop)) {
                    onlyPrimary[router] = onlyPrimary[router] == Topology.NONE ? hop : SEVERAL;
                }
            }
        }
        return onlyPrimary[destination];
    }

    public int primaryCount(int destination) {
        if (primariesStart.length == 0) {
            indexPrimaries();
        }
        return primariesStart[destination + 1] - primariesStart[destination];
    }

    /** One of the {@link #primaryCount} primary hops toward the destination, lowest first. */
    public int primary(int destination, int index) {
        if (primariesStart.length == 0) {
            indexPrimaries();
        }
        return primaries[primariesStart[destination] + index];
    }

    public boolean isPrimary(int hop, int destination) {
        for (int i = primaryCount(destination) - 1; i >= 0; i--) {
            if (primary(destination, i) == hop) {
                return true;
            }
        }
        return false;
    }

    private void indexPrimaries() {
        int[] start = new int[distance.length + 1];
        for (int hop = topology.adjacencyStart(root); hop < topology.adjacencyEnd(root); hop++) {
            for (int destination : destinationsVia(hop)) {
                start[destination]++;
            }
        }
        for (int i = 1; i < start.length; i++) {
            start[i] += start[i - 1];
        }
        primaries = new int[start[distance.length]];
        for (int hop = topology.adjacencyEnd(root) - 1; hop >= topology.adjacencyStart(root); hop--) {
            for (int destination : destinationsVia(hop)) {
                primaries[--start[destination]] = hop;
            }
        }
        primariesStart = start;
    }

    /** The router of that rank by distance, the root being 0, or {@link Topology#NONE} past the last reachable one. */
    public int nearest(int rank) {
        if (nearestFirst == null) {
            nearestFirst = new NearestFirst(topology, distance, root);
        }
        return nearestFirst.get(rank);
    }

    /**
     * The cost to the far end of one of the root's hops without its link, or {@link Distances#UNREACHABLE}. The pre-failure
     * distances steer the search (A*), so that it visits few routers.
     */
    public long costAround(int hop) {
        long[] remaining = distances.to(topology.head(hop));
        try (Workspace search = borrowWorkspace()) {
            search.queue.add(root, remaining[root]);
            while (!search.queue.isEmpty()) {
                int at = search.queue.poll();
                long cost = search.queue.lastKey() - remaining[at];
                if (at == topology.head(hop)) {
                    return cost;
                }
                if (!search.seen.add(at) || !topology.carries(at, root)) {
                    continue;
                }
                for (int next = topology.adjacencyStart(at); next < topology.adjacencyEnd(at); next++) {
                    int router = topology.head(next);
                    if (topology.link(next) != topology.link(hop)
                            && !search.seen.contains(router)
                            && remaining[router] < Distances.UNREACHABLE) {
                        search.queue.add(router, cost + topology.metric(next) + remaining[router]);
                    }
                }
            }
            return Distances.UNREACHABLE;
        }
    }

    /** An empty workspace that no other search holds. Closing it hands it back. */
    public Workspace borrowWorkspace() {
        return idle.isEmpty() ? new Workspace(topology.routers(), idle) : idle.pop();
    }

    /** Notes that an algorithm on this router has read one router's link-state advertisement. */
    public void countLsdbAccess() {
        lsdbAccesses++;
    }

    public long lsdbAccesses() {
        return lsdbAccesses;
    }
}
