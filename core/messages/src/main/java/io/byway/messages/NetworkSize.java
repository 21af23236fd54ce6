package io.byway.messages;

import io.byway.model.Network;

/** How large a network is. */
public record NetworkSize(int routers, int links, int lans, int demands) {
    public static final NetworkSize NOTHING = new NetworkSize(0, 0, 0, 0);

    public static NetworkSize of(Network topology, int demands) {
        return new NetworkSize(
                topology.routers().size(),
                topology.links().size(),
                topology.lans().size(),
                demands);
    }
}
