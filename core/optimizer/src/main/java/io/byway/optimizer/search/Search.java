package io.byway.optimizer.search;

import io.byway.optimizer.incremental.Score;
import io.byway.optimizer.incremental.SearchSpace;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the threads of one search share: the budget, and the best assignment so far, which starts as today's. Thread-safe.
 *
 * <p>Work is dealt to {@link SearchRun}s, each with a ticket and random numbers of its own. Among equal scores the lowest ticket
 * wins. A search bounded by iterations therefore gives one result, however its threads are scheduled.
 */
public final class Search implements AutoCloseable {
    /** An assignment, by arc, with the run that found it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
    public record Found(int[] metrics, Score score, long ticket) {
        public boolean isToday() {
            return ticket < 0;
        }
    }

    /** Seconds are infinite, and iterations {@link Long#MAX_VALUE}, where they set no limit. */
    public record Budget(double seconds, long iterations, long seed, int threads) {}

    /** The runs side by side in a search bounded by iterations. Fixed, so that the machine does not matter. */
    private static final int REPEATABLE_RUNS = 4;

    public final SearchSpace space;
    public final int threads;

    private final long started = System.nanoTime();
    private final double seconds;
    private final long iterations;
    private final LongAdder evaluations = new LongAdder();
    private final ExecutorService pool;
    private final SplittableRandom seeds;
    private final @Nullable PeakLimit peakLimit;
    private long tickets;
    private Score bestRefused = Score.WORST;
    private volatile Found best;
    private volatile double bound;
    private volatile boolean halted;

    /** Starts the clock. No assignment's value is above the bound. */
    public Search(SearchSpace space, Budget budget, Score today, double bound, @Nullable PeakLimit peakLimit) {
        this.peakLimit = peakLimit;
        this.space = space;
        this.bound = bound;
        threads = budget.threads();
        seeds = new SplittableRandom(budget.seed());
        seconds = budget.seconds();
        iterations = budget.iterations();
        best = new Found(space.graph.todaysMetrics(), today, -1);
        pool = Executors.newFixedThreadPool(threads, CancellableTask::daemon);
    }

    public Found best() {
        return best;
    }

    /** A copy for the calling thread, or null where any peak is allowed. */
    public @Nullable PeakLimit peakLimit() {
        return peakLimit == null ? null : peakLimit.copy();
    }

    /** Records that the peak limit ruled out an assignment with this score. */
    public synchronized void refuse(Score score) {
        bestRefused = score.beats(bestRefused) ? score : bestRefused;
    }

    public synchronized Score bestRefused() {
        return bestRefused;
    }

    /** Keeps the assignment if it is the best yet. It must be within the peak limit. */
    public synchronized void offer(Found found) {
        if (found.score().beats(best.score())
                || (found.score().equals(best.score()) && found.ticket() < best.ticket())) {
            best = found;
        }
        if (atBound() && !repeatable()) {
            halt();
        }
    }

    public double bound() {
        return bound;
    }

    public synchronized void tightenBound(double proven) {
        bound = Math.min(bound, proven);
    }

    public boolean meetsBound(Score score) {
        return score.withinLimit() && score.value() >= bound;
    }

    public boolean atBound() {
        return meetsBound(best.score());
    }

    public void halt() {
        halted = true;
    }

    /** Whether every run must stop now. Cheap enough for inner loops. */
    public boolean halted() {
        return halted;
    }

    /** Whether it is too late, or needless, to start another run. */
    public boolean over() {
        return halted || atBound() || iterationsLeft() <= 0 || secondsLeft() <= 0;
    }

    public boolean repeatable() {
        return iterations != Long.MAX_VALUE;
    }

    public int parallelRuns() {
        return repeatable() ? REPEATABLE_RUNS : threads;
    }

    public void countEvaluation() {
        evaluations.increment();
    }

    public long evaluations() {
        return evaluations.sum();
    }

    public long iterationsLeft() {
        return iterations - evaluations();
    }

    public double secondsSpent() {
        return (System.nanoTime() - started) / 1e9;
    }

    public double secondsLeft() {
        return seconds - secondsSpent();
    }

    /** The share of the budget that is used. */
    public double spent() {
        return Math.min(1, Math.max(secondsSpent() / seconds, (double) evaluations() / iterations));
    }

    /** Divides the iterations among new runs, runs the task in each, and waits for all. One caller at a time. */
    void inParallel(long budget, Consumer<SearchRun> task) {
        // All are made before any starts, so that each sees the same best assignment.
        List<SearchRun> runs = IntStream.range(0, parallelRuns())
                .mapToObj(i -> new SearchRun(
                        this,
                        tickets++,
                        seeds.nextLong(),
                        budget / parallelRuns() + (i < budget % parallelRuns() ? 1 : 0)))
                .toList();
        List<CompletableFuture<Void>> running = runs.stream()
                .map(run -> CompletableFuture.runAsync(
                                () -> task.andThen(SearchRun::end).accept(run), pool)
                        .whenComplete((done, fault) -> {
                            if (fault != null) {
                                halt();
                            }
                        }))
                .toList();
        try {
            running.forEach(CompletableFuture::join);
        } catch (CompletionException failed) {
            throw CancellableTask.unwrap(failed);
        }
    }

    @Override
    public void close() {
        halt();
        pool.shutdown();
    }
}
