package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import java.util.Arrays;

/**
 * For each case of a failure, the cheapest exit whose neighbour delivers safely. The work is a few passes over the
 * neighbours' distances, without a branch on the data, and it settles most cases of most schemes.
 *
 * <p>O(exits × cases), given the distances from each neighbour.
 */
public final class Alternates {
    private static final int EXIT_BITS = Integer.numberOfTrailingZeros(Topology.MAX_DEGREE);
    private static final long NO_EXIT = Long.MAX_VALUE / 2;
    private static final long TOO_FAR = NO_EXIT >> EXIT_BITS;

    private final PlrFailure plr;
    private final int[] exits;

    /** Cost in the high bits and the exit's index in the low ones, so that the least is the cheapest, then the lowest. */
    private final long[] cheapestSafe;

    /** The least cost over any exit, safe or not. No path around the failure can be shorter. */
    private final long[] lowerBound;

    public Alternates(PlrFailure plr, int[] exits) {
        this.plr = plr;
        this.exits = exits;
        cheapestSafe = new long[plr.cases()];
        lowerBound = new long[plr.cases()];
        Arrays.fill(cheapestSafe, NO_EXIT);
        Arrays.fill(lowerBound, TOO_FAR);
        long[] fromPivot = new long[plr.cases()];
        long[] onward = new long[plr.cases()];
        if (plr.spaces().hasPivot()) {
            plr.distancesByCase(plr.spaces().pivot(), fromPivot);
        }
        for (int index = 0; index < exits.length; index++) {
            if (plr.spaces().hasPivot()
                    && plr.topology().transits(plr.topology().head(exits[index]))) {
                weighByInequality(index, fromPivot, onward);
            } else {
                weigh(index);
            }
        }
    }

    private void weigh(int index) {
        int neighbour = plr.topology().head(exits[index]);
        for (int aCase = 0; aCase < cheapestSafe.length; aCase++) {
            int destination = plr.destination(aCase);
            if (plr.topology().carries(neighbour, destination)) {
                lowerBound[aCase] = Math.min(lowerBound[aCase], plr.costVia(exits[index], destination));
                if (plr.spaces().inQSpace(neighbour, destination)) {
                    admit(index, aCase);
                }
            }
        }
    }

    private void admit(int index, int aCase) {
        long cost = plr.topology().metric(exits[index])
                + plr.spaces().onward(plr.topology().head(exits[index]), plr.destination(aCase));
        cheapestSafe[aCase] = Math.min(cheapestSafe[aCase], cost << EXIT_BITS | index);
    }

    /** {@link Spaces#inQSpace} for all cases at once, in short loops that the JIT makes vector code of. */
    private void weighByInequality(int index, long[] fromPivot, long[] onward) {
        int neighbour = plr.topology().head(exits[index]);
        long metric = plr.topology().metric(exits[index]);
        long toPivot = plr.distances().from(neighbour)[plr.spaces().pivot()];
        plr.distancesByCase(neighbour, onward);
        Distances.lower(lowerBound, onward, metric);
        for (int aCase = 0; aCase < onward.length; aCase++) {
            long unsafe = (toPivot + fromPivot[aCase] - onward[aCase] - 1) | (TOO_FAR - 1 - metric - onward[aCase]);
            onward[aCase] = (onward[aCase] << EXIT_BITS | -(unsafe >>> 63)) & NO_EXIT;
        }
        Distances.lower(cheapestSafe, onward, metric << EXIT_BITS | index);
        for (int own : plr.topology().shared().advertisedBy(neighbour)) {
            int aCase = plr.caseOf(own);
            if (aCase >= 0) {
                admit(index, aCase);
            }
        }
    }

    public boolean has(int aCase) {
        return cost(aCase) < TOO_FAR;
    }

    /** The alternate's place among the exits. */
    public int index(int aCase) {
        return (int) cheapestSafe[aCase] & ((1 << EXIT_BITS) - 1);
    }

    public int exit(int aCase) {
        return exits[index(aCase)];
    }

    public long cost(int aCase) {
        return cheapestSafe[aCase] >> EXIT_BITS;
    }

    /** Whether the alternate is known to be a post-convergence path. If not, it may still be one. */
    boolean isShortest(int aCase) {
        return cost(aCase) == lowerBound[aCase] && has(aCase);
    }

    /** A repair list over each exit, by its {@link #index}. */
    public int[] lists(RepairLists lists) {
        int[] overExit = new int[exits.length];
        for (int index = 0; index < exits.length; index++) {
            overExit[index] = lists.overHop(exits[index]);
        }
        return overExit;
    }
}
