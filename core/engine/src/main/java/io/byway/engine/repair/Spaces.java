package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import java.util.function.IntPredicate;

/**
 * P-space, extended P-space and Q-space around one failure (RFC 7490 §5.2). They are never listed: membership is an
 * inequality on pre-failure distances, in constant time for one link or router. A router belongs only if <em>every</em>
 * equal-cost branch avoids the failure.
 */
public final class Spaces {
    private final ShortestPathTree tree;
    private final Distances distances;
    private final Topology topology;
    private final int hop;
    private final Failure failure;
    private final boolean plain;
    private final int pivot;
    private final long[] fromPivot;

    Spaces(ShortestPathTree tree, int hop, Failure failure, boolean plain) {
        this.tree = tree;
        this.hop = hop;
        this.failure = failure;
        this.plain = plain;
        distances = tree.distances();
        topology = distances.topology();
        int passed = failure.router() == Topology.NONE ? tree.root() : failure.router();
        pivot = plain && topology.transits(passed) ? passed : Topology.NONE;
        fromPivot = distances.from(passed);
    }

    /**
     * Whether a packet handed to the router reaches the destination with no branch crossing the failure: the router is
     * in the destination's Q-space. The destination is one that the failure affects. A router that advertises it delivers
     * it, whatever its cost (RFC 8518 §3).
     */
    public boolean inQSpace(int router, int destination) {
        return topology.carries(router, destination)
                && (pathsAvoidFailure(router, destination) || delivers(router, destination));
    }

    /**
     * {@link #inQSpace} for a router on a post-convergence path to another that the failure affects, where {@code remaining}
     * is what is left of that path. Under symmetric metrics it reads no row of distances but the pivot's.
     */
    public boolean inQSpaceOnDetour(int router, int other, long remaining) {
        if (!hasPivot()) {
            return inQSpace(router, other);
        }
        long toPivot = distances.isSymmetric() ? fromPivot[router] : distances.from(router)[pivot];
        return remaining < toPivot + fromPivot[other];
    }

    private boolean pathsAvoidFailure(int router, int destination) {
        long[] from = distances.from(router);
        long through = hasPivot() ? from[pivot] + fromPivot[destination] : failure.costThrough(router, destination);
        return distance(router, from, destination) < Math.min(Distances.UNREACHABLE, through);
    }

    /** From the routers' part of the row where that says the same, since it is the part that stays in the cache. */
    private long distance(int router, long[] from, int destination) {
        return topology.isRouter(destination) || !topology.transits(router)
                ? from[destination]
                : topology.shared().distance(from, destination);
    }

    private boolean delivers(int router, int destination) {
        return topology.advertises(router, destination) && router != failure.router();
    }

    /** The cost from a router in the destination's Q-space: its distance, or else what it advertises itself.
     * From any other router to a shared destination, it is {@link Distances#UNREACHABLE}. */
    public long onward(int router, int destination) {
        if (router == destination) {
            return 0;
        }
        return topology.isRouter(destination)
                        || (topology.carries(router, destination) && pathsAvoidFailure(router, destination))
                ? distance(router, distances.from(router), destination)
                : topology.shared().costAt(router, destination);
    }

    /** {@link #inQSpace} for one destination and many routers, for which it is quicker. */
    public IntPredicate qSpace(int destination) {
        if (!hasPivot() || !topology.isRouter(destination)) {
            return router -> inQSpace(router, destination);
        }
        long[] toDestination = distances.to(destination);
        long[] toPivot = distances.to(pivot);
        long onward = toDestination[pivot];
        return router -> toDestination[router] < toPivot[router] + onward
                && toDestination[router] < Distances.UNREACHABLE
                && topology.carries(router, destination);
    }

    /**
     * Whether a path to an affected router crosses the failure if and only if it passes one router, the {@link #pivot}: S for a
     * link and E for a router. That gives inequalities 1 and 3 of RFC 5286.
     */
    public boolean hasPivot() {
        return pivot != Topology.NONE;
    }

    int pivot() {
        return pivot;
    }

    long[] fromPivot() {
        return fromPivot;
    }

    /** Whether the router is in the extended P-space of the exit. */
    public boolean inExtendedPSpace(int exit, int router) {
        int neighbour = topology.head(exit);
        return router != tree.root() && topology.carries(neighbour, router) && failure.avoidedBy(neighbour, router);
    }

    /** The lowest primary hop that puts the router in P-space, or {@link Topology#NONE}. */
    public int pSpaceHop(int router) {
        int only = tree.onlyPrimary(router);
        if (plain && only != ShortestPathTree.SEVERAL) {
            return only == hop ? Topology.NONE : only;
        }
        for (int i = 0; i < tree.primaryCount(router); i++) {
            int primary = tree.primary(router, i);
            if (primary != hop
                    && (plain
                            ? staysClearInOwnTree(primary, router)
                            : !failure.breaks(primary) && inExtendedPSpace(primary, router))) {
                return primary;
            }
        }
        return Topology.NONE;
    }

    /** Another primary hop meets the failure only if it leads to E too, and the router lies behind E. */
    private boolean staysClearInOwnTree(int primary, int router) {
        return failure.router() == Topology.NONE
                || !tree.isPrimary(hop, router)
                || !tree.isPrimary(primary, failure.router());
    }

    /** The exit of the cheapest tunnel that puts the router in extended P-space, or {@link Topology#NONE}. */
    public int extendedPSpaceHop(int router, int[] allowedExits) {
        int best = Topology.NONE;
        long least = Distances.UNREACHABLE;
        for (int exit : allowedExits) {
            long cost = topology.metric(exit) + distances.from(topology.head(exit))[router];
            if (cost < least && inExtendedPSpace(exit, router)) {
                best = exit;
                least = cost;
            }
        }
        return best;
    }
}
