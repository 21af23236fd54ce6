package io.byway.engine.traffic;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import io.byway.model.Demand;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The demands as they flow with nothing failed. Each router splits evenly over its primary hops. */
public final class BaseTraffic {
    private static final double[] NOTHING = {};

    private final Distances distances;
    private final Topology topology;
    private final Channels channels;
    private final AtomicReferenceArray<NextHops> nextHops;
    private final double[][] offered;
    private final double[][] passing;
    private final double[] loads;
    private double unroutable;

    public BaseTraffic(Distances distances, List<Demand> demands) {
        this(distances, matrix(distances.topology(), demands), 0);
    }

    private BaseTraffic(Distances distances, double[][] offered, double unroutable) {
        this.distances = distances;
        this.offered = offered;
        this.unroutable = unroutable;
        topology = distances.topology();
        channels = new Channels(topology);
        nextHops = new AtomicReferenceArray<>(topology.routers());
        passing = new double[topology.routers()][];
        Arrays.fill(passing, NOTHING);
        EcmpForwarder forwarder = new EcmpForwarder(this);
        for (int destination = 0; destination < offered.length; destination++) {
            if (attractsTraffic(destination)) {
                route(destination, forwarder);
            }
        }
        loads = new double[channels.size()];
        forwarder.delta().addTo(loads, 1);
    }

    /** The same demands in a topology that differs only in its metrics. */
    public BaseTraffic over(Distances other) {
        return new BaseTraffic(
                other, Arrays.stream(offered).map(double[]::clone).toArray(double[][]::new), unroutable);
    }

    /** By destination, then source. */
    private static double[][] matrix(Topology topology, List<Demand> demands) {
        double[][] offered = new double[topology.routers()][];
        Arrays.fill(offered, NOTHING);
        for (Demand demand : demands) {
            int from = topology.router(demand.from());
            int to = topology.router(demand.to());
            if (from != to && demand.rate() > 0) {
                if (offered[to].length == 0) {
                    offered[to] = new double[offered.length];
                }
                offered[to][from] += demand.rate();
            }
        }
        return offered;
    }

    private void route(int destination, EcmpForwarder forwarder) {
        NextHops toward = nextHops(destination);
        for (int source = 0; source < offered.length; source++) {
            if (toward.count(source) == 0) {
                unroutable += offered[destination][source];
                offered[destination][source] = 0;
            } else if (offered[destination][source] > 0) {
                forwarder.inject(toward, source, offered[destination][source]);
            }
        }
        double[] through = new double[offered.length];
        forwarder.drain(toward, (router, rate) -> through[router] = rate);
        passing[destination] = through;
    }

    public Distances distances() {
        return distances;
    }

    public Channels channels() {
        return channels;
    }

    /** Bits per second on each channel; a copy. */
    public double[] loads() {
        return loads.clone();
    }

    /** The demands between routers that cannot reach each other even now. */
    public double unroutable() {
        return unroutable;
    }

    /** What a primary hop carries for the destination. */
    public double onHop(int hop, int destination) {
        int router = topology.tail(hop);
        double rate = passing(router, destination);
        return rate == 0 ? 0 : rate / nextHops(destination).count(router);
    }

    /** The router's own demand to the destination, and all that it relays there. */
    double passing(int router, int destination) {
        return attractsTraffic(destination) ? passing[destination][router] : 0;
    }

    double offered(int source, int destination) {
        return attractsTraffic(destination) ? offered[destination][source] : 0;
    }

    private boolean attractsTraffic(int destination) {
        return offered[destination].length > 0;
    }

    NextHops nextHops(int destination) {
        NextHops known = nextHops.get(destination);
        if (known == null) {
            known = new NextHops(distances, destination);
            nextHops.set(destination, known);
        }
        return known;
    }
}
