package io.byway.engine.traffic;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;

/** Every router's primary hops toward one destination. */
final class NextHops {
    private final int[] nearestFirst;
    private final int[] rank;
    private final int[] start;
    private final int[] hops;

    NextHops(Distances distances, int destination) {
        Topology topology = distances.topology();
        long[] distance = distances.to(destination);
        nearestFirst = Distances.nearestFirst(distance);
        rank = new int[distance.length];
        for (int i = 0; i < nearestFirst.length; i++) {
            rank[nearestFirst[i]] = i;
        }
        start = new int[topology.routers() + 1];
        IntList found = new IntList();
        for (int router = 0; router < topology.routers(); router++) {
            for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                int next = topology.head(hop);
                if (topology.metric(hop) + distance[next] == distance[router] && topology.carries(next, destination)) {
                    found.add(hop);
                }
            }
            start[router + 1] = found.size();
        }
        hops = found.toArray();
    }

    /** A router that reaches the destination ranks above all of its next hops. */
    int rank(int router) {
        return rank[router];
    }

    int ofRank(int rank) {
        return nearestFirst[rank];
    }

    int count(int router) {
        return start[router + 1] - start[router];
    }

    int hop(int router, int index) {
        return hops[start[router] + index];
    }
}
