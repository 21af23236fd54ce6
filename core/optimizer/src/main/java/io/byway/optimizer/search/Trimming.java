package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns what a search found into the smallest edit that is as good.
 *
 * <p>What was found must meet the limits. With k changes a pass takes k evaluations, and there are at most k passes;
 * moving a metric back takes the logarithm of its range.
 */
public final class Trimming {
    private final SearchSpace space;
    private final Graph graph;
    private final MetricAssignment assignment;

    public Trimming(SearchSpace space, int[] found) {
        this.space = space;
        graph = space.graph;
        assignment = new MetricAssignment(space, found);
    }

    /** The metrics without the changes that buy nothing, and where changes are few, with each as small as may be. */
    public int[] trimmed() {
        restoreNeedless();
        if (space.limitsChanges()) {
            Arrays.stream(space.tunableArcs())
                    .filter(arc -> assignment.isChanged(arc / 2))
                    .forEach(this::approachToday);
            restoreNeedless();
        }
        return assignment.metrics();
    }

    public Score score() {
        return assignment.score();
    }

    /** The changed links, in the order that gains most at each step. */
    public static List<Integer> bestOrder(SearchSpace space, int[] metrics) {
        MetricAssignment assignment = new MetricAssignment(space, space.graph.todaysMetrics());
        List<Integer> left = new ArrayList<>(Arrays.stream(space.tunable)
                .filter(link -> space.graph.differs(link, metrics))
                .boxed()
                .toList());
        List<Integer> order = new ArrayList<>();
        while (!left.isEmpty()) {
            int chosen = left.get(0);
            Score best = null;
            for (int link : left) {
                assignment.setLink(link, metrics[2 * link], metrics[2 * link + 1]);
                Score score = assignment.score();
                assignment.rollBack();
                if (best == null || score.beats(best)) {
                    best = score;
                    chosen = link;
                }
            }
            assignment.setLink(chosen, metrics[2 * chosen], metrics[2 * chosen + 1]);
            assignment.commit();
            left.remove(Integer.valueOf(chosen));
            order.add(chosen);
        }
        return order;
    }

    private void restoreNeedless() {
        boolean restored = true;
        while (restored) {
            restored = false;
            for (int link : space.free) {
                if (assignment.isChanged(link) && mayKeepToday(link)) {
                    restored |= keepUnlessWorse(() -> assignment.restore(link));
                }
            }
        }
    }

    private boolean mayKeepToday(int link) {
        int forward = graph.todaysMetric(2 * link);
        int reverse = graph.todaysMetric(2 * link + 1);
        return space.limitsChanges()
                || (Math.max(forward, reverse) <= space.maxMetric && (space.asymmetric || forward == reverse));
    }

    /** Bisects between the metric found, which is good, and today's. */
    private void approachToday(int arc) {
        int today = graph.todaysMetric(arc);
        if (Math.max(assignment.metric(arc), assignment.metric(arc ^ 1)) > space.maxMetric
                || keepUnlessWorse(() -> assignment.setArc(arc, space.clamp(today)))) {
            return;
        }
        int bad = space.clamp(today);
        while (Math.abs(assignment.metric(arc) - bad) > 1) {
            int middle = (assignment.metric(arc) + bad) / 2;
            if (!keepUnlessWorse(() -> assignment.setArc(arc, middle))) {
                bad = middle;
            }
        }
    }

    private boolean keepUnlessWorse(Runnable change) {
        Score before = assignment.score();
        change.run();
        if (before.beats(assignment.score())) {
            assignment.rollBack();
            return false;
        }
        assignment.commit();
        return true;
    }
}
