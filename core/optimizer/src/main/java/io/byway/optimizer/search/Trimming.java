package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Graph;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Turns what a search found into the smallest edit that is as good.
 *
 * <p>What was found must meet the limits. With k changes a pass takes k evaluations, and there are at most k passes;
 * moving a metric back takes the logarithm of its range.
 */
public final class Trimming {
    private final SearchSpace space;
    private final Graph graph;
    private final Judge judge;
    private final BooleanSupplier outOfTime;
    private final MetricAssignment assignment;
    private Score score;
    private boolean keepsGains = true;
    private boolean complete = true;

    public Trimming(SearchSpace space, Search.Found found, Judge judge, BooleanSupplier outOfTime) {
        this.space = space;
        this.judge = judge;
        this.outOfTime = outOfTime;
        graph = space.graph;
        assignment = new MetricAssignment(space, found.metrics());
        score = found.score();
    }

    /** Drops the changes that buy nothing, and where changes are few, makes each as small as may be. */
    public Trimming trim() {
        restoreNeedless();
        if (space.limitsChanges()) {
            int[] before = assignment.metrics();
            Arrays.stream(space.tunableArcs())
                    .filter(arc -> assignment.isChanged(arc / 2))
                    .forEach(this::approachToday);
            if (!Arrays.equals(before, assignment.metrics()) && !outOfTime.getAsBoolean()) {
                restoreNeedless();
            }
        }
        return this;
    }

    /** Drops only the changes that make no difference, so that the score stays the search's own. */
    public Trimming trimWithoutGain() {
        keepsGains = false;
        restoreNeedless();
        return this;
    }

    public int[] metrics() {
        return assignment.metrics();
    }

    public Score score() {
        return score;
    }

    /** False if time ran out while a change that buys nothing may have been left. */
    public boolean complete() {
        return complete;
    }

    /** The changed links, in the order that gains most at each step, as far as time allows. */
    public static List<Integer> bestOrder(SearchSpace space, int[] metrics, Judge judge, BooleanSupplier outOfTime) {
        MetricAssignment assignment = new MetricAssignment(space, space.graph.todaysMetrics());
        List<Integer> left = new ArrayList<>(space.graph.changedLinks(metrics));
        List<Integer> order = new ArrayList<>();
        while (left.size() > 1 && !outOfTime.getAsBoolean()) {
            int chosen = left.get(0);
            Score best = Score.WORST;
            for (int i = 0; i < left.size() && !outOfTime.getAsBoolean(); i++) {
                int link = left.get(i);
                assignment.setLink(link, metrics[2 * link], metrics[2 * link + 1]);
                Score score = judge.score(assignment, best);
                assignment.rollBack();
                if (score.beats(best)) {
                    best = score;
                    chosen = link;
                }
            }
            assignment.setLink(chosen, metrics[2 * chosen], metrics[2 * chosen + 1]);
            assignment.commit();
            left.remove(Integer.valueOf(chosen));
            order.add(chosen);
        }
        order.addAll(left);
        return order;
    }

    private void restoreNeedless() {
        boolean restored = true;
        while (restored) {
            restored = false;
            for (int link : graph.changedLinks(assignment.metrics())) {
                complete &= !outOfTime.getAsBoolean();
                restored |= keepUnlessWorse(() -> assignment.restore(link));
            }
        }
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
        if (outOfTime.getAsBoolean()) {
            return false;
        }
        change.run();
        Score reached = judge.score(assignment, score);
        if (score.beats(reached) || (!keepsGains && reached.beats(score))) {
            assignment.rollBack();
            return false;
        }
        assignment.commit();
        score = reached;
        return true;
    }
}
