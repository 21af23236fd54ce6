package io.byway.engine.traffic;

import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/** FRR-G (Ho et al., 2008, §4.2.2): largest flow first, each to the endpoint that gives the least MLU, then the cheapest. */
final class GreedyChoice {
    private static final double TIE = 1e-12;

    private final Placement placement;
    private final Channels channels;
    private final RepairScheme cheapestTunnels;
    private final boolean extended;
    private final Map<PlrFailure, Repairs> cheapest = new HashMap<>();
    private double mlu;

    GreedyChoice(Placement placement, Channels channels, RepairScheme cheapestTunnels, boolean extended) {
        this.cheapestTunnels = cheapestTunnels;
        this.placement = placement;
        this.channels = channels;
        this.extended = extended;
        mlu = channels.mlu(placement.loads());
    }

    /** Places every flow that has no tunnel yet and can have one. */
    void run() {
        for (Placement.Flow flow : placement.flows()) {
            if (flow.tunnel != null) {
                continue;
            }
            Repairs repairs = cheapest.computeIfAbsent(flow.plr, plr -> Repairs.of(cheapestTunnels, plr));
            if (repairs.has(flow.aCase)) {
                int list = repairs.list(flow.aCase);
                place(
                        flow,
                        placement.tunnel(
                                flow.plr,
                                repairs.lists().firstHop(list),
                                repairs.lists().end(list)),
                        repairs.cost(flow.aCase));
            }
        }
    }

    private void place(Placement.Flow flow, Tunnel cheapestTunnel, long cheapestCost) {
        Tunnel best = cheapestTunnel;
        long bestCost = cheapestCost;
        double least = mluWith(flow, best);
        // Nothing beats the cheapest tunnel if it leaves the MLU as it is, and most do.
        int endpoints = least > mlu + TIE ? flow.plr.topology().routers() : 0;
        long[] onward = flow.plr.distances().to(flow.destination);
        IntPredicate qSpace = flow.plr.spaces().qSpace(flow.destination);
        for (int endpoint = 0; endpoint < endpoints; endpoint++) {
            if (!qSpace.test(endpoint)) {
                continue;
            }
            for (Tunnel tunnel : placement.tunnelsTo(flow.plr, endpoint, extended)) {
                long cost = tunnel.cost + onward[endpoint];
                double toBeat = cost < bestCost ? least + TIE : least - TIE;
                if (mluInside(flow, tunnel) < toBeat) {
                    double result = mluWith(flow, tunnel);
                    if (result < toBeat) {
                        best = tunnel;
                        bestCost = cost;
                        least = result;
                    }
                }
            }
        }
        placement.put(flow, best);
        mlu = least;
    }

    /** A quick lower bound on {@link #mluWith}, from the tunnel alone. */
    private double mluInside(Placement.Flow flow, Tunnel tunnel) {
        double most = mlu;
        for (int i = 0; i < tunnel.channels.length; i++) {
            most = raised(most, tunnel.channels[i], tunnel.shares[i] * flow.rate);
        }
        return most;
    }

    private double mluWith(Placement.Flow flow, Tunnel tunnel) {
        LoadDelta delta = placement.delta(flow, tunnel);
        double most = mlu;
        for (int i = 0; i < delta.size(); i++) {
            most = raised(most, delta.channel(i), delta.load(i));
        }
        return most;
    }

    private double raised(double most, int channel, double extra) {
        double utilisation = channels.utilisation(channel, placement.loads()[channel] + extra);
        return utilisation > most ? utilisation : most;
    }
}
