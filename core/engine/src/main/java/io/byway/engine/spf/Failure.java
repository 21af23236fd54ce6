package io.byway.engine.spf;

/** What is lost: some links, in both directions, and perhaps one router. */
public final class Failure {
    private final Distances distances;
    private final Topology topology;
    private final int[] links;
    private final int router;

    /** {@code router} is {@link Topology#NONE} where only links fail. */
    public Failure(Distances distances, int[] links, int router) {
        this.distances = distances;
        this.topology = distances.topology();
        this.links = links;
        this.router = router;
    }

    public static Failure ofLink(Distances distances, int link) {
        return new Failure(distances, new int[] {link}, Topology.NONE);
    }

    public static Failure ofRouter(Distances distances, int router) {
        return new Failure(distances, new int[0], router);
    }

    public int router() {
        return router;
    }

    public int[] links() {
        return links;
    }

    public boolean breaks(int hop) {
        return takesLink(topology.link(hop)) || topology.head(hop) == router || topology.tail(hop) == router;
    }

    boolean takesLink(int link) {
        for (int failed : links) {
            if (failed == link) {
                return true;
            }
        }
        return false;
    }

    /** Whether {@code to} is reachable and <em>every</em> pre-failure shortest path to it misses the failure. */
    public boolean avoidedBy(int from, int to) {
        return from != router
                && to != router
                && distances.from(from)[to] < Math.min(Distances.UNREACHABLE, costThrough(from, to));
    }

    /** The cheapest way from one router to another that crosses the failure. */
    public long costThrough(int from, int to) {
        long[] start = distances.from(from);
        long least = Distances.UNREACHABLE;
        if (router != Topology.NONE && (topology.transits(router) || router == from || router == to)) {
            least = start[router] + distances.from(router)[to];
        }
        for (int link : links) {
            least = Math.min(least, distances.across(link, from, to));
        }
        return least;
    }
}
