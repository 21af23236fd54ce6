package io.byway.engine.traffic;

import io.byway.engine.spf.Topology;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Forwards traffic along the pre-failure shortest paths, visiting only the routers on its way. Rates may be negative. */
final class EcmpForwarder {
    /** Told how much passes each router. */
    interface Observer {
        void passes(int router, double rate);
    }

    private final BaseTraffic base;
    private final Topology topology;
    private final LoadDelta delta;
    private final double[] waiting;

    /** The ranks of the routers at which traffic waits. */
    private final BitSet queued;

    EcmpForwarder(BaseTraffic base) {
        this.base = base;
        topology = base.distances().topology();
        delta = new LoadDelta(base.channels());
        waiting = new double[topology.routers()];
        queued = new BitSet(topology.routers());
    }

    /** The load of all that was sent since it was last cleared. */
    LoadDelta delta() {
        return delta;
    }

    void send(int from, int to, double rate) {
        NextHops toward = base.nextHops(to);
        int at = from;
        while (toward.count(at) == 1) {
            delta.addHop(toward.hop(at, 0), rate);
            at = topology.head(toward.hop(at, 0));
        }
        if (at != to) {
            inject(toward, at, rate);
            drain(toward);
        }
    }

    /** Takes every demand toward the router off the network. */
    void withdrawAllTo(int destination) {
        NextHops toward = base.nextHops(destination);
        for (int source = 0; source < waiting.length; source++) {
            if (base.offered(source, destination) > 0) {
                inject(toward, source, -base.offered(source, destination));
            }
        }
        drain(toward);
    }

    /** Sends over given hops, as {@link PostConvergence#hopsBetween} orders them, splitting evenly at each router. */
    void sendAlong(int[] hops, double rate) {
        Map<Integer, Double> arrived = new HashMap<>(Map.of(topology.tail(hops[0]), rate));
        for (int first = 0, end = 0; first < hops.length; first = end) {
            int at = topology.tail(hops[first]);
            while (end < hops.length && topology.tail(hops[end]) == at) {
                end++;
            }
            double share = arrived.getOrDefault(at, 0.0) / (end - first);
            for (int i = first; i < end; i++) {
                delta.addHop(hops[i], share);
                arrived.merge(topology.head(hops[i]), share, Double::sum);
            }
        }
    }

    /** Leaves traffic at a router for {@link #drain}. */
    void inject(NextHops toward, int router, double rate) {
        if (toward.count(router) > 0) {
            queued.set(toward.rank(router));
            waiting[router] += rate;
        }
    }

    void drain(NextHops toward) {
        drain(toward, (router, rate) -> {});
    }

    void drain(NextHops toward, Observer observer) {
        for (int rank = queued.length() - 1; rank > 0; rank = queued.previousSetBit(rank - 1)) {
            int at = toward.ofRank(rank);
            observer.passes(at, waiting[at]);
            double share = waiting[at] / toward.count(at);
            waiting[at] = 0;
            for (int i = 0; i < toward.count(at); i++) {
                delta.addHop(toward.hop(at, i), share);
                inject(toward, topology.head(toward.hop(at, i)), share);
            }
        }
        queued.clear();
    }
}
