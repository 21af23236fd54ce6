package io.byway.engine.repair;

import io.byway.engine.spf.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * A table's rows for one primary hop: repairs around the wider failure (the next hop, or its risk groups), and around
 * the link alone for the rest. Under link protection the two are the same.
 */
public record HopRepairs(Repairs wide, Repairs link) {
    public int cases() {
        return wide.plr().cases();
    }

    /** Where the case's repair is, if it has one. */
    public Repairs holding(int aCase) {
        return wide.has(aCase) ? wide : link;
    }

    /** The searches that the case went through, widest first, up to the one that repaired it. */
    public List<Repairs> tried(int aCase) {
        if (endsAtLostRouter(aCase) || wide == link) {
            return List.of(link);
        }
        return wide.has(aCase) ? List.of(wide) : List.of(wide, link);
    }

    /** The cases that are repaired around the link alone. */
    public int[] fallenBack() {
        IntList cases = new IntList();
        for (int aCase = 0; aCase < cases() && link != wide; aCase++) {
            if (!wide.has(aCase) && link.has(aCase)) {
                cases.add(aCase);
            }
        }
        return cases.toArray();
    }

    /** Whether the case has all the protection that was asked for. Where D = E, link protection is all there is. */
    public boolean isProtected(int aCase) {
        return wide.has(aCase) || (endsAtLostRouter(aCase) && link.has(aCase));
    }

    /** Whether any scheme could protect the case in full. */
    public boolean isProtectable(int aCase) {
        return canRepair(endsAtLostRouter(aCase) ? link : wide, aCase);
    }

    /** Whether no scheme could give the case any repair. */
    public boolean isDisconnected(int aCase) {
        return !canRepair(link, aCase) && !canRepair(wide, aCase);
    }

    private boolean endsAtLostRouter(int aCase) {
        return wide.plr().destination(aCase) == wide.plr().failure().router();
    }

    private static boolean canRepair(Repairs repairs, int aCase) {
        int[] repairable = repairs.plr().repairable();
        return repairable.length == repairs.plr().cases() || Arrays.binarySearch(repairable, aCase) >= 0;
    }
}
