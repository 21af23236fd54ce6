package io.byway.engine.estimate;

import io.byway.engine.spf.Topology;
import io.byway.model.Counter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Counters by the ports and routers of a topology, in bits per second. NaN stands for none. */
final class Observations {
    /** How far counters that were not read at the same moment may differ. */
    private static final double JITTER = 0.05;

    private final Topology topology;
    private final int[] hopOfPort;
    private final double[] sent;
    private final double[] leaving;

    /** Counters on links that are not working are left out. */
    Observations(Topology topology, List<Counter> counters) {
        this.topology = topology;
        hopOfPort = new int[topology.ports()];
        Map<List<String>, Integer> ports = new HashMap<>();
        for (int hop = 0; hop < topology.hops(); hop++) {
            hopOfPort[topology.port(hop)] = hop;
            ports.put(
                    List.of(topology.routerId(topology.tail(hop)), topology.linkId(topology.link(hop))),
                    topology.port(hop));
        }
        sent = new double[topology.ports()];
        leaving = new double[topology.routers()];
        Arrays.fill(sent, Double.NaN);
        Arrays.fill(leaving, Double.NaN);
        for (Counter counter : counters) {
            if (counter.link() == null) {
                leaving[topology.router(counter.router())] = counter.rate();
            } else {
                Integer port = ports.get(List.of(counter.router(), counter.link()));
                if (port != null) {
                    sent[port] = counter.rate();
                }
            }
        }
    }

    Topology topology() {
        return topology;
    }

    double sent(int port) {
        return sent[port];
    }

    double leaving(int router) {
        return leaving[router];
    }

    IntStream countedPorts() {
        return IntStream.range(0, sent.length).filter(port -> !Double.isNaN(sent[port]));
    }

    IntStream countedRouters() {
        return IntStream.range(0, leaving.length).filter(router -> !Double.isNaN(leaving[router]));
    }

    /** Of the links' counters, or else of the others. */
    double mean() {
        return countedPorts()
                .mapToDouble(this::sent)
                .average()
                .orElseGet(() ->
                        countedRouters().mapToDouble(this::leaving).average().orElse(0));
    }

    int link(int port) {
        return topology.link(hopOfPort[port]);
    }

    int router(int port) {
        return topology.tail(hopOfPort[port]);
    }

    /** As in {@code ams on ams-fra}. */
    String describe(int port) {
        return topology.routerId(router(port)) + " on " + topology.linkId(link(port));
    }

    /** No more can leave at a router than its links bring, and no less than they bring and do not take away. */
    boolean contradictsLinks(int router) {
        double in = 0;
        double out = 0;
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            if (topology.isLan(topology.link(hop))) {
                return false;
            }
            in += sent[topology.port(topology.reverse(hop))];
            out += sent[topology.port(hop)];
        }
        return leaving[router] > in * (1 + JITTER) || leaving[router] < in * (1 - JITTER) - out;
    }

    void forgetLeaving(int router) {
        leaving[router] = Double.NaN;
    }
}
