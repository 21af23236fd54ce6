package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.IncrementalDistances;
import io.byway.optimizer.incremental.LinkLoads;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;

/**
 * Starting points in which a cheap skeleton carries the traffic and all other links are costly spares. A spare that
 * carries nothing is a likely alternate for both its ends. Annealing seldom gets there one link at a time, because the
 * gain comes only when nearly all spares are in place. The links that minimum-hop routing uses least become spares
 * first, for as long as the skeleton gains no bridge.
 *
 * <p>For searches without a limit on changes. Takes one routing of all pairs to build, and O(m²) for each start.
 */
final class Skeleton {
    private final SearchSpace space;
    private final Graph graph;
    private final double[] usage;

    Skeleton(SearchSpace space) {
        this.space = space;
        graph = space.graph;
        int[] hops = graph.todaysMetrics();
        Arrays.fill(hops, 0, 2 * graph.links.size(), 1);
        double[] ones = new double[graph.routers];
        Arrays.fill(ones, 1);
        double[][] everyPair = new double[graph.routers][];
        Arrays.fill(everyPair, ones);
        LinkLoads loads = new LinkLoads(graph, new IncrementalDistances(graph, hops), everyPair);
        usage = new double[graph.links.size()];
        Arrays.setAll(usage, link -> loads.load(2 * link) + loads.load(2 * link + 1));
    }

    /** Metrics by arc. Noise from 0 to 1 blurs the order in which links become spares. */
    int[] metrics(RandomGenerator random, double noise) {
        double[] rank = Arrays.stream(usage)
                .map(used -> used * (1 + noise * random.nextDouble(-1, 1)))
                .toArray();
        int[] metrics = space.start();
        boolean[] spare = new boolean[graph.arcs() / 2];
        for (int link : Arrays.stream(space.tunable)
                .boxed()
                .sorted(Comparator.comparingDouble(link -> rank[link]))
                .toList()) {
            spare[link] = true;
            spare[link] = hasTwoDisjointPaths(graph.tail[2 * link], graph.head[2 * link], spare);
            Arrays.fill(metrics, 2 * link, 2 * link + 2, spare[link] ? space.maxMetric : 1);
        }
        return metrics;
    }

    private boolean hasTwoDisjointPaths(int from, int to, boolean[] spare) {
        int[] flow = new int[graph.arcs()];
        boolean hasOne = augment(from, to, spare, flow);
        return hasOne && augment(from, to, spare, flow);
    }

    /** Sends one more unit over skeleton links of capacity one, if it can. */
    private boolean augment(int from, int to, boolean[] spare, int[] flow) {
        int[] arrival = new int[graph.nodes];
        Arrays.fill(arrival, -1);
        int[] queue = new int[graph.nodes];
        queue[0] = from;
        for (int next = 0, end = 1; next < end && arrival[to] < 0; next++) {
            for (int arc : graph.arcsFrom[queue[next]]) {
                int node = graph.head[arc];
                if (!spare[arc / 2] && flow[arc] < 1 && node != from && arrival[node] < 0) {
                    arrival[node] = arc;
                    queue[end++] = node;
                }
            }
        }
        if (arrival[to] < 0) {
            return false;
        }
        for (int node = to; node != from; node = graph.tail[arrival[node]]) {
            flow[arrival[node]]++;
            flow[arrival[node] ^ 1]--;
        }
        return true;
    }
}
