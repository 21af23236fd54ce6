package io.byway.engine.coverage;

import io.byway.engine.repair.Repairs;
import java.util.Arrays;
import java.util.BitSet;

/** What is kept of one hop's rows for the figures that need every hop into a link or router. Tables go by their place in the plan. */
public final class HopSummary {
    private static final BitSet NOTHING = new BitSet();

    private final BitSet[] unprotected;
    private final BitSet[] notViaTargets;

    /** Starts as if every table repaired every case. */
    public HopSummary(int tables) {
        unprotected = new BitSet[tables];
        Arrays.fill(unprotected, NOTHING);
        notViaTargets = unprotected.clone();
    }

    /** Takes a table's repairs around its widest failure. */
    public void add(int table, Repairs repairs, boolean withNotViaTargets) {
        unprotected[table] = repairs.unrepaired();
        if (withNotViaTargets) {
            notViaTargets[table] = NotViaAddresses.targets(repairs, aCase -> true);
        }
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
