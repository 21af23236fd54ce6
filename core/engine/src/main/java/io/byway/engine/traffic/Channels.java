package io.byway.engine.traffic;

import io.byway.engine.spf.Failure;
import io.byway.engine.spf.IntList;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.Objects;

/** What has a capacity: each port's sending side, and on a LAN, where many hops share it, its receiving side too. */
public final class Channels {
    private final Topology topology;
    private final int[] receiving;
    private final IntList sampleHop = new IntList();
    private final double[] perBit;

    Channels(Topology topology) {
        this.topology = topology;
        int[] ofPort = new int[topology.ports()];
        Arrays.fill(ofPort, Topology.NONE);
        for (int port = 0; port < ofPort.length; port++) {
            sampleHop.add(Topology.NONE);
        }
        receiving = new int[topology.hops()];
        for (int hop = 0; hop < receiving.length; hop++) {
            sampleHop.set(topology.port(hop), hop);
            int farPort = topology.port(topology.reverse(hop));
            if (topology.isLan(topology.link(hop)) && ofPort[farPort] == Topology.NONE) {
                ofPort[farPort] = sampleHop.size();
                sampleHop.add(hop);
            }
            receiving[hop] = ofPort[farPort];
        }
        perBit = new double[size()];
        Arrays.setAll(perBit, channel -> 1 / Objects.requireNonNullElse(topology.capacity(link(channel)), Double.NaN));
    }

    public int size() {
        return sampleHop.size();
    }

    public int sending(int hop) {
        return topology.port(hop);
    }

    /** {@link Topology#NONE} on a point-to-point link. */
    public int receiving(int hop) {
        return receiving[hop];
    }

    public int link(int channel) {
        return topology.link(sampleHop.get(channel));
    }

    /** The id of the sending router, or of the LAN. */
    public String from(int channel) {
        return channel < topology.ports()
                ? topology.routerId(topology.tail(sampleHop.get(channel)))
                : topology.linkId(link(channel));
    }

    /** The id of the receiving router, or of the LAN. */
    public String to(int channel) {
        boolean intoLan = channel < topology.ports() && topology.isLan(link(channel));
        return intoLan ? topology.linkId(link(channel)) : topology.routerId(topology.head(sampleHop.get(channel)));
    }

    /** Whether the failure leaves the channel up. */
    public boolean survives(int channel, Failure failure) {
        return !failure.takesPort(topology.port(
                channel < topology.ports() ? sampleHop.get(channel) : topology.reverse(sampleHop.get(channel))));
    }

    public double utilisation(int channel, double load) {
        return load * perBit[channel];
    }

    /** The most utilised channel; the lowest of those that differ only by rounding. */
    public int hottest(double[] loads) {
        int hottest = 0;
        for (int channel = 1; channel < loads.length; channel++) {
            if (utilisation(channel, loads[channel]) > utilisation(hottest, loads[hottest]) + 1e-12) {
                hottest = channel;
            }
        }
        return hottest;
    }

    public double mlu(double[] loads) {
        double most = 0;
        for (int channel = 0; channel < loads.length; channel++) {
            double utilisation = utilisation(channel, loads[channel]);
            most = utilisation > most ? utilisation : most;
        }
        return most;
    }
}
