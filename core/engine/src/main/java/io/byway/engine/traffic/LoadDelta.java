package io.byway.engine.traffic;

import io.byway.engine.spf.IntList;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;

/** Load on a few channels, gathered hop by hop. */
final class LoadDelta {
    private final Channels channels;
    private final double[] load;
    private final StampedIntSet touched;
    private final IntList order = new IntList();

    LoadDelta(Channels channels) {
        this.channels = channels;
        load = new double[channels.size()];
        touched = new StampedIntSet(channels.size());
    }

    void clear() {
        touched.clear();
        order.truncate(0);
    }

    void addHop(int hop, double rate) {
        add(channels.sending(hop), rate);
        if (channels.receiving(hop) != Topology.NONE) {
            add(channels.receiving(hop), rate);
        }
    }

    void add(int channel, double rate) {
        if (touched.add(channel)) {
            order.add(channel);
            load[channel] = rate;
        } else {
            load[channel] += rate;
        }
    }

    int size() {
        return order.size();
    }

    int channel(int index) {
        return order.get(index);
    }

    double load(int index) {
        return load[order.get(index)];
    }

    void addTo(double[] loads, double factor) {
        for (int i = 0; i < size(); i++) {
            loads[channel(i)] += factor * load(i);
        }
    }

    /** Empties itself into the loads, and returns them. What is left of a withdrawn load is rounding, and never below zero. */
    double[] moveInto(double[] loads) {
        for (int i = 0; i < size(); i++) {
            double before = loads[channel(i)];
            double after = before + load(i);
            loads[channel(i)] = after < 1e-12 * before ? 0 : after;
        }
        clear();
        return loads;
    }
}
