package io.byway.engine.spf;

import java.util.List;

/**
 * A destination that is not a router: the routers that advertise it, each at a cost. d(X, P) is the least d(X, A) +
 * cost(A) (RFC 5286 §6.1, RFC 8518), and a packet that comes to any of them has arrived.
 *
 * @param routers in order
 * @param soleOrigin the one of them at which it really is, if the others only pass it on, or {@link Topology#NONE}.
 *     Nothing protects it against that router's loss.
 */
public record Advertisers(List<Integer> routers, List<Long> costs, int soleOrigin) {
    public Advertisers {
        routers = List.copyOf(routers);
        costs = List.copyOf(costs);
    }
}
