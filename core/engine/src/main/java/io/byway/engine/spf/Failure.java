package io.byway.engine.spf;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What is lost: some links, in both directions, and perhaps one router; or else one router's port on a LAN. */
public final class Failure {
    private final Distances distances;
    private final Topology topology;
    private final int[] links;
    /** Searches ask about every link that they meet, and most failures take just one. */
    private final int firstLink;

    private final int router;
    private final int port;

    /** {@code router} is {@link Topology#NONE} where only links fail. */
    public Failure(Distances distances, int[] links, int router) {
        this(distances, links, router, Topology.NONE);
    }

    private Failure(Distances distances, int[] links, int router, int port) {
        this.port = port;
        this.distances = distances;
        this.topology = distances.topology();
        this.links = links;
        firstLink = links.length == 0 ? Topology.NONE : links[0];
        this.router = router;
    }

    public static Failure ofLink(Distances distances, int link) {
        return new Failure(distances, new int[] {link}, Topology.NONE);
    }

    public static Failure ofRouter(Distances distances, int router) {
        return new Failure(distances, new int[0], router);
    }

    static Failure ofPort(Distances distances, int port) {
        return new Failure(distances, new int[0], Topology.NONE, port);
    }

    /** This failure, and that of some more links. */
    public Failure with(int[] more) {
        return more.length == 0
                ? this
                : new Failure(
                        distances,
                        IntStream.concat(Arrays.stream(links), Arrays.stream(more))
                                .distinct()
                                .toArray(),
                        router,
                        port);
    }

    public int router() {
        return router;
    }

    public int[] links() {
        return links;
    }

    public boolean breaks(int hop) {
        return takesLink(topology.link(hop))
                || topology.head(hop) == router
                || topology.tail(hop) == router
                || (port != Topology.NONE
                        && (topology.port(hop) == port || topology.port(topology.reverse(hop)) == port));
    }

    /** The hops that it breaks and whose tails survive. Those tails are the routers that repair. */
    public int[] entries() {
        IntList entries = new IntList();
        for (int hop : router == Topology.NONE ? new int[0] : topology.hopsInto(router)) {
            entries.add(hop);
        }
        for (int link : port == Topology.NONE ? links : new int[] {topology.linkOfPort(port)}) {
            for (int hop : topology.hopsOf(link)) {
                if (breaks(hop) && topology.head(hop) != router && topology.tail(hop) != router) {
                    entries.add(hop);
                }
            }
        }
        return entries.toArray();
    }

    /** Whether the port is down: with its link, with its router, with the far end of a point-to-point link, or alone. */
    public boolean takesPort(int other) {
        int link = topology.linkOfPort(other);
        return topology.isLan(link)
                ? other == port || takesLink(link) || topology.routerOfPort(other) == router
                : breaks(topology.hopsOf(link)[0]);
    }

    /** Whether it breaks every hop that the other one does. */
    public boolean includes(Failure other) {
        for (int link : other.links) {
            if (!takesLink(link) && (topology.isLan(link) || !breaks(topology.hopsOf(link)[0]))) {
                return false;
            }
        }
        return (other.router == Topology.NONE || other.router == router)
                && (other.port == Topology.NONE || takesPort(other.port));
    }

    boolean takesLink(int link) {
        if (links.length <= 1) {
            return link == firstLink;
        }
        for (int failed : links) {
            if (failed == link) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code to} is reachable and <em>every</em> pre-failure shortest path to it misses the failure, or it is there. */
    public boolean avoidedBy(int from, int to) {
        return from != router
                && to != router
                && (distances.from(from)[to] < Math.min(Distances.UNREACHABLE, costThrough(from, to))
                        || topology.advertises(from, to));
    }

    /** The cheapest way from one router to another that crosses the failure. */
    public long costThrough(int from, int to) {
        long[] start = distances.from(from);
        long least = Distances.UNREACHABLE;
        if (router != Topology.NONE && (topology.carries(router, to) || router == from)) {
            least = start[router] + distances.from(router)[to];
        }
        for (int link : links) {
            least = Math.min(least, distances.across(link, from, to));
        }
        return port == Topology.NONE ? least : Math.min(least, distances.throughPort(port, from, to));
    }
}
