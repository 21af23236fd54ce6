package io.byway.engine.spf;

/**
 * The routers that a root reaches, by distance and then by number. They are ranked only as far as they are asked for,
 * since a search for a tunnel endpoint seldom goes far.
 */
final class NearestFirst {
    private final Topology topology;
    private final long[] distance;
    private final boolean[] queued;
    private final RouterQueue queue = new RouterQueue();
    private final IntList ranked = new IntList();

    NearestFirst(Topology topology, long[] distance, int root) {
        this.topology = topology;
        this.distance = distance;
        queued = new boolean[topology.routers()];
        enqueue(root);
    }

    int get(int rank) {
        while (ranked.size() <= rank && !queue.isEmpty()) {
            int at = queue.poll();
            ranked.add(at);
            for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                enqueue(topology.head(hop));
            }
        }
        return rank < ranked.size() ? ranked.get(rank) : Topology.NONE;
    }

    private void enqueue(int router) {
        if (!queued[router] && distance[router] < Distances.UNREACHABLE) {
            queued[router] = true;
            queue.add(router, distance[router]);
        }
    }
}
