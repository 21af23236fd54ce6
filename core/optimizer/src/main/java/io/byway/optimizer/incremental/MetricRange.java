package io.byway.optimizer.incremental;

import io.byway.model.Area;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Protocol;
import java.util.Optional;

/** The metrics that a protocol carries without costing the link out. */
public enum MetricRange {
    NARROW("narrow IS-IS metrics", 63),
    OSPF("OSPF costs", 65_534),
    WIDE("wide IS-IS metrics", Link.MAX_METRIC - 1);

    /** With narrow metrics, a router ignores longer paths (ISO 10589's MaxPathMetric). */
    public static final int LONGEST_NARROW_PATH = 1023;

    public final int largest;
    private final String name;

    MetricRange(String name, int largest) {
        this.name = name;
        this.largest = largest;
    }

    /** Empty where the network does not say what it runs. */
    public static Optional<MetricRange> of(Network network) {
        if (network.igp().areas().stream().anyMatch(Area::narrowMetrics)) {
            return Optional.of(NARROW);
        }
        return Optional.ofNullable(network.igp().protocol()).map(protocol -> protocol == Protocol.OSPF ? OSPF : WIDE);
    }

    @Override
    public String toString() {
        return name + " end at " + largest;
    }
}
