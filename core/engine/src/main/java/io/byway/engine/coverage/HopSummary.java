package io.byway.engine.coverage;

import io.byway.engine.repair.Repairs;
import java.util.Arrays;
import java.util.BitSet;

/** What is kept of one hop's rows for the figures that need every hop into a link or router. Tables go by their place in the plan. */
public final class HopSummary {
    private static final BitSet NOTHING = new BitSet();

    private final long[] primaryFor;
    private final BitSet[] unprotected;
    private final BitSet[] notViaTargets;

    /** Starts as if every table repaired each of the destinations that the hop is primary for. */
    public HopSummary(int tables, int routers, int[] destinations) {
        unprotected = new BitSet[tables];
        Arrays.fill(unprotected, NOTHING);
        notViaTargets = unprotected.clone();
        primaryFor = new long[words(routers)];
        for (int destination : destinations) {
            primaryFor[destination / Long.SIZE] |= 1L << destination;
        }
    }

    static int words(int routers) {
        return (routers + Long.SIZE - 1) / Long.SIZE;
    }

    /** Takes a table's repairs around its widest failure. */
    public void add(int table, Repairs repairs, boolean withNotViaTargets) {
        unprotected[table] = repairs.unrepaired();
        if (withNotViaTargets) {
            notViaTargets[table] = NotViaAddresses.targets(repairs, aCase -> true);
        }
    }

    /** Whether each of the tables has a repair for every destination, other than a lost router if there is one. */
    boolean repairsAllBut(int lost, int[] tables) {
        for (int table : tables) {
            if (!holdsAtMost(unprotected[table], lost)) {
                return false;
            }
        }
        return true;
    }

    /** Whether the hop is primary for any destination, other than a lost router if there is one. */
    boolean leadsBeyond(int lost) {
        return !holdsAtMost(BitSet.valueOf(primaryFor), lost);
    }

    private static boolean holdsAtMost(BitSet routers, int one) {
        return routers.isEmpty() || (routers.nextSetBit(0) == one && routers.length() == one + 1);
    }

    /** The hop's destinations, as bits. Callers do not modify the array. */
    long[] primaryFor() {
        return primaryFor;
    }

    /** The destinations that the table has no repair for. Callers do not modify the set. */
    BitSet unprotected(int table) {
        return unprotected[table];
    }

    /** Callers do not modify the set. */
    public BitSet notViaTargets(int table) {
        return notViaTargets[table];
    }
}
