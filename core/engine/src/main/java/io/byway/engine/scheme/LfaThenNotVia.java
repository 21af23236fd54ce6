package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import java.util.List;
import java.util.Set;

/** A loop-free alternate where there is one, and else {@link NotVia}, whose preconditions and complexity it has (RFC 6981). */
public final class LfaThenNotVia extends LfaFirst {
    private final NotVia notVia = new NotVia();

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS, Trait.NOT_VIA, Trait.SPREADS_OVER_PRIMARIES);
    }

    @Override
    void repairRest(PlrFailure plr, Repairs repairs) {
        notVia.repair(plr, repairs);
    }

    @Override
    List<Candidate> explainRest(Inquiry inquiry) {
        return notVia.explain(inquiry);
    }

    @Override
    void countSpfWorkOfRest(PlrFailure plr, SpfWork work) {
        notVia.countSpfWork(plr, work);
    }
}
