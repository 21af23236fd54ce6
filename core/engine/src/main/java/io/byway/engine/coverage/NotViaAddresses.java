package io.byway.engine.coverage;

import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.Reconvergence;
import java.util.BitSet;
import java.util.function.IntPredicate;

/**
 * Counts not-via addresses: one per failure and tunnel end. With aggregation (Li et al., 2007, as Luo, 2013, §II.B
 * describes it) a router needs an entry only where its next hops differ from those to the end's ordinary address.
 */
public final class NotViaAddresses {
    private final Reconvergence paths;

    public NotViaAddresses(Distances distances) {
        paths = new Reconvergence(distances);
    }

    /** The ends of the not-via tunnels that the chosen cases use. */
    public static BitSet targets(Repairs repairs, IntPredicate chosen) {
        BitSet targets = new BitSet();
        for (int aCase = 0; aCase < repairs.plr().cases(); aCase++) {
            if (repairs.has(aCase)
                    && chosen.test(aCase)
                    && repairs.lists().step(repairs.list(aCase)) == RepairLists.Step.NOT_VIA) {
                targets.set(repairs.lists().end(repairs.list(aCase)));
            }
        }
        return targets;
    }

    public void count(Failure failure, BitSet targets, Tally tally) {
        for (int target = targets.nextSetBit(0); target >= 0; target = targets.nextSetBit(target + 1)) {
            paths.compute(failure, target);
            tally.addresses++;
            tally.aggregatedEntries += paths.routersWithNewNextHops();
        }
    }
}
