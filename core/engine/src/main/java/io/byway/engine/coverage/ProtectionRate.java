package io.byway.engine.coverage;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.StampedIntSet;
import io.byway.engine.spf.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Of the end-to-end paths that cross one element, the share that still works in both directions when it fails (Xu et
 * al., 2011, §5.3), for 31 tables in each pass: each is a bit in a mask. A pair counts as crossing if any of its
 * equal-cost branches does, and as working only if all of them are repaired.
 *
 * <p>Under symmetric metrics a pair crosses, and works, if and only if its reverse does. Only one of the two is then counted,
 * from the side of the element that has fewer routers, so the busiest entrance is never walked.
 */
public final class ProtectionRate {
    private static final int TABLES_PER_PASS = Integer.SIZE - 1;

    private final Distances distances;
    private final Topology topology;
    private final boolean symmetric;
    private final Approaches approaches;
    private final StampedIntSet visited;

    /** Routers to visit, each followed by the range of {@link #behind} that holds its possible destinations. */
    private final int[] stack;

    private int[] behind;

    /** The masks of broken pairs that are not yet in {@link #broken}. */
    private final int[] pending;

    private int pendingCount;
    private final long[] broken = new long[Integer.SIZE];
    private int tables;
    private long crossing;

    public ProtectionRate(Distances distances, IntFunction<HopSummary> summaries) {
        this.distances = distances;
        topology = distances.topology();
        symmetric = topology.isSymmetric();
        approaches = new Approaches(distances, summaries);
        visited = new StampedIntSet(topology.routers());
        stack = new int[3 * topology.routers()];
        behind = new int[4 * topology.routers()];
        pending = new int[2 * topology.routers()];
    }

    /** The share for each of the tables, which are places in the plan; none if no path crosses the element. */
    public double[] shares(Element element, int[] tables) {
        double[] shares = new double[tables.length];
        for (int first = 0; first < tables.length; first += TABLES_PER_PASS) {
            int[] pass = Arrays.copyOfRange(tables, first, Math.min(tables.length, first + TABLES_PER_PASS));
            if (!count(element, pass)) {
                return new double[0];
            }
            for (int bit = 0; bit < pass.length; bit++) {
                shares[first + bit] = 1 - broken[bit] / (double) crossing;
            }
        }
        return shares;
    }

    private boolean count(Element element, int[] pass) {
        tables = pass.length;
        crossing = 0;
        Arrays.fill(broken, 0);
        if (element.isRouter() && !topology.transits(element.number())) {
            return false;
        }
        visited.clear();
        List<Approaches.Entrance> entrances = approaches.measure(element, pass);
        for (Approaches.Entrance entrance : entrances.subList(0, entrances.size() - (symmetric ? 1 : 0))) {
            if (visited.add(entrance.router())) {
                walkUpstream(entrance.router());
            }
        }
        settlePending();
        return crossing > 0;
    }

    /** Going upstream, a router's destinations behind the element are among those of the router before it. */
    private void walkUpstream(int entrance) {
        long[] into = approaches.into;
        int top = push(0, entrance, 0, listDestinations());
        while (top > 0) {
            top -= 3;
            int source = stack[top];
            int start = stack[top + 2];
            int end = narrow(source, stack[top + 1], start);
            if (end == start) {
                continue;
            }
            tally(source, start, end);
            for (int hop = topology.adjacencyStart(source);
                    hop < topology.adjacencyEnd(source) && topology.transits(source);
                    hop++) {
                int previous = topology.head(hop);
                if (into[previous] == into[source] + topology.returnMetric(hop) && visited.add(previous)) {
                    top = push(top, previous, start, end);
                }
            }
        }
    }

    /** Every router, but for those whose pairs have been counted the other way round. */
    private int listDestinations() {
        int count = 0;
        for (int router = 0; router < topology.routers(); router++) {
            behind[count] = router;
            count += symmetric && visited.contains(router) ? 0 : 1;
        }
        return count;
    }

    private int push(int top, int router, int start, int end) {
        stack[top] = router;
        stack[top + 1] = start;
        stack[top + 2] = end;
        return top + 3;
    }

    /** Appends those destinations in the range whose paths from the source cross the element, and returns the new end. */
    private int narrow(int source, int from, int to) {
        if (2 * to - from >= behind.length) {
            behind = Arrays.copyOf(behind, 2 * behind.length);
        }
        int[] list = behind;
        long[] distance = distances.from(source);
        long[] onward = approaches.onward;
        long entering = approaches.into[source];
        int end = to;
        for (int block = from; block < to; block += Long.SIZE) {
            long crosses = 0;
            for (int i = block; i < Math.min(to, block + Long.SIZE); i++) {
                crosses |= (entering + onward[list[i]] - distance[list[i]] - 1) >>> 63 << (i - block);
            }
            for (; crosses != 0; crosses &= crosses - 1) {
                list[end++] = list[block + Long.numberOfTrailingZeros(crosses)];
            }
        }
        return end;
    }

    private void tally(int source, int from, int to) {
        crossing += to - from;
        if (pendingCount + to - from > pending.length) {
            settlePending();
        }
        int[] lost = approaches.lostFrom(source);
        long[] back = distances.to(source);
        long leaving = approaches.onward[source];
        int count = pendingCount;
        for (int i = from; i < to; i++) {
            int destination = behind[i];
            int mask = lost[destination];
            if (symmetric || approaches.into[destination] + leaving == back[destination]) {
                mask |= approaches.lostFrom(destination)[source];
            }
            pending[count] = mask;
            count += -mask >>> 31;
        }
        pendingCount = count;
    }

    private void settlePending() {
        for (int table = 0; table < tables; table++) {
            int sum = 0;
            for (int i = 0; i < pendingCount; i++) {
                sum += pending[i] >>> table & 1;
            }
            broken[table] += sum;
        }
        pendingCount = 0;
    }
}
