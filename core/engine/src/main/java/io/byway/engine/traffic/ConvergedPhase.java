package io.byway.engine.traffic;

import io.byway.engine.spf.Element;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Reconvergence;
import io.byway.engine.spf.Topology;

/** The loads once the IGP has converged around a failure. Demands that have no path left are gone. */
public final class ConvergedPhase {
    private final BaseTraffic base;
    private final Topology topology;
    private final EcmpForwarder forwarder;

    private ConvergedPhase(BaseTraffic base) {
        this.base = base;
        topology = base.distances().topology();
        forwarder = new EcmpForwarder(base);
    }

    /** Bits per second on each channel. Only the destinations whose traffic met the failure are routed again. */
    public static double[] loads(BaseTraffic base, Element element) {
        return new ConvergedPhase(base).reroute(element.failure(base.distances()));
    }

    private double[] reroute(Failure failure) {
        if (failure.router() != Topology.NONE) {
            forwarder.withdrawAllTo(failure.router());
        }
        int[] entries = failure.entries();
        Reconvergence paths = new Reconvergence(base.distances());
        double[] waiting = new double[topology.routers()];
        for (int destination = 0; destination < waiting.length; destination++) {
            if (failure.router() == Topology.NONE
                    ? carriesTraffic(entries, destination)
                    : base.passing(failure.router(), destination) > 0) {
                paths.compute(failure, destination);
                reroute(paths, destination, waiting);
            }
        }
        return forwarder.delta().moveInto(base.loads());
    }

    private boolean carriesTraffic(int[] hops, int destination) {
        for (int hop : hops) {
            if (base.passing(topology.tail(hop), destination) > 0
                    && base.distances().isPrimary(hop, destination)) {
                return true;
            }
        }
        return false;
    }

    /** Only upstream routers send to upstream routers, so their traffic can be lifted off and put down again alone. */
    private void reroute(Reconvergence paths, int destination, double[] waiting) {
        NextHops toward = base.nextHops(destination);
        for (int i = 0; i < paths.upstream().size(); i++) {
            int router = paths.upstream().get(i);
            waiting[router] = base.offered(router, destination);
            for (int k = 0; k < toward.count(router); k++) {
                int hop = toward.hop(router, k);
                double share = base.passing(router, destination) / toward.count(router);
                forwarder.delta().addHop(hop, -share);
                if (!paths.isUpstream(topology.head(hop))) {
                    forwarder.inject(toward, topology.head(hop), -share);
                }
            }
        }
        IntList nextHops = new IntList();
        for (int i = paths.settled().size() - 1; i >= 0; i--) {
            int router = paths.settled().get(i);
            nextHops.truncate(0);
            for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
                if (paths.isNextHop(hop)) {
                    nextHops.add(hop);
                }
            }
            double share = waiting[router] / nextHops.size();
            for (int k = 0; k < nextHops.size(); k++) {
                int next = topology.head(nextHops.get(k));
                forwarder.delta().addHop(nextHops.get(k), share);
                if (paths.isUpstream(next)) {
                    waiting[next] += share;
                } else {
                    forwarder.inject(toward, next, share);
                }
            }
        }
        forwarder.drain(toward);
    }
}
