package io.byway.optimizer.incremental;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One thread's metrics under trial. Make any number of changes, read the figures, then {@link #commit} or
 * {@link #rollBack}. Figures are computed only when read, so a move that loses on coverage never pays for loads.
 */
public final class MetricAssignment {
    public final IncrementalDistances distances;

    private final SearchSpace space;
    private final @Nullable LfaCoverage coverage;
    private final @Nullable LinkLoads loads;
    private boolean coverageStale;
    private boolean loadsStale;

    public MetricAssignment(SearchSpace space, int[] metrics) {
        this.space = space;
        distances = new IncrementalDistances(space.graph, metrics);
        coverage = space.aim == SearchSpace.Aim.COVERAGE
                ? new LfaCoverage(space.graph, distances, space.nodeProtection)
                : null;
        loads = space.limitsLoad() ? new LinkLoads(space.graph, distances, space.demands) : null;
    }

    public void reset(int[] metrics) {
        distances.reset(metrics);
        if (coverage != null) {
            coverage.reset();
        }
        if (loads != null) {
            loads.reset();
        }
        coverageStale = false;
        loadsStale = false;
    }

    public int metric(int arc) {
        return distances.metrics[arc];
    }

    /** A copy, by arc. */
    public int[] metrics() {
        return distances.metrics.clone();
    }

    public boolean isChanged(int link) {
        return space.graph.differs(link, distances.metrics);
    }

    /** Sets the arc's metric, and unless metrics may be asymmetric, the opposite arc's. */
    public void setArc(int arc, int metric) {
        int opposite = space.asymmetric ? metric(arc ^ 1) : metric;
        boolean forward = arc % 2 == 0;
        setLink(arc / 2, forward ? metric : opposite, forward ? opposite : metric);
    }

    public void setLink(int link, int forward, int reverse) {
        distances.set(link, forward, reverse);
        coverageStale = true;
        loadsStale = true;
    }

    /** Back to today's metrics. */
    public void restore(int link) {
        setLink(link, space.graph.todaysMetric(2 * link), space.graph.todaysMetric(2 * link + 1));
    }

    public int protectedPairs() {
        LfaCoverage counted = Objects.requireNonNull(coverage);
        if (coverageStale) {
            counted.update();
            coverageStale = false;
        }
        return counted.protectedPairs();
    }

    public LinkLoads loads() {
        LinkLoads routed = Objects.requireNonNull(loads);
        if (loadsStale) {
            routed.rollBack();
            routed.update();
            loadsStale = false;
        }
        return routed;
    }

    /** How far the limits are broken. Zero exactly when the load limit is met and no idle costed-out hop is in use. */
    public double overflow() {
        return costedOutInUse() + (space.limitsLoad() ? loads().overflow(space.maxMlu) : 0);
    }

    /** The excess of its {@link Score}. */
    public double excess() {
        double excess = space.limitsLoad() ? Math.max(0, loads().mlu() - space.maxMlu) : 0;
        return costedOutInUse() > 0 ? Score.FORBIDDEN : excess;
    }

    /** Not for the peak, which only the engine knows. */
    public Score score() {
        return new Score(
                excess(), space.aim == SearchSpace.Aim.CONGESTION ? -loads().fortzThorupCost() : protectedPairs());
    }

    private int costedOutInUse() {
        int count = 0;
        for (Graph.Hop hop : space.idleCostedOut) {
            count += distances.isUsed(hop) ? 1 : 0;
        }
        return count;
    }

    public void commit() {
        if (coverage != null) {
            protectedPairs();
            coverage.commit();
        }
        if (loads != null) {
            loads().commit();
        }
        distances.commit();
    }

    public void rollBack() {
        distances.rollBack();
        if (coverage != null) {
            coverage.rollBack();
        }
        if (loads != null) {
            loads.rollBack();
        }
        coverageStale = false;
        loadsStale = false;
    }
}
