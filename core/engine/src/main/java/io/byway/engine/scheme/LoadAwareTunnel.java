package io.byway.engine.scheme;

import io.byway.engine.repair.Candidate;
import io.byway.engine.repair.Inquiry;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.repair.SpfWork;
import io.byway.engine.spf.Element;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.EndpointChoice;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tunnel endpoints chosen by load: FRR-G (Ho et al., 2008), or with {@code improved}, that choice widened to extended
 * P-space and bettered by local search. Without demands and capacities, it takes the cheapest endpoint.
 *
 * <p>Holds for any metrics. For each case it traces up to n tunnels, each in O(m).
 */
public final class LoadAwareTunnel implements RepairScheme {
    private static final CheapestTunnel IN_P_SPACE = new CheapestTunnel(false);

    private final @Nullable BaseTraffic traffic;
    private final CheapestTunnel cheapest;
    private final Map<Element, EndpointChoice> choices = new ConcurrentHashMap<>();

    public LoadAwareTunnel(SchemeContext context, boolean improved) {
        traffic = context.traffic();
        cheapest = new CheapestTunnel(improved);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.TUNNELS, Trait.USES_LOADS);
    }

    @Override
    public void repair(PlrFailure plr, Repairs repairs) {
        BaseTraffic base = traffic;
        if (base == null) {
            cheapest.repair(plr, repairs);
            return;
        }
        choices.computeIfAbsent(
                        plr.element(),
                        element -> new EndpointChoice(base, element, IN_P_SPACE, cheapest.extended() ? cheapest : null))
                .offerTo(repairs);
    }

    @Override
    public List<Candidate> explain(Inquiry inquiry) {
        return cheapest.explain(inquiry);
    }

    @Override
    public void countSpfWork(PlrFailure plr, SpfWork work) {
        cheapest.countSpfWork(plr, work);
    }
}
