package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import java.util.List;
import java.util.stream.Stream;

/** The schemes that take a loop-free alternate where there is one, and have a way of their own for the rest. */
abstract class LfaFirst implements RepairScheme {
    abstract void repairRest(PlrFailure plr, Repairs repairs);

    abstract List<Candidate> explainRest(Inquiry inquiry);

    abstract void countSpfWorkOfRest(PlrFailure plr, SpfWork work);

    @Override
    public RepairScheme aroundRouterAndLan() {
        return Lfa.INSTANCE;
    }

    @Override
    public final void repair(PlrFailure plr, Repairs repairs) {
        Lfa.INSTANCE.repair(plr, repairs);
        repairRest(plr, repairs);
    }

    @Override
    public final List<Candidate> explain(Inquiry inquiry) {
        List<Candidate> neighbours = Lfa.INSTANCE.explain(inquiry);
        return neighbours.stream().anyMatch(Candidate::admitted)
                ? neighbours
                : Stream.concat(neighbours.stream(), explainRest(inquiry).stream())
                        .toList();
    }

    @Override
    public final void countSpfWork(PlrFailure plr, SpfWork work) {
        Lfa.INSTANCE.countSpfWork(plr, work);
        if (Repairs.of(Lfa.INSTANCE, plr).open().length > 0) {
            countSpfWorkOfRest(plr, work);
        }
    }
}
