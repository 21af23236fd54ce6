package io.byway.engine.spf;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One router's shortest paths once the IGP has converged around a failure, recomputed only where they crossed it.
 *
 * <p>Dijkstra's algorithm on the affected routers alone: O(m log n) for the m adjacencies that they have. Many
 * networks give most links one metric, and what is reached over those comes up in order without a heap.
 */
public final class PostConvergence {
    private final Topology topology;
    private final Failure failure;
    private final int root;
    private final long[] distance;
    private final int[] searched;
    private final int[] predecessors;

    /** Takes over both arrays. {@code distance} is final already for all but the {@code affected} routers. Those that are not {@code relevant} are left unreachable. */
    public PostConvergence(
            ShortestPathTree tree, Failure failure, long[] distance, int[] affected, IntPredicate relevant) {
        this.topology = tree.distances().topology();
        this.failure = failure;
        root = tree.root();
        this.distance = distance;
        try (Workspace search = tree.borrowWorkspace()) {

            int count = 0;
            for (int router : affected) {
                distance[router] = Distances.UNREACHABLE;
                if (router != failure.router() && relevant.test(router)) {
                    affected[count++] = router;
                    search.seen.add(router);
                }
            }
            enterFromOutside(affected, count, search);
            searched = settle(affected, search);
            predecessors = new int[searched.length];
            for (int rank = 0; rank < predecessors.length; rank++) {
                predecessors[rank] = (int) search.values[searched[rank]];
            }
        }
    }

    private void enterFromOutside(int[] wanted, int count, Workspace search) {
        long[] entry = search.values;
        for (int i = 0; i < count; i++) {
            int router = wanted[i];
            long least = Distances.UNREACHABLE;
            for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                int before = topology.head(hop);
                if (topology.carries(before, root) && !failure.takesLink(topology.link(hop))) {
                    long gain = distance[before] + topology.returnMetric(hop) - least;
                    least += gain & (gain >> 63);
                }
            }
            entry[router] = least;
        }
        for (int i = 0; i < count; i++) {
            int router = wanted[i];
            if (entry[router] < Distances.UNREACHABLE) {
                distance[router] = entry[router];
                search.queue.add(router, entry[router]);
            }
            entry[router] = Topology.NONE;
        }
    }

    /** Overwrites {@code order}, and leaves each router's {@link #onlyPredecessor} in the workspace's values. */
    private int[] settle(int[] order, Workspace search) {
        RouterQueue queue = search.queue;
        int count = 0;
        while (!queue.isEmpty()) {
            int at = queue.poll();
            long cost = queue.lastKey();
            if (cost > distance[at]) {
                continue;
            }
            order[count++] = at;
            if (!topology.transits(at)) {
                continue;
            }
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                int next = topology.head(hop);
                long total = cost + topology.metric(hop);
                if (total > distance[next] || !search.seen.contains(next) || failure.takesLink(topology.link(hop))) {
                    continue;
                }
                if (total == distance[next]) {
                    search.values[next] = Topology.NONE;
                } else {
                    search.values[next] = at;
                    distance[next] = total;
                    if (topology.metric(hop) == topology.usualMetric()) {
                        queue.addInOrder(next, total);
                    } else {
                        queue.add(next, total);
                    }
                }
            }
        }
        return count == order.length ? order : Arrays.copyOf(order, count);
    }

    public long distance(int destination) {
        return destination < distance.length
                ? distance[destination]
                : topology.shared().distance(distance, destination);
    }

    /** The routers at which the post-convergence paths to a destination end, lowest first. */
    public int[] ends(int destination) {
        if (topology.isRouter(destination)) {
            return new int[] {destination};
        }
        SharedDestinations shared = topology.shared();
        long least = distance(destination);
        return IntStream.range(shared.start(destination), shared.end(destination))
                .filter(i -> Math.min(Distances.UNREACHABLE, distance[shared.advertiser(i)] + shared.cost(i)) == least)
                .map(shared::advertiser)
                .toArray();
    }

    /** The routers whose distance had to be searched for, and which can still be reached, nearest first. */
    public int[] searched() {
        return searched;
    }

    /** Whether a post-convergence path to the hop's tail arrives from its head. */
    public boolean arrivesAgainst(int router, int hop) {
        int before = topology.head(hop);
        return distance[before] + topology.returnMetric(hop) == distance[router]
                && topology.carries(before, root)
                && !failure.breaks(hop);
    }

    /** For the router of that rank among the {@link #searched}: another of them if all paths arrive from it, by one hop; else {@link Topology#NONE}. */
    public int onlyPredecessor(int rank) {
        return predecessors[rank];
    }

    /** The routers on the post-convergence paths to a destination, with both ends. */
    public BitSet routersOnTheWayTo(int destination) {
        BitSet onTheWay = new BitSet();
        IntList open = new IntList();
        for (int end : ends(destination)) {
            onTheWay.set(end);
            open.add(end);
        }
        for (int i = 0; i < open.size(); i++) {
            int at = open.get(i);
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                if (arrivesAgainst(at, hop) && !onTheWay.get(topology.head(hop))) {
                    onTheWay.set(topology.head(hop));
                    open.add(topology.head(hop));
                }
            }
        }
        return onTheWay;
    }

    /**
     * The hops of the post-convergence paths between two routers, each router's together and after all that lead to it.
     * The start must be on the root's paths to the end, so that its own paths are among them.
     */
    public int[] hopsBetween(int start, int end) {
        BitSet onTheWay = routersOnTheWayTo(end);
        BitSet queued = new BitSet();
        RouterQueue queue = new RouterQueue();
        IntList hops = new IntList();
        queue.add(start, distance[start]);
        while (!queue.isEmpty()) {
            int at = queue.poll();
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                int next = topology.head(hop);
                if (onTheWay.get(next) && arrivesAgainst(next, topology.reverse(hop))) {
                    hops.add(hop);
                    if (!queued.get(next)) {
                        queued.set(next);
                        queue.add(next, distance[next]);
                    }
                }
            }
        }
        return hops.toArray();
    }
}
