package io.byway.engine.repair;

import io.byway.engine.spf.Element;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.engine.spf.Workspace;
import java.util.HashSet;
import java.util.Set;

/**
 * The shortest-path computations of one router that works alone, run for real against a counted link-state database.
 * An access is one read of one router's advertisement. A tree that the router has already is not computed again.
 */
public final class SpfWork {
    private record Tree(int root, boolean reversed, int lostLink, int lostRouter) {}

    private final ShortestPathTree own;
    private final Topology topology;
    private final Set<Tree> known = new HashSet<>();

    /** The router's own tree is free: the IGP computes it anyway. */
    public SpfWork(ShortestPathTree own) {
        this.own = own;
        topology = own.distances().topology();
        known.add(new Tree(own.root(), false, Topology.NONE, Topology.NONE));
    }

    public void treeFrom(int root) {
        compute(new Tree(root, false, Topology.NONE, Topology.NONE));
    }

    public void treeToward(int root) {
        compute(new Tree(root, true, Topology.NONE, Topology.NONE));
    }

    public void ownTreeWithout(Element lost) {
        compute(new Tree(
                own.root(),
                false,
                lost.isRouter() ? Topology.NONE : lost.number(),
                lost.isRouter() ? lost.number() : Topology.NONE));
    }

    private void compute(Tree tree) {
        if (known.add(tree)) {
            try (Workspace search = own.borrowWorkspace()) {
                dijkstra(tree, search);
            }
        }
    }

    private void dijkstra(Tree tree, Workspace search) {
        search.queue.add(tree.root(), 0);
        while (!search.queue.isEmpty()) {
            int at = search.queue.poll();
            if (at == tree.lostRouter() || !search.seen.add(at)) {
                continue;
            }
            own.countLsdbAccess();
            for (int hop = topology.adjacencyStart(at);
                    hop < topology.adjacencyEnd(at) && topology.carries(at, tree.root());
                    hop++) {
                int next = topology.head(hop);
                long cost =
                        search.queue.lastKey() + (tree.reversed() ? topology.returnMetric(hop) : topology.metric(hop));
                if (topology.link(hop) != tree.lostLink() && (search.flagged.add(next) || cost < search.values[next])) {
                    search.values[next] = cost;
                    search.queue.add(next, cost);
                }
            }
        }
    }
}
