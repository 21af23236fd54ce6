package io.byway.optimizer.search;

import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.incremental.SearchSpace;
import org.jspecify.annotations.Nullable;

/**
 * The default method: simulated annealing with the temperature measured in protected pairs.
 *
 * <p>It works in rounds of parallel runs. Rounds start short and double in length, so that an early stop still has a cooled
 * result, and the last round stretches to the end of the budget. Runs take turns to reheat the best assignment, to start
 * from a {@link Skeleton}, and to start hot.
 *
 * <p>Needs a tunable link. Each move costs one incremental evaluation, and the start of each run one from scratch.
 */
public final class Annealing {
    // Temperatures, in pairs per router.
    private static final double HOT = 0.12;
    private static final double WARM = 0.04;
    private static final double COLD = 0.007;
    /** With few changes, a move swaps one of them for another, and so must climb over all that the first one bought. */
    private static final double HOTTER_FOR_FEW_CHANGES = 3;

    // The length of a run, in moves per link. Beyond the longest, more runs pay better than longer ones.
    private static final int SHORTEST_RUN = 10;
    private static final int LONGEST_RUN = 1280;

    private static final int MOVES_PER_TEMPERATURE = 16;

    private final Search search;
    private final SearchSpace space;
    private @Nullable Skeleton skeleton;

    public Annealing(Search search) {
        this.search = search;
        space = search.space;
    }

    public void run() {
        rounds(Integer.MAX_VALUE);
    }

    /** At most so many rounds. */
    public void rounds(int limit) {
        long links = space.tunable.length;
        long length = SHORTEST_RUN * links;
        double lastRoundSeconds = 0;
        for (int round = 0; round < limit && !search.over(); round++) {
            long budget = length * search.parallelRuns();
            if (search.repeatable() && search.iterationsLeft() < 2 * budget) {
                budget = search.iterationsLeft();
            } else if (!search.repeatable() && search.secondsLeft() < 4 * lastRoundSeconds) {
                budget = Long.MAX_VALUE;
            }
            double began = search.secondsSpent();
            runRound(budget);
            lastRoundSeconds = search.secondsSpent() - began;
            length = Math.min(2 * length, LONGEST_RUN * links);
        }
    }

    private void runRound(long budget) {
        Search.Found best = search.best();
        search.inParallel(budget, run -> {
            if (!run.goesOn()) {
                return;
            }
            boolean fromSkeleton = run.ticket % 4 == 1 && !space.limitsChanges();
            boolean hot = run.ticket % 4 == 3;
            if (fromSkeleton || hot) {
                int[] start = fromSkeleton ? skeletonStart(run) : hotStart(run);
                // From far above the peak limit, a run would spend its time getting back.
                if (run.begin(start)) {
                    new Cooling(run, start).coolFrom(hot ? HOT : WARM);
                    return;
                }
            }
            int[] start = best.isToday() ? space.start() : best.metrics();
            run.begin(start);
            new Cooling(run, start).coolFrom(WARM);
        });
    }

    private int[] skeletonStart(SearchRun run) {
        double noise = run.ticket == 1 ? 0 : run.random.nextDouble();
        return skeleton().metrics(run.random, noise);
    }

    private int[] hotStart(SearchRun run) {
        return space.limitsChanges() ? space.start() : space.randomStart(run.random);
    }

    /** Made on first use: on a large network it takes seconds, which the other runs can spend searching. */
    private synchronized Skeleton skeleton() {
        if (skeleton == null) {
            skeleton = new Skeleton(space);
        }
        return skeleton;
    }

    /** One cooling. */
    private final class Cooling {
        private final SearchRun run;
        private final MetricAssignment assignment;
        private final Moves moves;
        private double overflow;
        /** Pairs per unit of overflow. It rises while a limit is broken, and sinks while all are met. */
        private double price = 10.0 * space.graph.routers;

        Cooling(SearchRun run, int[] start) {
            this.run = run;
            assignment = new MetricAssignment(space, start);
            moves = new Moves(space, assignment, run.random);
            overflow = assignment.overflow();
            run.offer(assignment, assignment.score());
        }

        void coolFrom(double usual) {
            double heat = space.limitsChanges() ? HOTTER_FOR_FEW_CHANGES * usual : usual;
            double seconds = search.secondsLeft();
            double temperature = 0;
            for (long move = 0; run.goesOn(); move++) {
                if (move % MOVES_PER_TEMPERATURE == 0) {
                    double byClock = search.repeatable() ? 0 : 1 - search.secondsLeft() / seconds;
                    temperature =
                            space.graph.routers * heat * StrictMath.pow(COLD / heat, Math.max(run.done(), byClock));
                    price = overflow > 0 ? Math.min(1e12, price * 1.05) : Math.max(1, price / 1.05);
                }
                step(temperature);
            }
        }

        /** The Metropolis test, drawn before the move, so that coverage alone can reject it without routing traffic. */
        private void step(double temperature) {
            double floor = assignment.protectedPairs()
                    - price * overflow
                    + temperature * StrictMath.log(1 - run.random.nextDouble());
            moves.makeOne();
            run.countEvaluation();
            if (assignment.protectedPairs() < floor
                    || assignment.protectedPairs() - price * assignment.overflow() < floor) {
                assignment.rollBack();
                return;
            }
            assignment.commit();
            run.offer(assignment, assignment.score());
            run.moved(assignment);
            overflow = assignment.overflow();
        }
    }
}
