package io.byway.engine.scheme;

import io.byway.engine.traffic.BaseTraffic;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme may know beyond the topology.
 *
 * @param traffic null where utilisation is unknown
 * @param seed for schemes that draw their choices
 */
public record SchemeContext(@Nullable BaseTraffic traffic, long seed) {
    public static final SchemeContext NONE = new SchemeContext(null, 0);
}
