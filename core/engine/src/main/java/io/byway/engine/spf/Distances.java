package io.byway.engine.spf;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Pre-failure distances between all routers, each row computed when it is first needed. Paths start or end at an
 * overloaded router, but never pass through one.
 *
 * <p>Dijkstra's algorithm takes over the finished row of any router that it reaches, in place of searching beyond it
 * (Peng et al., 2012), so later rows cost a few linear passes. Callers do not modify the rows.
 *
 * <p>Metrics must be positive. All rows take O(n m log n) at worst, and 8 n² bytes; twice that where metrics are asymmetric.
 */
public final class Distances {
    /** The distance of what cannot be reached. A few of them can be added without overflow. */
    public static final long UNREACHABLE = Long.MAX_VALUE / 8;

    private final Topology topology;
    private final @Nullable Blocks blocks;
    private final Matrix outward;
    private final Matrix inward;
    private final Map<Integer, Pseudonode> pseudonodes = new ConcurrentHashMap<>();
    private final Map<Integer, long[]> toShared = new ConcurrentHashMap<>();

    public Distances(Topology topology) {
        this.topology = topology;
        blocks = IntStream.range(0, topology.routers()).allMatch(topology::transits) ? new Blocks(topology) : null;
        outward = new Matrix(topology, topology.metrics(false), topology.destinations());
        inward = topology.isSymmetric() ? outward : new Matrix(topology, topology.metrics(true), topology.routers());
    }

    /** Null where a router is overloaded, since what is connected then depends on who asks. */
    public @Nullable Blocks blocks() {
        return blocks;
    }

    public Topology topology() {
        return topology;
    }

    public boolean isSymmetric() {
        return inward == outward;
    }

    /** Distances from the router to every destination. An overloaded router is as far from its own as it advertises. */
    public long[] from(int router) {
        return outward.row(router);
    }

    /** Distances from every router to the destination. */
    public long[] to(int destination) {
        return topology.isRouter(destination)
                ? inward.row(destination)
                : toShared.computeIfAbsent(destination, this::column);
    }

    private long[] column(int destination) {
        long[] column = new long[topology.routers()];
        Arrays.setAll(column, router -> from(router)[destination]);
        return column;
    }

    /** The cheapest way from one router to another over the link. Going in and out at one member is never a shortest path. */
    long across(int link, int from, int to) {
        if (topology.isLan(link)) {
            Pseudonode lan = pseudonodes.computeIfAbsent(link, Pseudonode::new);
            return lan.into[from] + lan.onward[to];
        }
        return into(link, from) + onward(link, to);
    }

    /** The cheapest way from one router to another that enters or leaves a LAN by the port. */
    long throughPort(int port, int from, int to) {
        int link = topology.linkOfPort(port);
        int member = topology.routerOfPort(port);
        Pseudonode lan = pseudonodes.computeIfAbsent(link, Pseudonode::new);
        long entering = topology.carries(member, from)
                ? from(from)[member] + topology.metricOfPort(port) + lan.onward[to]
                : UNREACHABLE;
        return Math.min(entering, topology.carries(member, to) ? lan.into[from] + from(member)[to] : UNREACHABLE);
    }

    private long into(int link, int from) {
        int[] members = topology.members(link);
        long least = UNREACHABLE;
        for (int i = 0; i < members.length; i++) {
            if (topology.carries(members[i], from)) {
                least = Math.min(least, from(from)[members[i]] + topology.memberMetrics(link)[i]);
            }
        }
        return least;
    }

    private long onward(int link, int to) {
        long least = UNREACHABLE;
        for (int member : topology.members(link)) {
            if (topology.carries(member, to)) {
                least = Math.min(least, from(member)[to]);
            }
        }
        return least;
    }

    /** Distances to and from a LAN, kept because it can have many members. */
    private final class Pseudonode {
        final long[] into = new long[topology.routers()];
        final long[] onward = new long[topology.destinations()];

        Pseudonode(int link) {
            Arrays.setAll(into, router -> into(link, router));
            Arrays.setAll(onward, router -> onward(link, router));
        }
    }

    /** The order in which asking for all rows is quickest: hubs first, as most paths cross them. */
    public int[] quickestOrder() {
        return IntStream.range(0, topology.routers())
                .boxed()
                .sorted(Comparator.comparingInt(router -> -topology.degree(router)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The routers that a row reaches, by distance and then by number. */
    public static int[] nearestFirst(long[] row) {
        long[] keys = new long[row.length];
        int count = 0;
        for (int router = 0; router < row.length; router++) {
            if (row[router] < UNREACHABLE) {
                keys[count++] = row[router] * RouterQueue.MAX_ROUTERS + router;
            }
        }
        Arrays.sort(keys, 0, count);
        int[] routers = new int[count];
        Arrays.setAll(routers, i -> (int) (keys[i] % RouterQueue.MAX_ROUTERS));
        return routers;
    }

    /** Lowers each of {@code least} to the row's distance plus the offset. Without branches, the JIT makes vector code of it. */
    public static void lower(long[] least, long[] row, long offset) {
        for (int i = 0; i < least.length; i++) {
            long gain = row[i] + offset - least[i];
            least[i] += gain & -(gain >>> 63);
        }
    }

    /** Whether the hop is a primary next hop of its tail toward the destination. */
    public boolean isPrimary(int hop, int destination) {
        int next = topology.head(hop);
        return topology.carries(next, destination)
                && topology.metric(hop) + from(next)[destination] == from(topology.tail(hop))[destination];
    }

    private static final class Matrix {
        /** The final field publishes a row safely; threads that race for one compute the same values. */
        private static final class Row {
            final long[] distances;

            Row(long[] distances) {
                this.distances = distances;
            }
        }

        private final Topology topology;
        private final int[] metrics;
        private final @Nullable Row[] rows;
        private final int width;

        Matrix(Topology topology, int[] metrics, int width) {
            this.width = width;
            this.topology = topology;
            this.metrics = metrics;
            rows = new Row[topology.routers()];
        }

        long[] row(int root) {
            Row row = rows[root];
            return row != null ? row.distances : search(root);
        }

        private long[] search(int root) {
            long[] best = new long[rows.length];
            Arrays.fill(best, UNREACHABLE);
            best[root] = 0;
            RouterQueue queue = new RouterQueue();
            queue.add(root, 0);
            while (!queue.isEmpty()) {
                int at = queue.poll();
                long cost = queue.lastKey();
                if (cost > best[at] || !topology.carries(at, root)) {
                    continue;
                }
                Row known = rows[at];
                if (known != null) {
                    lower(best, known.distances, cost);
                    continue;
                }
                for (int hop = topology.adjacencyStart(at); hop < topology.adjacencyEnd(at); hop++) {
                    int next = topology.head(hop);
                    if (cost + metrics[hop] < best[next]) {
                        best[next] = cost + metrics[hop];
                        queue.add(next, best[next]);
                    }
                }
            }
            long[] row = width == best.length ? best : withShared(root, best);
            rows[root] = new Row(row);
            return row;
        }

        private long[] withShared(int root, long[] toRouters) {
            SharedDestinations shared = topology.shared();
            long[] row = Arrays.copyOf(toRouters, width);
            for (int destination = toRouters.length; destination < width; destination++) {
                row[destination] = shared.distance(toRouters, destination);
            }
            if (!topology.transits(root)) {
                for (int own : shared.advertisedBy(root)) {
                    row[own] = shared.costAt(root, own);
                }
            }
            return row;
        }
    }
}
