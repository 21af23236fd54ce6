package io.byway.engine.estimate;

import io.byway.engine.estimate.RoutingMatrix.Gravity;
import io.byway.engine.spf.Topology;
import io.byway.model.Demand;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The demands that one set of counters gives under one routing.
 *
 * <p>A gravity model needs to know what each router sends and receives. The first guess is what its links carry, which
 * overrates routers that only relay. So each of several rough fits gives the next its sizes, and the last is carried through.
 * This leads toward the demands whose sources say least about their destinations.
 */
final class Fit {
    private static final int ROUNDS = 15;
    private static final double ROUGH = 0.05;
    private static final int ROUGH_PASSES = 12;
    private static final double FINE = 0.003;

    /** Passes times pairs: small networks can afford to go on where counters leave little freedom. */
    private static final double WORK = 2e7;

    private static final int LEAST_PASSES = 200;
    private static final int MOST_PASSES = 3000;

    /** Of the mean counter: what an idle link is fitted to, since no demand reaches zero. */
    private static final double IDLE = 1e-8;

    private final RoutingMatrix routing;
    private final Observations observed;
    private final double unit;
    private final double[] targets;
    private final boolean[] routed;
    private Gravity gravity;
    private final EntropyFit fit;

    /** Some counter must be above zero. */
    Fit(RoutingMatrix routing, Observations observed) {
        this.routing = routing;
        this.observed = observed;
        unit = observed.mean() > 0 ? observed.mean() : 1;
        targets = new double[routing.rows()];
        routed = new boolean[routing.rows()];
        gravity = fromLinks();
        EntropyFit latest = start();
        for (int round = 1; round < ROUNDS; round++) {
            latest.improve(ROUGH, ROUGH_PASSES);
            gravity = fromDemands(latest);
            latest = start();
        }
        double pairs = Math.pow(routing.topology().routers(), 2);
        latest.improve(FINE, (int) Math.max(LEAST_PASSES, Math.min(MOST_PASSES, WORK / pairs)));
        fit = latest;
    }

    Observations observed() {
        return observed;
    }

    /** Bits per second that the estimate puts on a port. */
    double load(int port) {
        return fit.loads()[port] * unit;
    }

    /** Whether any shortest path uses the port. */
    boolean isRouted(int port) {
        return routed[port];
    }

    /** The differences from the links' counters, or else from the others, as a share of those counters. */
    double error() {
        int[] rows = observed.countedPorts().toArray();
        if (rows.length == 0) {
            rows = observed.countedRouters().map(routing::leaving).toArray();
        }
        double measured = IntStream.of(rows).mapToDouble(this::measured).sum();
        double missed = IntStream.of(rows)
                .mapToDouble(row -> Math.abs(load(row) - measured(row)))
                .sum();
        return measured == 0 ? 0 : missed / measured;
    }

    /** By destination. What an idle link has squeezed out is left out. */
    List<Demand> demands() {
        Topology topology = routing.topology();
        List<Demand> demands = new ArrayList<>();
        routing.demands(gravity, fit.multipliers(), (source, destination, rate) -> {
            if (rate > IDLE) {
                demands.add(new Demand(topology.routerId(source), topology.routerId(destination), round(rate * unit)));
            }
        });
        return demands;
    }

    private static double round(double rate) {
        return rate > 1e4 ? Math.rint(rate) : rate;
    }

    private double measured(int row) {
        int ports = routing.topology().ports();
        return row < ports ? observed.sent(row) : observed.leaving(row - ports);
    }

    /** Scales the gravity model to the counters' sum, and spares the search the long way down to an idle link. */
    private EntropyFit start() {
        double[] multipliers = new double[routing.rows()];
        double[] loads = new double[routing.rows()];
        routing.route(gravity, multipliers, loads);
        double measured = 0;
        double modelled = 0;
        for (int row = 0; row < loads.length; row++) {
            routed[row] = loads[row] > 0;
            boolean counted = routed[row] && !Double.isNaN(measured(row));
            targets[row] = counted ? Math.max(IDLE, measured(row) / unit) : EntropyFit.FREE;
            measured += counted ? targets[row] : 0;
            modelled += counted ? loads[row] : 0;
        }
        double scale = modelled == 0 ? IDLE : measured / modelled;
        gravity = new Gravity(
                Arrays.stream(gravity.sent()).map(log -> log + Math.log(scale)).toArray(), gravity.received());
        for (int row = 0; row < loads.length; row++) {
            if (targets[row] == IDLE) {
                multipliers[row] = Math.min(0, Math.log(IDLE / (scale * loads[row])));
            }
        }
        return new EntropyFit(routing, gravity, targets, multipliers);
    }

    /** A link without a counter stands in as an average one. */
    private Gravity fromLinks() {
        Topology topology = routing.topology();
        double[] sent = new double[topology.routers()];
        double[] received = new double[topology.routers()];
        boolean anyLink = observed.countedPorts().findAny().isPresent();
        for (int hop = 0; hop < topology.hops(); hop++) {
            double rate = observed.sent(topology.port(hop));
            double share = (Double.isNaN(rate) ? 1 : rate / unit) / (topology.members(topology.link(hop)).length - 1);
            sent[topology.tail(hop)] += share;
            received[topology.head(hop)] += share;
        }
        if (!anyLink) {
            Arrays.fill(sent, 1);
            observed.countedRouters().forEach(router -> sent[router] = observed.leaving(router) / unit);
            return gravity(sent, sent);
        }
        return gravity(sent, received);
    }

    private Gravity fromDemands(EntropyFit rough) {
        double[] sent = new double[routing.topology().routers()];
        double[] received = new double[sent.length];
        routing.demands(gravity, rough.multipliers(), (source, destination, rate) -> {
            sent[source] += rate;
            received[destination] += rate;
        });
        return gravity(sent, received);
    }

    private static Gravity gravity(double[] sent, double[] received) {
        return new Gravity(logarithms(sent), logarithms(received));
    }

    private static double[] logarithms(double[] sizes) {
        return Arrays.stream(sizes).map(size -> Math.log(size + IDLE)).toArray();
    }
}
