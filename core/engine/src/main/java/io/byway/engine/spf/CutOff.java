package io.byway.engine.spf;

/**
 * Finds the routers that a failure separates from a source, without computing distances.
 *
 * <p>Linear in the adjacencies of the affected routers.
 */
public final class CutOff {
    private CutOff() {}

    /** Those of the {@code affected} routers that are cut off; no other router is. */
    public static int[] routers(ShortestPathTree tree, Failure failure, int[] affected) {
        try (Workspace search = tree.borrowWorkspace()) {
            mark(tree, failure, affected, search.seen);
            IntList found = new IntList();
            for (int router : affected) {
                if (search.seen.contains(router)) {
                    found.add(router);
                }
            }
            return found.toArray();
        }
    }

    private static void mark(ShortestPathTree tree, Failure failure, int[] affected, StampedIntSet cutOff) {
        Topology topology = tree.distances().topology();
        for (int router : affected) {
            cutOff.add(router);
        }
        // Most routers have a neighbour that is known to be reachable. Only the others need a search.
        IntList doubtful = new IntList();
        for (int router : affected) {
            if (adjoinsReachable(tree, failure, cutOff, router)) {
                cutOff.remove(router);
            } else {
                doubtful.add(router);
            }
        }
        for (int i = 0; i < doubtful.size(); i++) {
            int router = doubtful.get(i);
            if (cutOff.contains(router) && adjoinsReachable(tree, failure, cutOff, router)) {
                cutOff.remove(router);
                for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                    if (cutOff.contains(topology.head(hop))) {
                        doubtful.add(topology.head(hop));
                    }
                }
            }
        }
    }

    private static boolean adjoinsReachable(ShortestPathTree tree, Failure failure, StampedIntSet cutOff, int router) {
        Topology topology = tree.distances().topology();
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            int neighbour = topology.head(hop);
            if (!cutOff.contains(neighbour)
                    && topology.carries(neighbour, tree.root())
                    && tree.distance(neighbour) < Distances.UNREACHABLE
                    && !failure.breaks(hop)) {
                return true;
            }
        }
        return false;
    }
}
