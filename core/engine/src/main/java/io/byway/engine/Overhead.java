package io.byway.engine;

import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The work that a router does on its own for one table, in accesses to its link-state database, as Xu et al. (2011,
 * §5.1) count it. An access is one read of one router's advertisement; the router's ordinary SPF is not counted.
 *
 * @param routers how many were measured
 */
public record Overhead(Scheme scheme, Protect protect, int routers, double meanAccesses, long maxAccesses) {
    /** Measures each of the plan's tables on the same routers: all, or {@code sample} spread evenly over their ids. */
    public static List<Overhead> measure(Network network, Plan plan, int sample, int threads) {
        if (sample < 1) {
            throw new BadInputException("the sample must have at least 1 router, not " + sample);
        }
        Topology topology = new Topology(network);
        Distances distances = new Distances(topology);
        int[] connected = IntStream.range(0, topology.routers())
                .filter(router -> topology.degree(router) > 0)
                .toArray();
        long[] accesses = new long[Math.min(sample, connected.length)];
        List<Overhead> found = new ArrayList<>();
        for (Table table : plan.tables()) {
            new Workers(threads)
                    .run(
                            accesses.length,
                            i -> accesses[i] = count(
                                    network,
                                    table,
                                    new ShortestPathTree(
                                            distances,
                                            connected[(int) ((long) i * connected.length / accesses.length)])));
            found.add(new Overhead(
                    table.scheme(),
                    table.protect(),
                    accesses.length,
                    Arrays.stream(accesses).average().orElse(0),
                    Arrays.stream(accesses).max().orElse(0)));
        }
        return found;
    }

    /** Counts the work for the mode's own failures, without that of a fallback to link protection. */
    private static long count(Network network, Table table, ShortestPathTree tree) {
        Topology topology = tree.distances().topology();
        RepairScheme algorithm = table.scheme().create(new SchemeContext(network, null, 0));
        SpfWork work = new SpfWork(tree);
        for (int hop = topology.adjacencyStart(tree.root()); hop < topology.adjacencyEnd(tree.root()); hop++) {
            if (tree.destinationsVia(hop).length > 0) {
                algorithm.countSpfWork(new PlrFailure(tree, hop, table.protect().scope()), work);
            }
        }
        return tree.lsdbAccesses();
    }
}
