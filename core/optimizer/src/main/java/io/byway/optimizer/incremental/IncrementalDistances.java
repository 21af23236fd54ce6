package io.byway.optimizer.incremental;

import java.util.Arrays;

/**
 * All shortest distances, kept right while metrics change. A change visits only the pairs that have a shortest path
 * over the link, before or after. Those pairs are journalled: to undo the change, and to tell the evaluators above
 * where to look.
 *
 * <p>Needs positive metrics between routers. Takes O(n²) memory; a change takes O(n) plus the pairs between the
 * nodes behind the link and those beyond it, which is O(n²) at worst, plus the detours of those whose distance rose.
 */
public final class IncrementalDistances {
    /** Beyond any path, yet safe to add to itself. */
    public static final long UNREACHABLE = Long.MAX_VALUE / 4;

    /** By arc. Read only. */
    public final int[] metrics;
    /** By destination, then source. Read only. */
    public final long[][] to;

    private final Graph graph;
    private final int[] committedMetrics;
    /** While every metric is symmetric, one direction of a change is the mirror image of the other. */
    private boolean symmetric;

    private int[] touchedDestination = new int[64];
    private int[] touchedSource = new int[64];
    private long[] previous = new long[64];
    private int touched;

    private final int[] sources;
    private final long[] toTail;
    private final int[] destinations;
    private final int[] queue;
    private final boolean[] queued;

    public IncrementalDistances(Graph graph, int[] metrics) {
        this.graph = graph;
        this.metrics = new int[graph.arcs()];
        committedMetrics = new int[graph.arcs()];
        to = new long[graph.nodes][graph.nodes];
        sources = new int[graph.nodes];
        toTail = new long[graph.nodes];
        destinations = new int[graph.nodes];
        queue = new int[graph.nodes + 1];
        queued = new boolean[graph.nodes];
        reset(metrics);
    }

    /** Recomputes everything for these metrics. */
    public void reset(int[] newMetrics) {
        System.arraycopy(newMetrics, 0, metrics, 0, metrics.length);
        symmetric = true;
        for (int arc = 0; arc < metrics.length; arc += 2) {
            symmetric &= metrics[arc] == metrics[arc + 1];
        }
        for (int destination = 0; destination < graph.nodes; destination++) {
            Arrays.fill(to[destination], UNREACHABLE);
            to[destination][destination] = 0;
            queue[0] = destination;
            spread(destination, 1);
        }
        commit();
    }

    /** Gives a link new metrics, until {@link #commit} or {@link #rollBack}. */
    public void set(int link, int forward, int reverse) {
        symmetric &= forward == reverse;
        shift(2 * link, forward);
        if (!symmetric) {
            shift(2 * link + 1, reverse);
        }
    }

    public void commit() {
        System.arraycopy(metrics, 0, committedMetrics, 0, metrics.length);
        touched = 0;
    }

    public void rollBack() {
        System.arraycopy(committedMetrics, 0, metrics, 0, metrics.length);
        while (touched > 0) {
            touched--;
            to[touchedDestination[touched]][touchedSource[touched]] = previous[touched];
        }
    }

    /** The journal's length. The shortest paths of every pair outside it are as at the last commit. */
    public int touched() {
        return touched;
    }

    public int touchedDestination(int entry) {
        return touchedDestination[entry];
    }

    public int touchedSource(int entry) {
        return touchedSource[entry];
    }

    /** Whether the arc starts a shortest path to the destination. */
    public boolean isPrimary(int arc, int destination) {
        long[] row = to[destination];
        int next = graph.head[arc];
        return metrics[arc] + row[next] == row[graph.tail[arc]] && graph.accepts(next, destination);
    }

    public boolean isPrimary(Graph.Hop hop, int destination) {
        return isPrimary(hop.arc(), destination) && (!hop.crossesLan() || isPrimary(hop.lastArc(), destination));
    }

    /** Whether any shortest path takes the hop. If one does, so does one to the neighbour itself. */
    public boolean isUsed(Graph.Hop hop) {
        return isPrimary(hop, hop.neighbour());
    }

