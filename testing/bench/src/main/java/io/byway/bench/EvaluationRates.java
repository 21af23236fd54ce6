package io.byway.bench;

import io.byway.engine.Protect;
import io.byway.model.Network;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.optimizer.search.Moves;
import java.util.SplittableRandom;

/**
 * Evaluations per second along one walk of the annealer's own moves: incrementally, undoing included, and by the same
 * code from scratch.
 */
record EvaluationRates(double incremental, double full) {
    private static final int MOVES_PER_FULL_EVALUATION = 10;

    static EvaluationRates measure(Network network, Protect protect, int moveCount) {
        SearchSpace space = new SearchSpace(network, SearchSpace.Limits.none(protect == Protect.NODE));
        SplittableRandom random = new SplittableRandom(1);
        MetricAssignment walker = new MetricAssignment(space, space.randomStart(random));
        MetricAssignment fresh = new MetricAssignment(space, walker.metrics());
        Moves moves = new Moves(space, walker, random);
        int tolerance = space.graph.routers / 20;
        long fullNanos = 0;
        int fullCount = 0;
        long began = System.nanoTime();
        for (int move = 0; move < moveCount; move++) {
            int before = walker.protectedPairs();
            moves.makeOne();
            int after = walker.protectedPairs();
            if (move % MOVES_PER_FULL_EVALUATION == 0) {
                long paused = System.nanoTime();
                fresh.reset(walker.metrics());
                fullNanos += System.nanoTime() - paused;
                fullCount++;
                if (fresh.protectedPairs() != after) {
                    throw new IllegalStateException("the two evaluations differ at move " + move);
                }
            }
            if (after >= before - tolerance) {
                walker.commit();
            } else {
                walker.rollBack();
            }
        }
        return new EvaluationRates(
                1e9 * moveCount / (System.nanoTime() - began - fullNanos), 1e9 * fullCount / fullNanos);
    }
}
