package io.byway.engine.estimate;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import java.util.Arrays;

/**
 * Which share of each demand passes each counter, held as every destination's shortest-path graph and never as a matrix.
 * A <em>row</em> is a port's sending side or, after the ports, what leaves the network at a router.
 *
 * <p>The demands are not stored either. Each is its gravity value times e to the power of the mean, over its equal-cost
 * paths, of the multipliers of the rows that it passes.
 */
final class RoutingMatrix {
    /** The logarithms of what each router sends and receives. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Gravity(double[] sent, double[] received) {}

    interface DemandVisitor {
        void demand(int source, int destination, double rate);
    }

    private final Topology topology;
    private final Paths[] toward;
    private final double[] potential;
    private final double[] passing;

    RoutingMatrix(Topology topology) {
        this.topology = topology;
        Distances distances = new Distances(topology);
        toward = new Paths[topology.routers()];
        for (int destination : distances.quickestOrder()) {
            toward[destination] = new Paths(topology, destination, distances.to(destination));
        }
        potential = new double[toward.length];
        passing = new double[toward.length];
    }

    Topology topology() {
        return topology;
    }

    int rows() {
        return topology.ports() + toward.length;
    }

    int leaving(int router) {
        return topology.ports() + router;
    }

    /** Fills in the load of each row, and returns the sum of the demands. It takes time linear in the graphs' size. */
    double route(Gravity gravity, double[] multipliers, double[] loads) {
        Arrays.fill(loads, 0);
        double total = 0;
        for (int destination = 0; destination < toward.length; destination++) {
            offer(destination, gravity, multipliers);
            Paths paths = toward[destination];
            for (int rank = paths.routers.length - 1; rank > 0; rank--) {
                int first = paths.start[rank];
                int end = paths.start[rank + 1];
                double share = passing[paths.routers[rank]] / (end - first);
                for (int hop = first; hop < end; hop++) {
                    loads[paths.port[hop]] += share;
                    passing[paths.head[hop]] += share;
                }
            }
            loads[leaving(destination)] = passing[destination];
            total += passing[destination];
        }
        return total;
    }

    /** Visits every pair of routers with a path between them. */
    void demands(Gravity gravity, double[] multipliers, DemandVisitor visitor) {
        for (int destination = 0; destination < toward.length; destination++) {
            offer(destination, gravity, multipliers);
            int[] routers = toward[destination].routers;
            for (int rank = 1; rank < routers.length; rank++) {
                visitor.demand(routers[rank], destination, passing[routers[rank]]);
            }
        }
    }

    /** Sets {@link #passing} to each router's own demand. */
    private void offer(int destination, Gravity gravity, double[] multipliers) {
        Paths paths = toward[destination];
        double[] sent = gravity.sent();
        potential[destination] = multipliers[leaving(destination)] + gravity.received()[destination];
        passing[destination] = 0;
        for (int rank = 1; rank < paths.routers.length; rank++) {
            int router = paths.routers[rank];
            int first = paths.start[rank];
            int end = paths.start[rank + 1];
            double sum = 0;
            for (int hop = first; hop < end; hop++) {
                sum += multipliers[paths.port[hop]] + potential[paths.head[hop]];
            }
            potential[router] = end - first == 1 ? sum : sum / (end - first);
            passing[router] = Math.exp(potential[router] + sent[router]);
        }
    }

    /** The routers that reach a destination, nearest first, each with its primary hops. */
    private static final class Paths {
        final int[] routers;
        final int[] start;
        final int[] head;
        final int[] port;

        Paths(Topology topology, int destination, long[] distance) {
            routers = Distances.nearestFirst(distance);
            start = new int[routers.length + 1];
            IntList heads = new IntList();
            IntList ports = new IntList();
            for (int rank = 1; rank < routers.length; rank++) {
                int router = routers[rank];
                for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                    int next = topology.head(hop);
                    if (topology.metric(hop) + distance[next] == distance[router]
                            && topology.carries(next, destination)) {
                        heads.add(next);
                        ports.add(topology.port(hop));
                    }
                }
                start[rank + 1] = heads.size();
            }
            head = heads.toArray();
            port = ports.toArray();
        }
    }
}