    private void shift(int arc, int metric) {
        int old = metrics[arc];
        if (metric == old) {
            return;
        }
        int lower = Math.min(old, metric);
        int sourceCount = findSources(arc, lower);
        int destinationCount = findDestinations(arc, lower);
        metrics[arc] = metric;
        if (symmetric) {
            metrics[arc ^ 1] = metric;
        }
        for (int i = 0; i < destinationCount; i++) {
            int destination = destinations[i];
            long[] row = to[destination];
            long fromHead = row[graph.head[arc]];
            int first = touched;
            makeRoom(2 * sourceCount);
            for (int k = 0; k < sourceCount; k++) {
                long around = toTail[k] + fromHead;
                if (around + lower <= row[sources[k]]) {
                    write(destination, sources[k], around + metric);
                }
            }
            if (metric > old) {
                findDetours(destination, first);
            }
            if (symmetric) {
                for (int entry = first, end = touched; entry < end; entry++) {
                    write(touchedSource[entry], destination, row[touchedSource[entry]]);
                }
            }
        }
    }

    /** The nodes that would reach the arc's head over the arc, at this metric. */
    private int findSources(int arc, int metric) {
        int tail = graph.tail[arc];
        long[] toArc = to[tail];
        long[] toHead = to[graph.head[arc]];
        int count = 0;
        for (int node = 0; node < graph.nodes; node++) {
            if (toArc[node] + metric <= toHead[node] && graph.accepts(tail, node)) {
                sources[count] = node;
                toTail[count++] = toArc[node];
            }
        }
        return count;
    }

    /** The nodes that the arc's tail would reach over the arc, at this metric. */
    private int findDestinations(int arc, int metric) {
        int tail = graph.tail[arc];
        int head = graph.head[arc];
        int count = 0;
        for (int node = 0; node < graph.nodes; node++) {
            if (metric + to[node][head] <= to[node][tail] && graph.accepts(head, node)) {
                destinations[count++] = node;
            }
        }
        return count;
    }

    /** The sources journalled from {@code first} on have just paid a higher metric; some have a better way now. */
    private void findDetours(int destination, int first) {
        long[] row = to[destination];
        int waiting = 0;
        for (int entry = first; entry < touched; entry++) {
            int source = touchedSource[entry];
            long best = row[source];
            for (int arc : graph.arcsFrom[source]) {
                int next = graph.head[arc];
                if (graph.accepts(next, destination)) {
                    best = Math.min(best, metrics[arc] + row[next]);
                }
            }
            if (best < row[source]) {
                row[source] = best;
                queued[source] = true;
                queue[waiting++] = source;
            }
        }
        spread(destination, waiting);
    }

    /** Passes the queued nodes' distances upstream. On router graphs a plain queue does this faster than a heap. */
    private void spread(int destination, int waiting) {
        long[] row = to[destination];
        int end = waiting;
        for (int next = 0; next != end; next = next == graph.nodes ? 0 : next + 1) {
            int node = queue[next];
            queued[node] = false;
            if (!graph.accepts(node, destination)) {
                continue;
            }
            for (int arc : graph.arcsFrom[node]) {
                int upstream = graph.head[arc];
                long distance = metrics[arc ^ 1] + row[node];
                if (distance < row[upstream]) {
                    row[upstream] = distance;
                    if (!queued[upstream]) {
                        queued[upstream] = true;
                        queue[end] = upstream;
                        end = end == graph.nodes ? 0 : end + 1;
                    }
                }
            }
        }
    }

    private void write(int destination, int source, long distance) {
        touchedDestination[touched] = destination;
        touchedSource[touched] = source;
        previous[touched++] = to[destination][source];
        to[destination][source] = distance;
    }

    private void makeRoom(int entries) {
        if (touched + entries > previous.length) {
            int size = 2 * (touched + entries);
            touchedDestination = Arrays.copyOf(touchedDestination, size);
            touchedSource = Arrays.copyOf(touchedSource, size);
            previous = Arrays.copyOf(previous, size);
        }
    }
}
