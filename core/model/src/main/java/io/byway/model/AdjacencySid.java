package io.byway.model;

import org.jspecify.annotations.Nullable;

/**
 * A label that makes its router send the packet out of one port (RFC 8667 §2.2, RFC 8665 §6). It means nothing, or
 * something else, to other routers.
 *
 * @param neighbour on a LAN, the router that it leads to; null on a link
 * @param backup the B flag: the adjacency is itself protected by fast reroute
 * @param ipv6 the F flag
 */
public record AdjacencySid(int label, @Nullable String neighbour, boolean backup, boolean ipv6) {
    public AdjacencySid {
        Checks.label("adjacency SID", label);
    }

    public static AdjacencySid of(int label) {
        return new AdjacencySid(label, null, false, false);
    }
}
