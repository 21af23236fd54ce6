package io.byway.optimizer.exact;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import io.byway.optimizer.incremental.MetricAssignment;
import io.byway.optimizer.search.CancellableTask;
import io.byway.optimizer.search.PeakLimit;
import io.byway.optimizer.search.Search;
import java.util.Arrays;

/**
 * Asks CP-SAT for an assignment that beats the best so far, and so either finds the optimum or proves it.
 *
 * <p>The value must be LFA coverage, without an MLU limit. The task is NP-hard: only the time limit bounds the work.
 */
public final class ExactSearch {
    /** CP-SAT gives each worker a strategy of its own; too few workers leave out the ones that prove bounds. */
    private static final int LEAST_WORKERS = 4;

    private final Search search;
    private final ExactModel exact;

    private ExactSearch(Search search) {
        this.search = search;
        exact = new ExactModel(search.space);
    }

    public static void run(Search search) {
        OrTools.load();
        new ExactSearch(search).solve();
    }

    private void solve() {
        long wanted = (long) search.best().score().value() + 1;
        exact.model.addLinearConstraint(exact.protectedPairs, wanted, (long) search.bound());
        if (search.over()) {
            return;
        }
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setMaxTimeInSeconds(Math.max(0, search.secondsLeft()))
                .setNumWorkers(Math.max(LEAST_WORKERS, search.threads))
                .setCatchSigintSignal(false);
        CancellableTask.run(
                () -> conclude(solver.solve(exact.model, new Improvements()), solver, wanted),
                () -> {
                    if (search.halted()) {
                        solver.stopSearch();
                    }
                },
                solver::stopSearch);
    }

    private void conclude(CpSolverStatus status, CpSolver solver, long wanted) {
        switch (status) {
            case INFEASIBLE -> search.tightenBound(wanted - 1.0);
            case OPTIMAL, FEASIBLE, UNKNOWN -> {
                // A solver that is stopped before it has any bound reports zero.
                double bound = Math.floor(solver.bestObjectiveBound() + 1e-6);
                if (bound >= wanted) {
                    search.tightenBound(bound);
                }
            }
            default -> throw new IllegalStateException("CP-SAT refused the model: " + exact.model.validate());
        }
    }

    private final class Improvements extends CpSolverSolutionCallback {
        @Override
        public void onSolutionCallback() {
            int[] metrics = Arrays.stream(exact.metrics)
                    .mapToInt(metric -> (int) value(metric))
                    .toArray();
            MetricAssignment assignment = new MetricAssignment(search.space, metrics);
            PeakLimit limit = search.peakLimit();
            if (limit == null || limit.allows(metrics)) {
                search.offer(new Search.Found(metrics, assignment.score(), Long.MAX_VALUE));
            } else {
                search.refuse(assignment.score());
            }
        }
    }
}
