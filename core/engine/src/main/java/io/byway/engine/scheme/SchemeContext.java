package io.byway.engine.scheme;

import io.byway.engine.repair.Labels;
import io.byway.engine.traffic.BaseTraffic;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme may know beyond the topology.
 *
 * @param traffic null where utilisation is unknown
 * @param seed for schemes that draw their choices
 * @param labels of the topology that the scheme will be asked about
 * @param withinLabels whether the ideal schemes, too, are held to the routers' SIDs and limits
 */
public record SchemeContext(
        @Nullable BaseTraffic traffic, long seed, @Nullable Labels labels, boolean withinLabels) {
    public static final SchemeContext NONE = new SchemeContext(null, 0);

    public SchemeContext(@Nullable BaseTraffic traffic, long seed) {
        this(traffic, seed, null, false);
    }
}
