package io.byway.engine.flooding;

import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import org.jspecify.annotations.Nullable;

/**
 * A way out of one area toward a destination. A router takes the announcements of the lowest rank that it can reach, and
 * among those the least distance plus cost.
 *
 * @param cost what adds to the distance; an external of type 2 has its metric in {@code externalMetric} instead
 * @param secondHand whether it was learnt in another area. A router on the backbone heeds such only in the backbone.
 * @param lineage a relay passes on only announcements of its own lineage: each external has one
 */
public record Announcement(
        String router,
        int area,
        RouteType type,
        long rank,
        long cost,
        long externalMetric,
        boolean secondHand,
        Role role,
        int lineage,
        @Nullable PrefixSid sid) {
    public enum Role {
        /** The destination is at this router. */
        ORIGIN,
        /** It lies beyond this router, where the network is not known. */
        EDGE,
        /** The router passes on its own route from another area, at that route's cost, and is silent without one. */
        RELAY,
        /** The router passes the packet on too, but always announces the same cost: a default route, or a maximum metric. */
        GATEWAY;

        /** Whether a packet's way ends here, as far as it is known. */
        public boolean delivers() {
            return this == ORIGIN || this == EDGE;
        }
    }

    public Announcement withCost(long cost) {
        return new Announcement(router, area, type, rank, cost, externalMetric, secondHand, role, lineage, sid);
    }
}
