package io.byway.engine.spf;

import java.util.Arrays;

/**
 * Which routers one link or router cuts apart, from a single depth-first search (Hopcroft and Tarjan, 1973). It takes no
 * account of overloaded routers. O(m) once; most questions then take constant time. Safe for several threads.
 */
public final class Blocks {
    private final Topology topology;

    /** By router: when the search found it, and when it had found all below it. */
    private final int[] found;

    private final int[] left;

    /** By router: the earliest found that its subtree has a hop to, other than back over the hop that led to it. */
    private final int[] low;

    private final int[] arrival;

    Blocks(Topology topology) {
        this.topology = topology;
        found = new int[topology.routers()];
        left = new int[found.length];
        low = new int[found.length];
        arrival = new int[found.length];
        int[] next = new int[found.length];
        Arrays.setAll(next, topology::adjacencyStart);
        Arrays.fill(arrival, Topology.NONE);
        int clock = 0;
        for (int root = 0; root < found.length; root++) {
            if (found[root] == 0) {
                clock = search(root, next, clock);
            }
        }
    }

    /** Without recursion, as paths can be thousands of routers long. */
    private int search(int root, int[] next, int start) {
        int clock = start + 1;
        found[root] = clock;
        low[root] = clock;
        for (int at = root; at != Topology.NONE; ) {
            if (next[at] == topology.adjacencyEnd(at)) {
                left[at] = clock;
                int below = at;
                at = arrival[at] == Topology.NONE ? Topology.NONE : topology.tail(arrival[at]);
                if (at != Topology.NONE) {
                    low[at] = Math.min(low[at], low[below]);
                }
                continue;
            }
            int hop = next[at]++;
            int head = topology.head(hop);
            if (found[head] == 0) {
                found[head] = ++clock;
                low[head] = clock;
                arrival[head] = hop;
                at = head;
            } else if (topology.reverse(hop) != arrival[at]) {
                low[at] = Math.min(low[at], found[head]);
            }
        }
        return clock;
    }

    /** Whether the hop's point-to-point link is the only way between its ends. */
    public boolean isBridge(int hop) {
        return leadsToDeadEnd(hop) || leadsToDeadEnd(topology.reverse(hop));
    }

    private boolean leadsToDeadEnd(int hop) {
        return arrival[topology.head(hop)] == hop && low[topology.head(hop)] > found[topology.tail(hop)];
    }

    /** Those of the routers that the loss of one parts from the source, itself among them; all in one connected network. */
    public int[] cutOff(int source, int lost, int[] routers, int count) {
        IntList parts = new IntList();
        for (int hop = topology.adjacencyStart(lost); hop < topology.adjacencyEnd(lost); hop++) {
            int child = topology.head(hop);
            if (arrival[child] == hop && low[child] >= found[lost]) {
                parts.add(child);
            }
        }
        if (parts.size() == 0) {
            return new int[] {lost};
        }
        int own = partOf(source, parts);
        IntList cutOff = new IntList();
        for (int i = 0; i < count; i++) {
            if (routers[i] == lost || partOf(routers[i], parts) != own) {
                cutOff.add(routers[i]);
            }
        }
        return cutOff.toArray();
    }

    private int partOf(int router, IntList parts) {
        for (int i = 0; i < parts.size(); i++) {
            if (found[router] >= found[parts.get(i)] && found[router] <= left[parts.get(i)]) {
                return i;
            }
        }
        return Topology.NONE;
    }
}
