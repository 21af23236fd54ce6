package io.byway.engine.repair;

import io.byway.engine.spf.Blocks;
import io.byway.engine.spf.CutOff;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.PostConvergence;
import io.byway.engine.spf.SharedDestinations;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What is left to S once the IGP has converged around a failure: the post-convergence paths, each found when first needed. */
public final class Detours {
    private final PlrFailure plr;
    private @Nullable PostConvergence all;
    private int @Nullable [] repairable;

    /** The post-convergence costs of the cases with shared destinations. They are kept only with the full tree. */
    private long[] sharedCosts = {};

    Detours(PlrFailure plr) {
        this.plr = plr;
    }

    /**
     * An exit whose neighbour reaches the router safely on a post-convergence path, or {@link Topology#NONE}: one to the
     * router itself, which saves a segment, or else the lowest.
     */
    public int firstHop(PostConvergence after, int router) {
        long cost = after.distance(router);
        int aCase = plr.knowsAlternates() ? plr.caseOf(router) : Topology.NONE;
        if (aCase >= 0) {
            return plr.alternates().cost(aCase) == cost
                    ? directOr(plr.alternates().exit(aCase), router, cost)
                    : Topology.NONE;
        }
        int best = Topology.NONE;
        for (int exit : plr.exits()) {
            int neighbour = plr.topology().head(exit);
            if (plr.costVia(exit, router) == cost) {
                if (neighbour == router) {
                    return exit;
                }
                best = best == Topology.NONE && plr.spaces().inQSpace(neighbour, router) ? exit : best;
            }
        }
        return best;
    }

    private int directOr(int otherwise, int router, long cost) {
        for (int exit : plr.exits()) {
            if (plr.topology().head(exit) == router && plr.topology().metric(exit) == cost) {
                return exit;
            }
        }
        return otherwise;
    }

    /** The post-convergence cost of a case that these paths are exact for. */
    public long cost(PostConvergence after, int aCase) {
        int shared = aCase - (plr.cases() - sharedCosts.length);
        return shared >= 0 ? sharedCosts[shared] : after.distance(plr.destination(aCase));
    }

    /** The post-convergence cost of each of the cases, with no search if their alternates settle them all. */
    public long[] costs(int[] cases) {
        Alternates known = plr.alternates(cases);
        PostConvergence after = all != null || known.notShortest(cases).length > 0 ? toward(cases) : null;
        long[] costs = new long[cases.length];
        for (int i = 0; i < cases.length; i++) {
            costs[i] = after == null ? known.cost(cases[i]) : cost(after, cases[i]);
        }
        return costs;
    }

    /** The post-convergence paths to every router. */
    public PostConvergence all() {
        if (all == null) {
            Alternates known = plr.alternates();
            long[] distance = distancesBefore();
            for (int aCase = plr.routerCases() - 1; aCase >= 0; aCase--) {
                distance[plr.destination(aCase)] = known.cost(aCase);
            }
            PostConvergence after = new PostConvergence(
                    plr.tree(), plr.failure(), distance, affectedExcept(known::isShortest), router -> true);
            int first = plr.routerCases();
            sharedCosts = new long[plr.cases() - first];
            Arrays.setAll(sharedCosts, i -> after.distance(plr.destination(first + i)));
            all = after;
        }
        return all;
    }

