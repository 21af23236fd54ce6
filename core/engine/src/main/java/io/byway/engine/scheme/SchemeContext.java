package io.byway.engine.scheme;

import io.byway.engine.repair.Labels;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme may know beyond the topology.
 *
 * @param network with its interfaces' settings; null only where a scheme is asked for nothing but its traits
 * @param traffic null where utilisation is unknown
 * @param seed for schemes that draw their choices
 * @param labels of the topology that the scheme will be asked about
 * @param withinLabels whether the ideal schemes, too, are held to the routers' SIDs and limits
 */
public record SchemeContext(
        @Nullable Network network,
        @Nullable BaseTraffic traffic,
        long seed,
        @Nullable Labels labels,
        boolean withinLabels) {
    public static final SchemeContext NONE = new SchemeContext(null, null, 0, null, false);

    public SchemeContext(Network network, @Nullable BaseTraffic traffic, long seed) {
        this(network, traffic, seed, null, false);
    }

    public SchemeContext withSeed(long other) {
        return new SchemeContext(network, traffic, other, labels, withinLabels);
    }
}
