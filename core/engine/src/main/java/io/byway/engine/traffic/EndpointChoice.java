package io.byway.engine.traffic;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The tunnels that all the routers around one failure choose by load. They choose together, since their repairs share links. */
public final class EndpointChoice {
    /** By primary hop: each case's first hop and endpoint, side by side. */
    private final Map<Integer, int[]> byHop = new HashMap<>();

    /**
     * @param cheapest gives each case's cheapest tunnel within P-space
     * @param cheapestExtended the same within extended P-space, to improve on the greedy choice; null to keep that
     */
    public EndpointChoice(
            BaseTraffic base, Element element, RepairScheme cheapest, @Nullable RepairScheme cheapestExtended) {
        RepairPhase phase = new RepairPhase(base, element);
        Placement placement = new Placement(phase, element.isRouter() ? FailureScope.ROUTER : FailureScope.LINK);
        double floor = base.channels().mlu(placement.loads());
        new GreedyChoice(placement, base.channels(), cheapest, false).run();
        if (cheapestExtended != null) {
            new GreedyChoice(placement, base.channels(), cheapestExtended, true).run();
            new LocalSearch(base, placement).run(floor);
        }
        for (RepairPhase.Displaced displaced : phase.displaced()) {
            int[] chosen = new int[2 * displaced.rates().length];
            Arrays.fill(chosen, Topology.NONE);
            byHop.put(displaced.hop().hop(), chosen);
        }
        for (Placement.Flow flow : placement.flows()) {
            Tunnel tunnel = flow.tunnel;
            if (tunnel != null) {
                int[] chosen = Objects.requireNonNull(byHop.get(flow.plr.hop()));
                chosen[2 * flow.aCase] = tunnel.firstHop;
                chosen[2 * flow.aCase + 1] = tunnel.endpoint;
            }
        }
    }

    /** Offers the open cases their tunnels. */
    public void offerTo(Repairs repairs) {
        int[] chosen = Objects.requireNonNull(byHop.get(repairs.plr().hop()));
        for (int aCase : repairs.open()) {
            if (chosen[2 * aCase] != Topology.NONE) {
                repairs.offerTunnel(aCase, chosen[2 * aCase], chosen[2 * aCase + 1]);
            }
        }
    }
}
