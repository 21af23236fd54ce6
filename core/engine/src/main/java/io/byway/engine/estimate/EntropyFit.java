package io.byway.engine.estimate;

import io.byway.engine.estimate.RoutingMatrix.Gravity;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds the demands that are closest to a gravity model, in relative entropy, among those that give the measured loads.
 * They are positive by construction.
 *
 * <p>It minimises the convex dual, which has one multiplier for each counter, by L-BFGS (Nocedal and Wright, Numerical
 * Optimization, §7.2). Iterative proportional fitting has the same limit, but needs far more passes to reach it.
 */
final class EntropyFit {
    /** Stands for the target of a row without a counter. */
    static final double FREE = -1;

    /** How far a load may give way, per unit of its multiplier. It keeps the answer finite where counters disagree. */
    private static final double SLACK = 1e-4;

    /** Below this share of the mean counter, a load need not be matched in proportion. */
    private static final double NEGLIGIBLE = 1e-5;

    /** A demand changes by a factor of at most e to this power, for each counter on its path and each step. */
    private static final double LONGEST_STEP = 3;

    private static final double SUFFICIENT_DECREASE = 1e-4;
    private static final int STEPS_REMEMBERED = 20;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Step(double[] move, double[] gradientChange, double curvature) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(double[] multipliers, double[] loads, double[] gradient, double value) {}

    private final RoutingMatrix routing;
    private final Gravity gravity;
    private final double[] targets;
    private final Deque<Step> steps = new ArrayDeque<>();
    private Point point;
    private int passes;

    /** The targets are by row, with a mean of about 1. Each is positive and on some path, or else {@link #FREE}. */
    EntropyFit(RoutingMatrix routing, Gravity gravity, double[] targets, double[] start) {
        this.routing = routing;
        this.gravity = gravity;
        this.targets = targets;
        point = evaluate(start);
    }

    double[] multipliers() {
        return point.multipliers();
    }

    double[] loads() {
        return point.loads();
    }

    /** Goes on until every load is within a share of its target, no step helps, or the passes are used up. */
    void improve(double tolerance, int mostPasses) {
        while (passes < mostPasses && !fitsWithin(tolerance)) {
            double[] direction = direction();
            double slope = dot(direction, point.gradient());
            double longest = 0;
            for (double each : direction) {
                longest = Math.max(longest, Math.abs(each));
            }
            double length = Math.min(1, LONGEST_STEP / longest);
            Point next = evaluate(plus(point.multipliers(), length, direction));
            while (!(next.value() <= point.value() + SUFFICIENT_DECREASE * length * slope)) {
                length /= 3;
                if (passes >= mostPasses || length * longest < 1e-9) {
                    return;
                }
                next = evaluate(plus(point.multipliers(), length, direction));
            }
            remember(next);
            point = next;
        }
    }

    private boolean fitsWithin(double tolerance) {
        for (int row = 0; row < targets.length; row++) {
            if (Math.abs(point.gradient()[row]) > tolerance * Math.max(targets[row], NEGLIGIBLE)) {
                return false;
            }
        }
        return true;
    }

    private Point evaluate(double[] multipliers) {
        passes++;
        double[] loads = new double[targets.length];
        double[] gradient = new double[targets.length];
        double value = routing.route(gravity, multipliers, loads);
        for (int row = 0; row < targets.length; row++) {
            if (targets[row] != FREE) {
                double give = SLACK * multipliers[row];
                value -= targets[row] * multipliers[row] * (1 - give / 2);
                gradient[row] = loads[row] - targets[row] * (1 - give);
            }
        }
        return new Point(multipliers, loads, gradient, value);
    }

    private void remember(Point next) {
        double[] move = plus(next.multipliers(), -1, point.multipliers());
        double[] change = plus(next.gradient(), -1, point.gradient());
        double curvature = dot(move, change);
        if (curvature > 0) {
            steps.addFirst(new Step(move, change, curvature));
        }
        if (steps.size() > STEPS_REMEMBERED) {
            steps.removeLast();
        }
    }

    /** The two-loop recursion. A row's load is about the Hessian's diagonal, so it scales the first guess. */
    private double[] direction() {
        double[] direction = plus(new double[targets.length], -1, point.gradient());
        double[] weights = new double[steps.size()];
        int i = 0;
        for (Step step : steps) {
            weights[i] = dot(step.move(), direction) / step.curvature();
            direction = plus(direction, -weights[i++], step.gradientChange());
        }
        double scale = 0.25;
        if (!steps.isEmpty()) {
            double[] change = steps.getFirst().gradientChange();
            scale = steps.getFirst().curvature() / dot(change, perLoad(change, 1));
        }
        direction = perLoad(direction, scale);
        for (var older = steps.descendingIterator(); older.hasNext(); ) {
            Step step = older.next();
            double back = dot(step.gradientChange(), direction) / step.curvature();
            direction = plus(direction, weights[--i] - back, step.move());
        }
        return direction;
    }

    private double[] perLoad(double[] values, double scale) {
        double[] result = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            result[row] = targets[row] == FREE ? 0 : scale * values[row] / Math.max(point.loads()[row], targets[row]);
        }
        return result;
    }

    private static double[] plus(double[] values, double times, double[] others) {
        double[] sum = new double[values.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = values[i] + times * others[i];
        }
        return sum;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