    /**
     * Post-convergence paths that are exact only on the way to the cases' destinations, if those are few. A router cannot be on the
     * way to one if, even before the failure, going through it cost more than some way around: the destination's alternate, or
     * else the detour to the far end of the link.
     */
    public PostConvergence toward(int[] cases) {
        if (!plr.areFew(cases.length)) {
            return all();
        }
        Alternates known = plr.alternates(cases);
        long[][] toGoal = new long[cases.length][];
        long[] limit = new long[cases.length];
        long around = -1;
        for (int i = 0; i < cases.length; i++) {
            int goal = plr.destination(cases[i]);
            toGoal[i] = plr.distances().to(goal);
            limit[i] = known.cost(cases[i]);
            if (!plr.losesNextHop() && plr.topology().carries(plr.nextHop(), goal)) {
                around = around < 0 ? plr.tree().costAround(plr.hop()) : around;
                limit[i] = Math.min(limit[i], around + toGoal[i][plr.nextHop()]);
            }
        }
        return new PostConvergence(
                plr.tree(), plr.failure(), distancesBefore(), affectedExcept(aCase -> false), router -> {
                    for (int i = 0; i < limit.length; i++) {
                        if (plr.tree().distance(router) + toGoal[i][router] <= limit[i]) {
                            return true;
                        }
                    }
                    return false;
                });
    }

    private long[] distancesBefore() {
        return Arrays.copyOf(plr.distances().from(plr.source()), plr.topology().routers());
    }

    int[] repairable() {
        if (repairable == null) {
            int[] cutOff = withShared(cutOff());
            int[] found = new int[plr.cases()];
            int count = 0;
            int aCase = 0;
            // Both are in the order of the destinations' numbers.
            for (int lost : cutOff) {
                while (aCase < found.length && plr.destination(aCase) < lost) {
                    found[count++] = aCase++;
                }
                aCase += aCase < found.length && plr.destination(aCase) == lost ? 1 : 0;
            }
            while (aCase < found.length) {
                found[count++] = aCase++;
            }
            repairable = count == found.length ? found : Arrays.copyOf(found, count);
        }
        return repairable;
    }

    /** In order. */
    private int[] cutOff() {
        Blocks blocks = plr.distances().blocks();
        if (blocks == null || !plr.isPlain()) {
            return CutOff.routers(plr.tree(), plr.failure(), affectedExcept(plr.alternates()::has));
        }
        int[] destinations = plr.tree().destinationsVia(plr.hop());
        if (plr.losesNextHop()) {
            return blocks.cutOff(plr.source(), plr.nextHop(), destinations, plr.routerCases());
        }
        return Arrays.copyOf(destinations, blocks.isBridge(plr.hop()) ? plr.routerCases() : 0);
    }

    /** The routers that are cut off, and the shared destinations that are lost with them. */
    private int[] withShared(int[] cutOff) {
        SharedDestinations shared = plr.topology().shared();
        if (shared.size() == 0) {
            return cutOff;
        }
        IntPredicate gone = router ->
                Arrays.binarySearch(cutOff, router) >= 0 || plr.tree().distance(router) >= Distances.UNREACHABLE;
        IntList lost = new IntList();
        for (int router : cutOff) {
            lost.add(router);
            for (int destination : shared.advertisedBy(router)) {
                int next = shared.start(destination);
                while (next < shared.end(destination) && gone.test(shared.advertiser(next))) {
                    next++;
                }
                if (next == shared.end(destination)
                        || plr.topology().isOnlyAt(plr.failure().router(), destination)) {
                    lost.add(destination);
                }
            }
        }
        int[] sorted = lost.toArray();
        Arrays.sort(sorted);
        return sorted;
    }

    /** The routers to which some shortest path from S crosses the failure, but for the destinations of some cases. */
    private int[] affectedExcept(IntPredicate settled) {
        if (!plr.isPlain()) {
            return IntStream.range(0, plr.topology().routers())
                    .filter(router -> plr.tree().distance(router) < Distances.UNREACHABLE
                            && !plr.failure().avoidedBy(plr.source(), router))
                    .filter(router -> plr.caseOf(router) < 0 || !settled.test(plr.caseOf(router)))
                    .toArray();
        }
        int[] found = new int[plr.routerCases()];
        int count = 0;
        for (int aCase = 0; aCase < found.length; aCase++) {
            found[count] = plr.destination(aCase);
            count += settled.test(aCase) ? 0 : 1;
        }
        return Arrays.copyOf(found, count);
    }
}
