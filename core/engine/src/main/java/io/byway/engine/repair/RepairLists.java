package io.byway.engine.repair;

import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import java.util.Arrays;

/**
 * The explicit part of repairs: a first hop and then segments. A repair list is a number, and extends another by one
 * step, so that many destinations share it and a table needs no object per row.
 */
public final class RepairLists {
    /** A repair list's last step. */
    public enum Step {
        FIRST_HOP,
        NODE,
        LINK,
        NOT_VIA
    }

    private static final Step[] STEPS = Step.values();
    private static final int PARENT = 0;
    private static final int STEP = 1;
    private static final int END = 2;
    private static final int LAST_HOP = 3;
    private static final int FIRST_HOP = 4;
    private static final int SEGMENTS = 5;
    private static final int FIELDS = 6;
    private static final int RECENT = 32;

    private final Distances distances;
    private final Topology topology;
    private final int[] recent = new int[RECENT];
    private int[] fields = new int[8 * FIELDS];
    private long[] costs = new long[8];
    private int size;

    RepairLists(Distances distances) {
        this.distances = distances;
        topology = distances.topology();
    }

    public int overHop(int hop) {
        return intern(Topology.NONE, Step.FIRST_HOP, topology.head(hop), hop, topology.metric(hop));
    }

    /** Onward along the pre-failure shortest paths; the same list if it is there already. */
    public int thenToNode(int list, int router) {
        return thenToNode(list, router, cost(list) + distances.from(end(list))[router]);
    }

    /** The same, where the cost from S to the router is known. */
    public int thenToNode(int list, int router, long totalCost) {
        return end(list) == router ? list : intern(list, Step.NODE, router, Topology.NONE, totalCost);
    }

    public int thenOverLink(int list, int hop) {
        return intern(list, Step.LINK, topology.head(hop), hop, cost(list) + topology.metric(hop));
    }

    /** Onward around the failure, arriving at {@code totalCost} from S; the same list if it is there already. */
    public int thenNotVia(int list, int router, long totalCost) {
        return end(list) == router ? list : intern(list, Step.NOT_VIA, router, Topology.NONE, totalCost);
    }

    /** The same list as one of another's. */
    public int copyOf(RepairLists other, int list) {
        int parent = other.parent(list) == Topology.NONE ? Topology.NONE : copyOf(other, other.parent(list));
        return intern(parent, other.step(list), other.end(list), other.lastHop(list), other.cost(list));
    }

    /** Reuses a recent equal list. A miss only costs space. */
    private int intern(int parent, Step step, int end, int lastHop, long cost) {
        int slot = (end + lastHop + 7 * parent) & (RECENT - 1);
        int known = recent[slot];
        if (known < size
                && end(known) == end
                && parent(known) == parent
                && lastHop(known) == lastHop
                && step(known) == step) {
            return known;
        }
        if (size == costs.length) {
            fields = Arrays.copyOf(fields, 2 * fields.length);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        int at = size * FIELDS;
        fields[at + PARENT] = parent;
        fields[at + STEP] = code(step);
        fields[at + END] = end;
        fields[at + LAST_HOP] = lastHop;
        fields[at + FIRST_HOP] = parent == Topology.NONE ? lastHop : firstHop(parent);
        fields[at + SEGMENTS] = parent == Topology.NONE ? 0 : segments(parent) + 1;
        costs[size] = cost;
        recent[slot] = size;
        return size++;
    }

    @SuppressWarnings("EnumOrdinal") // The number never leaves this class.
    private static int code(Step step) {
        return step.ordinal();
    }

    /** Lists are numbered below this, each after its parent. */
    public int size() {
        return size;
    }

    public int parent(int list) {
        return fields[list * FIELDS + PARENT];
    }

    public Step step(int list) {
        return STEPS[fields[list * FIELDS + STEP]];
    }

    /** The router at which ordinary forwarding takes over. */
    public int end(int list) {
        return fields[list * FIELDS + END];
    }

    /** The hop of a first-hop or link step. */
    public int lastHop(int list) {
        return fields[list * FIELDS + LAST_HOP];
    }

    public int firstHop(int list) {
        return fields[list * FIELDS + FIRST_HOP];
    }

    public int segments(int list) {
        return fields[list * FIELDS + SEGMENTS];
    }

    public long cost(int list) {
        return costs[list];
    }

    /** The tie-break among equally cheap lists: the fewest segments, then the lowest ids. */
    public boolean precedes(int list, int other) {
        if (segments(list) != segments(other)) {
            return segments(list) < segments(other);
        }
        return firstHop(list) != firstHop(other) ? firstHop(list) < firstHop(other) : end(list) < end(other);
    }

    /** The list and those that it extends, one for each step, from the first hop on. */
    public int[] steps(int list) {
        int[] steps = new int[segments(list) + 1];
        for (int at = list; at != Topology.NONE; at = parent(at)) {
            steps[segments(at)] = at;
        }
        return steps;
    }
}
