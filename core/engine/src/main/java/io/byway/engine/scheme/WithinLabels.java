package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.Refusal;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A scheme on routers that can push only so many labels, and only those for which there are SIDs. A repair that does not
 * fit is refused; for a scheme of segment lists, {@link ShortStackSearch} then looks for another that does.
 *
 * <p>A scheme of tunnels is held only to the limit, since LDP may signal its tunnels where segment routing cannot.
 */
public final class WithinLabels implements RepairScheme {
    private final RepairScheme scheme;
    private final Labels labels;
    private final IntUnaryOperator limitOfHop;
    private final boolean needsSids;

    /** {@code limitOfHop} gives the limit on the repairs of a primary hop, or {@link Labels#UNLIMITED}. */
    public WithinLabels(RepairScheme scheme, Labels labels, IntUnaryOperator limitOfHop) {
        this.scheme = scheme;
        this.labels = labels;
        this.limitOfHop = limitOfHop;
        needsSids = scheme.traits().contains(Trait.SEGMENT_LISTS);
    }

    /** The scheme under each router's own limit, if the context asks for that. */
    public static RepairScheme of(RepairScheme scheme, SchemeContext context) {
        Labels labels = context.labels();
        return labels == null || !context.withinLabels() ? scheme : new WithinLabels(scheme, labels, labels::limitAt);
    }

    @Override
    public Set<Trait> traits() {
        return scheme.traits().stream().filter(trait -> trait != Trait.COMPLETE).collect(Collectors.toSet());
    }

    @Override
    public @Nullable RepairScheme aroundRouterAndLan() {
        RepairScheme preferred = scheme.aroundRouterAndLan();
        return preferred == null ? null : new WithinLabels(preferred, labels, limitOfHop);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        int[] open = repairs.open();
        scheme.repair(plr, repairs);
        int limit = limitOfHop.applyAsInt(plr.hop());
        if (limit == Labels.UNLIMITED && !(needsSids && labels.known())) {
            return;
        }
        IntList refused = new IntList();
        for (int aCase : open) {
            Refusal refusal = refusal(repairs, aCase, limit);
            if (refusal != null) {
                repairs.refuse(aCase, refusal);
                refused.add(aCase);
            }
        }
        if (needsSids && refused.size() > 0) {
            new ShortStackSearch(repairs, labels, limit).repair(refused.toArray());
        }
    }

    private @Nullable Refusal refusal(Repairs repairs, int aCase, int limit) {
        RepairLists lists = repairs.lists();
        if (!repairs.has(aCase) || lists.segments(repairs.list(aCase)) == 0) {
            return null;
        }
        int destination = repairs.plr().destination(aCase);
        if (needsSids && !labels.canLabel(lists, repairs.list(aCase), destination)) {
            return Refusal.NO_LABELS;
        }
        return labels.depth(lists, repairs.list(aCase), destination) > limit ? Refusal.TOO_MANY_LABELS : null;
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        int aCase = inquiry.aCase();
        int limit = limitOfHop.applyAsInt(inquiry.plr().hop());
        Repairs free = Repairs.of(scheme, inquiry.plr());
        List<Candidate> candidates = new ArrayList<>(scheme.explain(inquiry.about(free)));
        Refusal refusal = refusal(free, aCase, limit);
        if (refusal != null) {
            String why = refusal == Refusal.NO_LABELS
                    ? "the repair cannot be labelled: a SID is missing, or a router on the way could not read it"
                    : "the repair needs " + labels.depth(free.lists(), free.list(aCase), inquiry.destination())
                            + " labels, and " + inquiry.name(inquiry.plr().source()) + " may push " + limit;
            candidates.forEach(candidate -> candidate.state(false, why));
            if (inquiry.isRepaired()) {
                candidates.add(inquiry.repairList().state(true, "of the stacks that fit, it is among the shortest"));
            }
        }
        return candidates;
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        scheme.countSpfWork(plr, work);
    }
}
