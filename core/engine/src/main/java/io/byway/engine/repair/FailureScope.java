package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Failure;
import io.byway.engine.spf.Topology;

/** How much a point of local repair takes to be lost when one of its primary next hops stops answering. */
public enum FailureScope {
    /** The primary link, or the whole LAN. */
    LINK,
    /** The next hop E. A LAN that leads to it stays up (RFC 5286 §3.3). */
    ROUTER,
    /** E, and the LAN that leads to it. */
    ROUTER_AND_LAN,
    /** The primary link, and every link that shares a risk group with it. */
    GROUPS,
    /** E and those links. */
    ROUTER_AND_GROUPS;

    /** The failure of this scope at a primary hop. */
    public Failure of(Distances distances, int hop) {
        Topology topology = distances.topology();
        return switch (this) {
            case LINK -> Failure.ofLink(distances, topology.link(hop));
            case ROUTER -> Failure.ofRouter(distances, topology.head(hop));
            case ROUTER_AND_LAN -> new Failure(distances, new int[] {topology.link(hop)}, topology.head(hop));
            case ROUTER_AND_GROUPS ->
                new Failure(distances, topology.sharingRiskWith(topology.link(hop)), topology.head(hop));
            case GROUPS -> new Failure(distances, topology.sharingRiskWith(topology.link(hop)), Topology.NONE);
        };
    }
}
