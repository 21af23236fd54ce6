package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Random changes to an assignment that keep to the space's range and to its limit on changed links. */
public final class Moves {
    /** Up to here, drawing evenly soon tries every metric. Beyond, draws must follow the scale and aim for ties. */
    private static final int NARROW_RANGE = 32;

    private final SearchSpace space;
    private final MetricAssignment assignment;
    private final RandomGenerator random;
    private final int[] changed;

    public Moves(SearchSpace space, MetricAssignment assignment, RandomGenerator random) {
        this.space = space;
        this.assignment = assignment;
        this.random = random;
        changed = new int[space.tunable.length];
    }

    /** Changes one metric, uncommitted. At the limit on changes, a link new to the set takes another's place. */
    public void makeOne() {
        int link = space.tunable[random.nextInt(space.tunable.length)];
        if (space.limitsChanges()) {
            int count = listChanged();
            int choice = random.nextInt(20);
            if (count > 0 && choice == 0) {
                assignment.restore(changed[random.nextInt(count)]);
                return;
            }
            if (count > 0 && choice < 5) {
                link = changed[random.nextInt(count)];
            } else if (count >= space.maxChanges && !assignment.isChanged(link)) {
                assignment.restore(changed[random.nextInt(count)]);
            }
        }
        int arc = 2 * link + random.nextInt(2);
        int metric = draw(arc);
        if (space.asymmetric && random.nextInt(3) == 0) {
            assignment.setLink(link, metric, metric);
        } else {
            assignment.setArc(arc, metric);
        }
    }

    /**
     * Changes this arc's metric, if it is tunable, and at the limit on changes takes another change back.
     *
     * @param upward only raises it, if a few draws allow
     */
    boolean change(int arc, boolean upward) {
        if (Arrays.binarySearch(space.tunable, arc / 2) < 0) {
            return false;
        }
        int count = listChanged();
        if (count >= space.maxChanges && !assignment.isChanged(arc / 2)) {
            assignment.restore(changed[random.nextInt(count)]);
        }
        int metric = draw(arc);
        for (int tries = 0; upward && metric < assignment.metric(arc) && tries < 8; tries++) {
            metric = draw(arc);
        }
        assignment.setArc(arc, metric);
        return true;
    }

    /** Gives a link that is changed already another metric, if there is one. */
    boolean retune() {
        int count = listChanged();
        return count > 0 && change(2 * changed[random.nextInt(count)] + random.nextInt(2), false);
    }

    private int listChanged() {
        int count = 0;
        for (int link : space.tunable) {
            if (assignment.isChanged(link)) {
                changed[count++] = link;
            }
        }
        return count;
    }

    private int draw(int arc) {
        int current = assignment.metric(arc);
        int metric = current;
        for (int tries = 0; metric == current && tries < 8; tries++) {
            metric = space.clamp(space.maxMetric <= NARROW_RANGE ? drawNarrow(current) : drawWide(arc));
        }
        return metric;
    }

    private long drawNarrow(int current) {
        return switch (random.nextInt(8)) {
            case 0 -> 1;
            case 1 -> space.maxMetric;
            case 2, 3, 4 -> 1 + random.nextInt(space.maxMetric);
            default -> current + (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(2));
        };
    }

    private long drawWide(int arc) {
        return switch (random.nextInt(10)) {
            case 0 -> 1;
            case 1 -> space.maxMetric;
            case 2 -> 1 + random.nextInt(space.maxMetric);
            case 3, 4, 5 -> Math.round(assignment.metric(arc) * StrictMath.exp(random.nextDouble(-1.5, 1.5)));
            default -> tie(arc) + (random.nextBoolean() ? 0 : random.nextInt(-1, 2));
        };
    }

    /** The metric at which the arc ties with another way out of a router at or behind its tail, to some destination. */
    private long tie(int arc) {
        Graph graph = space.graph;
        long[][] to = assignment.distances.to;
        int tail = graph.tail[arc];
        int router = tail;
        while (random.nextBoolean()) {
            router = graph.head[anyArcFrom(router)];
        }
        int other = anyArcFrom(router);
        long[] row = to[random.nextInt(graph.routers)];
        return assignment.metric(other) + row[graph.head[other]] - to[tail][router] - row[graph.head[arc]];
    }

    private int anyArcFrom(int node) {
        int[] arcs = space.graph.arcsFrom[node];
        return arcs[random.nextInt(arcs.length)];
    }
}
