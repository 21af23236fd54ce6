package io.byway.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a router's interface on a link or LAN, beyond its metric.
 *
 * @param addresses its own, each of full length
 * @param areaMetrics its metric in those areas where that differs from the link's or the member's
 * @param name as the router calls it
 * @param fastReroute where it differs from its router's; see {@link Router#fastRerouteOn}
 */
public record Port(
        List<Prefix> addresses,
        List<AdjacencySid> sids,
        Map<String, Integer> areaMetrics,
        @Nullable String name,
        FastReroute fastReroute) {
    public static final Port UNKNOWN = new Port(List.of(), List.of(), Map.of());

    public Port {
        if (name != null) {
            Checks.id("an interface's name", name);
        }
        addresses = List.copyOf(addresses);
        for (Prefix address : addresses) {
            if (!address.isHost()) {
                throw new BadInputException("'" + address + "' is a subnet, not an interface's address");
            }
        }
        sids = List.copyOf(sids);
        areaMetrics.forEach((area, metric) -> Checks.metric("area " + area, metric));
        areaMetrics = areaMetrics.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(areaMetrics));
    }

    public Port(List<Prefix> addresses, List<AdjacencySid> sids, Map<String, Integer> areaMetrics) {
        this(addresses, sids, areaMetrics, null, FastReroute.UNSET);
    }

    /** Its metric in an area, given the link's or the member's. */
    public int metricIn(@Nullable String area, int otherwise) {
        return area == null ? otherwise : areaMetrics.getOrDefault(area, otherwise);
    }

    public Port withAddresses(List<Prefix> addresses) {
        return new Port(addresses, sids, areaMetrics, name, fastReroute);
    }

    public Port withSids(List<AdjacencySid> sids) {
        return new Port(addresses, sids, areaMetrics, name, fastReroute);
    }

    public Port withAreaMetrics(Map<String, Integer> areaMetrics) {
        return new Port(addresses, sids, areaMetrics, name, fastReroute);
    }

    public Port withName(@Nullable String name) {
        return new Port(addresses, sids, areaMetrics, name, fastReroute);
    }

    public Port withFastReroute(FastReroute fastReroute) {
        return new Port(addresses, sids, areaMetrics, name, fastReroute);
    }
}
