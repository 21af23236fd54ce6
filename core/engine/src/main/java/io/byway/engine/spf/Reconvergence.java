package io.byway.engine.spf;

import java.util.Arrays;

/**
 * Everyone's shortest paths toward one destination once the IGP has converged around a failure. Only the routers
 * upstream of the failure are recomputed. One instance serves many failures and destinations in turn.
 *
 * <p>O(m log n) for the m adjacencies of the upstream routers.
 */
public final class Reconvergence {
    private final Distances distances;
    private final Topology topology;
    private final StampedIntSet affected;
    private final IntList upstream = new IntList();
    private final IntList settled = new IntList();
    private final RouterQueue queue = new RouterQueue();
    private final long[] after;
    private long[] before = {};
    private Failure failure;
    private int[] entries = {};
    private int destination;

    public Reconvergence(Distances distances) {
        this.distances = distances;
        topology = distances.topology();
        affected = new StampedIntSet(topology.routers());
        after = new long[topology.routers()];
        failure = new Failure(distances, new int[0], Topology.NONE);
    }

    public void compute(Failure failure, int destination) {
        if (failure != this.failure) {
            this.failure = failure;
            // The upstream of a router is found from the router itself.
            entries = Arrays.stream(failure.entries())
                    .filter(hop -> topology.head(hop) != failure.router())
                    .toArray();
        }
        this.destination = destination;
        before = distances.to(destination);
        affected.clear();
        upstream.truncate(0);
        settled.truncate(0);
        findUpstream();
        for (int i = 0; i < upstream.size(); i++) {
            leaveDirectly(upstream.get(i));
        }
        while (!queue.isEmpty()) {
            int at = queue.poll();
            if (queue.lastKey() == after[at]) {
                settle(at);
            }
        }
    }

    private void findUpstream() {
        if (failure.router() != Topology.NONE) {
            addUpstream(failure.router());
        }
        for (int hop : entries) {
            if (wasNextHop(hop)) {
                addUpstream(topology.tail(hop));
            }
        }
        for (int i = 0; i < upstream.size(); i++) {
            int at = upstream.get(i);
            if (!topology.transits(at)) {
                continue;
            }
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                if (before[at] + topology.returnMetric(hop) == before[topology.head(hop)]) {
                    addUpstream(topology.head(hop));
                }
            }
        }
    }

    private void addUpstream(int router) {
        if (affected.add(router)) {
            upstream.add(router);
            after[router] = Distances.UNREACHABLE;
        }
    }

    private void leaveDirectly(int router) {
        long least = Distances.UNREACHABLE;
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            int next = topology.head(hop);
            long cost = topology.metric(hop) + before[next];
            if (cost < least
                    && !affected.contains(next)
                    && topology.carries(next, destination)
                    && !failure.breaks(hop)) {
                least = cost;
            }
        }
        if (least < Distances.UNREACHABLE) {
            after[router] = least;
            queue.add(router, least);
        }
    }

    private void settle(int at) {
        settled.add(at);
        if (!topology.transits(at)) {
            return;
        }
        for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
            int previous = topology.head(hop);
            long cost = after[at] + topology.returnMetric(hop);
            if (affected.contains(previous) && cost < after[previous] && !failure.breaks(hop)) {
                after[previous] = cost;
                queue.add(previous, cost);
            }
        }
    }

    /** The routers that had a shortest path across the failure, the failed router among them. */
    public IntList upstream() {
        return upstream;
    }

    /** Those of {@link #upstream} that still reach the destination, nearest first. */
    public IntList settled() {
        return settled;
    }

    public boolean isUpstream(int router) {
        return affected.contains(router);
    }

    private boolean wasNextHop(int hop) {
        int next = topology.head(hop);
        return topology.metric(hop) + before[next] == before[topology.tail(hop)] && topology.carries(next, destination);
    }

    public boolean isNextHop(int hop) {
        int next = topology.head(hop);
        return topology.metric(hop) + distance(next) == distance(topology.tail(hop))
                && topology.carries(next, destination)
                && !failure.breaks(hop);
    }

    /** How many routers still reach the destination, but by other next hops than before. */
    public int routersWithNewNextHops() {
        int count = 0;
        for (int i = 0; i < settled.size(); i++) {
            int hop = topology.adjacencyStart(settled.get(i));
            int end = topology.adjacencyEnd(settled.get(i));
            while (hop < end && wasNextHop(hop) == isNextHop(hop)) {
                hop++;
            }
            count += hop < end ? 1 : 0;
        }
        return count;
    }

    private long distance(int router) {
        return affected.contains(router) ? after[router] : before[router];
    }
}
