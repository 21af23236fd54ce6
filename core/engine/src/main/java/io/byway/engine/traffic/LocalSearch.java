package io.byway.engine.traffic;

import io.byway.engine.spf.IntList;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;

/**
 * Lowers the MLU of a placement by moving one flow at a time, and never returns a worse one.
 *
 * <p>The MLU itself is flat wherever two channels tie, so moves are judged by a sum of steep powers of the utilisations,
 * which grows steeper from round to round. That sum is convex, so its slope gives a lower bound that rules most tunnels
 * out without tracing them.
 */
final class LocalSearch {
    /** Round by round, the power is 2 to this. */
    private static final int[] SQUARINGS = {3, 3, 4, 4, 5, 6, 7, 9};

    /** Endpoints weighed per round, which bounds the time that a failure takes. */
    private static final int EFFORT = 20_000;

    private final BaseTraffic base;
    private final Topology topology;
    private final Channels channels;
    private final Placement placement;
    private final double[] loads;
    private final List<Placement.Flow> flows;
    private final double[] onwardSlope;
    private final StampedIntSet priced;
    private int squarings;
    private double scale;

    LocalSearch(BaseTraffic base, Placement placement) {
        this.base = base;
        this.placement = placement;
        topology = base.distances().topology();
        channels = base.channels();
        loads = placement.loads();
        flows = placement.flows().stream()
                .filter(flow -> flow.tunnel != null && flow.rate > 0)
                .toList();
        onwardSlope = new double[topology.routers()];
        priced = new StampedIntSet(topology.routers());
    }

    /** Stops early at {@code floor}, the MLU of the traffic that cannot be moved. */
    void run(double floor) {
        double least = channels.mlu(loads);
        List<Tunnel> best = tunnels();
        for (int round = 0; round < SQUARINGS.length && least > floor * (1 + 1e-9); round++) {
            squarings = SQUARINGS[round];
            scale = 1 / channels.mlu(loads);
            moveHotFlows();
            if (channels.mlu(loads) < least * (1 - 1e-9)) {
                least = channels.mlu(loads);
                best = tunnels();
            }
        }
        for (int i = 0; i < flows.size(); i++) {
            flows.get(i).tunnel = best.get(i);
        }
    }

    private List<Tunnel> tunnels() {
        return flows.stream().map(flow -> Objects.requireNonNull(flow.tunnel)).toList();
    }

    private void moveHotFlows() {
        int moves = Math.max(16, EFFORT / topology.routers());
        for (int i = 0; i < flows.size() && moves > 0; i++) {
            Placement.Flow flow = flows.get(i);
            Tunnel current = Objects.requireNonNull(flow.tunnel);
            if (isHot(placement.delta(flow, current))) {
                moves--;
                placement.put(flow, bestTunnel(flow, current, penaltyOf(placement.lift(flow))));
            }
        }
    }

    private boolean isHot(LoadDelta delta) {
        for (int i = 0; i < delta.size(); i++) {
            if (penalty(delta.channel(i), 0) > 0.05) {
                return true;
            }
        }
        return false;
    }

    private Tunnel bestTunnel(Placement.Flow flow, Tunnel current, double currentPenalty) {
        Tunnel best = current;
        double toBeat = currentPenalty * (1 - 1e-3);
        NextHops toward = base.nextHops(flow.destination);
        priced.clear();
        IntPredicate qSpace = flow.plr.spaces().qSpace(flow.destination);
        for (int endpoint = 0; endpoint < topology.routers(); endpoint++) {
            if (!qSpace.test(endpoint)) {
                continue;
            }
            double onward = flow.rate * onwardSlope(toward, endpoint);
            if (onward >= toBeat) {
                continue;
            }
            for (Tunnel tunnel : placement.tunnelsTo(flow.plr, endpoint, true)) {
                double bound = onward;
                for (int i = 0; i < tunnel.channels.length && bound < toBeat; i++) {
                    bound += increase(tunnel.channels[i], tunnel.shares[i] * flow.rate);
                }
                double penalty = bound < toBeat ? penaltyOf(placement.delta(flow, tunnel)) : bound;
                if (penalty < toBeat) {
                    best = tunnel;
                    toBeat = penalty * (1 - 1e-3);
                }
            }
        }
        return best;
    }

    /** The penalty per bit of a very small flow from the router to the destination. */
    private double onwardSlope(NextHops toward, int router) {
        if (priced.add(router)) {
            IntList path = new IntList();
            path.add(router);
            // Depth first without recursion, as paths can be thousands of routers long.
            while (path.size() > 0) {
                int at = path.get(path.size() - 1);
                int next = unpricedNextHop(toward, at);
                if (next != Topology.NONE) {
                    path.add(next);
                    continue;
                }
                double sum = 0;
                for (int i = 0; i < toward.count(at); i++) {
                    sum += slope(channels.sending(toward.hop(at, i))) + onwardSlope[topology.head(toward.hop(at, i))];
                }
                onwardSlope[at] = sum / Math.max(1, toward.count(at));
                path.truncate(path.size() - 1);
            }
        }
        return onwardSlope[router];
    }

    private int unpricedNextHop(NextHops toward, int router) {
        for (int i = 0; i < toward.count(router); i++) {
            if (priced.add(topology.head(toward.hop(router, i)))) {
                return topology.head(toward.hop(router, i));
            }
        }
        return Topology.NONE;
    }

    private double slope(int channel) {
        return loads[channel] > 0 ? penalty(channel, 0) * (1 << squarings) / loads[channel] : 0;
    }

    private double penaltyOf(LoadDelta delta) {
        double sum = 0;
        for (int i = 0; i < delta.size(); i++) {
            sum += increase(delta.channel(i), delta.load(i));
        }
        return sum;
    }

    private double increase(int channel, double extra) {
        return penalty(channel, extra) - penalty(channel, 0);
    }

    private double penalty(int channel, double extra) {
        double value = scale * channels.utilisation(channel, loads[channel] + extra);
        for (int i = 0; i < squarings; i++) {
            // Subnormal numbers are slow, and add nothing.
            value = value < 1e-30 ? 0 : value * value;
        }
        return value;
    }
}
