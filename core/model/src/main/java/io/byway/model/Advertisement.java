package io.byway.model;

import org.jspecify.annotations.Nullable;

/**
 * One router's advertisement of a prefix into one area.
 *
 * @param area null in a network of one area, and for an OSPF external that is flooded through the whole domain
 * @param asbrDistance 0, except for an external whose ASBR is not in the network: each area border router that
 *     summarises the ASBR then advertises the prefix in its place, and this is the metric of that summary
 * @param forwardingAddress where an OSPF external's traffic is to go, if not to its ASBR
 */
public record Advertisement(
        String router,
        Prefix prefix,
        int metric,
        RouteType type,
        @Nullable String area,
        @Nullable PrefixSid sid,
        int asbrDistance,
        @Nullable Prefix forwardingAddress) {
    /** What tells advertisements apart: a network has at most one with each key. */
    public record Key(
            String router,
            Prefix prefix,
            RouteType type,
            @Nullable String area) {}

    public Advertisement {
        if (metric < 0 || asbrDistance < 0) {
            throw new BadInputException("router " + router + ", prefix " + prefix + ": a metric is negative");
        }
        if (!type.isExternal() && (asbrDistance > 0 || forwardingAddress != null)) {
            throw new BadInputException("router " + router + ", prefix " + prefix
                    + ": only an external has an ASBR or a forwarding address");
        }
    }

    /** A router's own prefix. */
    public static Advertisement of(String router, Prefix prefix, int metric) {
        return new Advertisement(router, prefix, metric, RouteType.INTRA_AREA, null, null, 0, null);
    }

    public Key key() {
        return new Key(router, prefix, type, area);
    }

    public Advertisement withRouter(String router) {
        return new Advertisement(router, prefix, metric, type, area, sid, asbrDistance, forwardingAddress);
    }

    public Advertisement withMetric(int metric) {
        return new Advertisement(router, prefix, metric, type, area, sid, asbrDistance, forwardingAddress);
    }

    public Advertisement withType(RouteType type) {
        return new Advertisement(router, prefix, metric, type, area, sid, asbrDistance, forwardingAddress);
    }

    public Advertisement withArea(@Nullable String area) {
        return new Advertisement(router, prefix, metric, type, area, sid, asbrDistance, forwardingAddress);
    }

    public Advertisement withSid(@Nullable PrefixSid sid) {
        return new Advertisement(router, prefix, metric, type, area, sid, asbrDistance, forwardingAddress);
    }
}
