package io.byway.engine.repair;

import io.byway.engine.spf.Topology;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For each case of a failure, the cheapest exit whose neighbour delivers safely. The work is one pass over each
 * neighbour's distances, without a branch on the data, and it settles most cases of most schemes.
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

    /** By case, the least cost over any exit, safe or not. Not kept with a pivot, which every unsafe path passes. */
    private final long[] lowerBound;

    private final int[] destinations;
    private final long[] fromPivot;
    private long cheapestToPivot = TOO_FAR;

    public Alternates(PlrFailure plr, int[] exits) {
        this(plr, exits, null);
    }

    /** With {@code only}, the other cases seem to have no alternate. */
    Alternates(PlrFailure plr, int[] exits, int @Nullable [] only) {
        this.plr = plr;
        this.exits = exits;
        destinations = plr.tree().destinationsVia(plr.hop());
        fromPivot = plr.spaces().fromPivot();
        boolean hasPivot = plr.spaces().hasPivot();
        cheapestSafe = new long[destinations.length];
        lowerBound = new long[hasPivot ? 0 : destinations.length];
        Arrays.fill(cheapestSafe, NO_EXIT);
        Arrays.fill(lowerBound, TOO_FAR);
        for (int index = 0; index < exits.length; index++) {
            int neighbour = plr.topology().head(exits[index]);
            boolean byInequality = hasPivot && plr.topology().transits(neighbour);
            if (byInequality) {
                cheapestToPivot = Math.min(
                        cheapestToPivot, plr.costVia(exits[index], plr.spaces().pivot()));
            }
            if (byInequality && only == null) {
                weighByInequality(index);
            } else {
                for (int i = 0; i < (only == null ? destinations.length : only.length); i++) {
                    weigh(index, only == null ? i : only[i]);
                }
            }
        }
    }

    private void weigh(int index, int aCase) {
        int neighbour = plr.topology().head(exits[index]);
        int destination = destinations[aCase];
        if (plr.spaces().inQSpace(neighbour, destination)) {
            admit(index, aCase);
        }
        if (lowerBound.length > 0 && plr.topology().carries(neighbour, destination)) {
            lowerBound[aCase] = Math.min(lowerBound[aCase], plr.costVia(exits[index], destination));
        }
    }

    private void admit(int index, int aCase) {
        long cost = plr.topology().metric(exits[index])
                + plr.spaces().onward(plr.topology().head(exits[index]), destinations[aCase]);
        cheapestSafe[aCase] = Math.min(cheapestSafe[aCase], cost << EXIT_BITS | index);
    }

    private void weighByInequality(int index) {
        int neighbour = plr.topology().head(exits[index]);
        // A neighbour that hangs on S alone leads nowhere else.
        if (plr.topology().degree(neighbour) > 1) {
            admitLoopFree(
                    index, plr.topology().metric(exits[index]), plr.distances().from(neighbour));
        }
        for (int own : plr.topology().shared().advertisedBy(neighbour)) {
            int aCase = plr.caseOf(own);
            if (aCase >= 0) {
                admit(index, aCase);
            }
        }
    }

    /** {@link Spaces#inQSpace} and {@link #admit} for all cases at once, without a branch on the data. */
    private void admitLoopFree(int index, long metric, long[] onward) {
        long toPivot = onward[plr.spaces().pivot()];
        for (int aCase = 0; aCase < cheapestSafe.length; aCase++) {
            long distance = onward[destinations[aCase]];
            long unsafe = (toPivot + fromPivot[destinations[aCase]] - distance - 1) | (TOO_FAR - 1 - metric - distance);
            long gain = (((metric + distance) << EXIT_BITS | index | unsafe >> 63) & NO_EXIT) - cheapestSafe[aCase];
            cheapestSafe[aCase] += gain & gain >> 63;
        }
    }

    public boolean has(int aCase) {
        return cost(aCase) < TOO_FAR;
    }

    /** The alternate's place among the exits. */
    private int index(int aCase) {
        return (int) cheapestSafe[aCase] & ((1 << EXIT_BITS) - 1);
    }

    public int exit(int aCase) {
        return exits[index(aCase)];
    }

    public long cost(int aCase) {
        return cheapestSafe[aCase] >> EXIT_BITS;
    }

    /** Whether no exit is cheaper, safe or not, so that the alternate is a post-convergence path. If not, it may still be one. */
    boolean isShortest(int aCase) {
        return doubt(aCase) == 0;
    }

    /** 0 if it {@link #isShortest}, and else 1. */
    private int doubt(int aCase) {
        long bound = lowerBound.length > 0 ? lowerBound[aCase] : cheapestToPivot + fromPivot[destinations[aCase]];
        return (int) (((bound - cost(aCase)) | (TOO_FAR - 1 - cost(aCase))) >>> 63);
    }

    /** Those of the cases whose alternate, if any, is not known to be a post-convergence path. */
    public int[] notShortest(int[] cases) {
        int[] found = new int[cases.length];
        int count = 0;
        for (int aCase : cases) {
            found[count] = aCase;
            count += doubt(aCase);
        }
        return count == found.length ? found : Arrays.copyOf(found, count);
    }

    /** Offers each of the cases its alternate, if it has one. */
    public void offerTo(Repairs repairs, int[] cases) {
        int[] overExit = new int[exits.length];
        Arrays.fill(overExit, Topology.NONE);
        for (int aCase : cases) {
            if (has(aCase)) {
                int index = index(aCase);
                if (overExit[index] == Topology.NONE) {
                    overExit[index] = repairs.lists().overHop(exits[index]);
                }
                repairs.offer(aCase, overExit[index], cost(aCase));
            }
        }
    }
}
