package io.byway.topology.bgpls;

import io.byway.model.Area;
import io.byway.model.Protocol;
import java.util.Comparator;

/**
 * A level or area of one IGP. Written out, as in {@code ospf-0-d7}, it is part of stored keys and of networks' names.
 *
 * @param igp {@code isis}, {@code ospf} or {@code ospf3}
 * @param area {@code l1}, {@code l2}, an OSPF area's number, or {@link #ALL}
 * @param instance empty, or {@code -d} and the BGP-LS instance
 */
record AreaName(String igp, String area, String instance) {
    /** All areas together. OSPF's externals are advertised there. */
    static final String ALL = "all";

    /** RFC 5120 §7.5. */
    static final int IPV6_TOPOLOGY = 2;

    static final String IPV6_SUFFIX = "/" + IPV6_TOPOLOGY;
    static final Comparator<AreaName> BACKBONE_FIRST =
            Comparator.comparing((AreaName domain) -> !domain.isBackbone()).thenComparing(AreaName::area);

    /** That of a stored advertisement, whichever topology it is in. */
    static AreaName of(String stored) {
        String[] parts = stored.replace(IPV6_SUFFIX, "").split("-", 3);
        return new AreaName(parts[0], parts.length > 1 ? parts[1] : "0", parts.length > 2 ? "-" + parts[2] : "");
    }

    AreaName whole() {
        return new AreaName(igp, ALL, instance);
    }

    Protocol protocol() {
        return igp.equals("isis") ? Protocol.ISIS : Protocol.OSPF;
    }

    /** Named as the readers of dumps name it. BGP-LS shows that an area is a stub only where it has NSSA routes. */
    Area toArea(boolean hasNssaRoutes) {
        Area.Kind kind = isBackbone() ? Area.Kind.BACKBONE : hasNssaRoutes ? Area.Kind.STUB : Area.Kind.NORMAL;
        if (protocol() == Protocol.ISIS) {
            return new Area("level-" + area.substring(1), kind);
        }
        long number = Long.parseLong(area);
        return new Area(
                (number >> 24) + "." + (number >> 16 & 0xFF) + "." + (number >> 8 & 0xFF) + "." + (number & 0xFF),
                kind);
    }

    private boolean isBackbone() {
        return area.equals("l2") || area.equals("0");
    }

    @Override
    public String toString() {
        return igp + "-" + area + instance;
    }
}
