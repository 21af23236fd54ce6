package io.byway.engine.traffic;

import io.byway.engine.repair.FailureScope;
import io.byway.engine.repair.PlrFailure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The displaced flows of one failure, the tunnel that each has been given so far, and the loads that result. */
final class Placement {
    /** The traffic of one case. */
    static final class Flow {
        final PlrFailure plr;
        final int aCase;
        final int destination;
        final double rate;

        @Nullable
        Tunnel tunnel;

        Flow(PlrFailure plr, int aCase, double rate) {
            this.plr = plr;
            this.aCase = aCase;
            this.rate = rate;
            destination = plr.destination(aCase);
        }
    }

    private final EcmpForwarder forwarder;
    private final List<Flow> flows = new ArrayList<>();
    private final Map<PlrFailure, Tunnel[][]> withinPSpace = new HashMap<>();
    private final Map<PlrFailure, Tunnel[][]> withinExtendedPSpace = new HashMap<>();
    private final double[] loads;

    Placement(RepairPhase phase, FailureScope scope) {
        forwarder = phase.forwarder();
        loads = phase.undisturbed();
        for (RepairPhase.Displaced displaced : phase.displaced()) {
            PlrFailure plr = displaced.hop().failure(scope);
            for (int aCase : plr.repairable()) {
                flows.add(new Flow(plr, aCase, displaced.rates()[aCase]));
            }
        }
        // Rates that differ only by rounding keep their order.
        flows.sort(Comparator.comparingDouble(flow -> -(float) flow.rate));
    }

    /** Largest first. */
    List<Flow> flows() {
        return flows;
    }

    double[] loads() {
        return loads;
    }

    Tunnel tunnel(PlrFailure plr, int firstHop, int endpoint) {
        return new Tunnel(plr, firstHop, endpoint, forwarder);
    }

    /** Every safe tunnel to the endpoint: over S's primary hops, or over all its exits. */
    Tunnel[] tunnelsTo(PlrFailure plr, int endpoint, boolean extended) {
        Tunnel[][] known = (extended ? withinExtendedPSpace : withinPSpace)
                .computeIfAbsent(plr, key -> new Tunnel[key.topology().routers()][]);
        if (known[endpoint] == null) {
            List<Tunnel> safe = new ArrayList<>();
            for (int exit : plr.exits()) {
                if ((extended || plr.tree().isPrimary(exit, endpoint))
                        && plr.spaces().inExtendedPSpace(exit, endpoint)
                        && !returnsToSource(plr, exit, endpoint)) {
                    safe.add(tunnel(plr, exit, endpoint));
                }
            }
            known[endpoint] = safe.toArray(Tunnel[]::new);
        }
        return known[endpoint];
    }

    private static boolean returnsToSource(PlrFailure plr, int exit, int endpoint) {
        return plr.topology().transits(plr.source())
                && plr.costVia(exit, endpoint)
                        == plr.costVia(exit, plr.source()) + plr.tree().distance(endpoint);
    }

    /** What the flow would load on its way through the tunnel and on to its destination; valid until the next call. */
    LoadDelta delta(Flow flow, Tunnel tunnel) {
        LoadDelta delta = forwarder.delta();
        delta.clear();
        for (int i = 0; i < tunnel.channels.length; i++) {
            delta.add(tunnel.channels[i], tunnel.shares[i] * flow.rate);
        }
        forwarder.send(tunnel.endpoint, flow.destination, flow.rate);
        return delta;
    }

    /** Adds the flow's load, and returns it as {@link #delta} does. */
    LoadDelta put(Flow flow, Tunnel tunnel) {
        flow.tunnel = tunnel;
        LoadDelta delta = delta(flow, tunnel);
        delta.addTo(loads, 1);
        return delta;
    }

    /** Takes the flow's load off its tunnel, and returns it as {@link #delta} does. */
    LoadDelta lift(Flow flow) {
        LoadDelta delta = delta(flow, Objects.requireNonNull(flow.tunnel));
        delta.addTo(loads, -1);
        return delta;
    }
}
