package io.byway.model;

import java.util.Locale;

/** How a prefix came into the area that it is advertised in. */
public enum RouteType {
    /** The router's own. With wide metrics, IS-IS shows a redistributed IPv4 prefix in the same way. */
    INTRA_AREA,
    /** Passed on by a border router: an OSPF summary, or an IS-IS prefix with the up/down or re-advertisement bit. */
    INTER_AREA,
    /** Redistributed, at a metric that adds to the distance: OSPF's E1 and N1, and IS-IS's external prefixes. */
    EXTERNAL_1,
    /** Redistributed, at a metric that outweighs any distance: OSPF's E2 and N2, and IS-IS's external metric type. */
    EXTERNAL_2;

    public boolean isExternal() {
        return this == EXTERNAL_1 || this == EXTERNAL_2;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static RouteType parse(String id) {
        return Checks.choice("route type", id, values(), RouteType::id);
    }
}
