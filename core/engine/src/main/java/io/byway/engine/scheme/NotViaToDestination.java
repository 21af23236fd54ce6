package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import java.util.List;
import java.util.Set;

/**
 * A not-via tunnel to the destination itself (Luo, 2013, §III.C): never a detour, but an address for each failure and
 * destination.
 *
 * <p>Holds for any metrics. O(m log n), for the post-convergence paths.
 */
public final class NotViaToDestination implements RepairScheme {
    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS, Trait.NOT_VIA);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        int[] open = repairs.open();
        try (NotViaTunnels tunnels = new NotViaTunnels(repairs, open)) {
            for (int aCase : open) {
                tunnels.offerToDestination(aCase);
            }
        }
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        return List.of(
                NotViaTunnels.explain(inquiry, inquiry.plr().detours().all().ends(inquiry.destination())[0]));
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        NotViaTunnels.countSpfWork(plr, work);
    }
}
