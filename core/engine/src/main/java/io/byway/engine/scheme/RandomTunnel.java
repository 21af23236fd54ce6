package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * FRR-R (Ho et al., 2008): for each destination, an endpoint drawn evenly from P-space and its Q-space.
 *
 * <p>Holds for any metrics. O(n) for each case at worst.
 */
public final class RandomTunnel implements RepairScheme {
    private static final int BLIND_DRAWS = 16;
    private static final CheapestTunnel SAME_CANDIDATES = new CheapestTunnel(false);

    private final long seed;

    public RandomTunnel(SchemeContext context) {
        seed = new SplittableRandom(context.seed()).nextLong();
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS, Trait.RANDOM);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        IntList pSpace = new IntList();
        for (int router = 0; router < plr.topology().routers(); router++) {
            if (plr.spaces().pSpaceHop(router) != Topology.NONE) {
                pSpace.add(router);
            }
        }
        if (pSpace.size() == 0) {
            return;
        }
        for (int aCase : repairs.open()) {
            int destination = plr.destination(aCase);
            // Seeded by the case, so that the draw does not depend on what else is computed, or where.
            SplittableRandom random = new SplittableRandom(seed ^ ((long) plr.hop() << 32 | destination));
            int endpoint = draw(pSpace, plr.spaces().qSpace(destination), random);
            if (endpoint != Topology.NONE) {
                repairs.offerTunnel(aCase, plr.spaces().pSpaceHop(endpoint), endpoint);
            }
        }
    }

    private static int draw(IntList pSpace, IntPredicate qSpace, SplittableRandom random) {
        for (int i = 0; i < BLIND_DRAWS; i++) {
            int router = pSpace.get(random.nextInt(pSpace.size()));
            if (qSpace.test(router)) {
                return router;
            }
        }
        IntList both = new IntList();
        for (int i = 0; i < pSpace.size(); i++) {
            if (qSpace.test(pSpace.get(i))) {
                both.add(pSpace.get(i));
            }
        }
        return both.size() == 0 ? Topology.NONE : both.get(random.nextInt(both.size()));
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        return SAME_CANDIDATES.explain(inquiry);
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        SAME_CANDIDATES.countSpfWork(plr, work);
    }
}
