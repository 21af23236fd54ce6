package io.byway.optimizer;

import io.byway.engine.Plan;
import io.byway.model.Area;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.search.CancellableTask;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Runs studies. For example, Fortz and Thorup's metrics:
 *
 * <pre>{@code
 * StudyRequest request = StudyRequest.builder().goal(Goal.TRAFFIC).iterations(20_000L).build();
 * Network engineered = Optimizer.run(network, request).applyTo(network);
 * }</pre>
 */
public final class Optimizer {
    private static final long NANOS_BETWEEN_REPORTS = TimeUnit.MILLISECONDS.toNanos(200);

    private Optimizer() {}

    /** Throws what {@link #run} would throw for a request that does not fit the network, without searching. */
    public static void check(Network network, StudyRequest request) {
        if (network.igp().hasSeveralAreas()) {
            throw new BadInputException("the optimiser takes one area at a time, but the network has "
                    + network.igp().areas().stream().map(Area::id).collect(Collectors.joining(", ")));
        }
        request.limits(network);
        Plan.of(network, request.judgedTable(network));
        boolean aboutLoad = request.goal() == Goal.TRAFFIC || request.goal() == Goal.FAILURES;
        String obstacle = aboutLoad || request.maxMlu() != null ? EngineFigures.whyNoLoad(network) : null;
        if (obstacle != null) {
            String who = aboutLoad ? "the goal " + request.goal().id() : "an MLU limit";
            throw new BadInputException(who + " needs demands and capacities, but " + obstacle);
        }
    }

    public static StudyResult run(Network network, StudyRequest request) {
        return run(network, request, progress -> {}, () -> false);
    }

    /**
     * Blocks until the study ends. Both callbacks run on the calling thread. Interrupting it cancels too, and leaves
     * its interrupt flag set.
     *
     * @param listener told up to five times a second, and once at the end
     * @param cancelled polled often; once true, the study returns the best that it has
     * @throws io.byway.model.BadInputException if the request does not fit the network
     */
    public static StudyResult run(
            Network network, StudyRequest request, Consumer<Progress> listener, BooleanSupplier cancelled) {
        Deadline deadline = new Deadline(request.timeLimit());
        check(network, request);
        RunningStudy study = request.goal() == Goal.EXTEND
                ? new LinkStudy(network, request, deadline)
                : new MetricStudy(network, request, deadline);
        AtomicReference<StudyResult> result = new AtomicReference<>();
        AtomicLong nextReport = new AtomicLong(System.nanoTime());
        Runnable tick = () -> {
            if (cancelled.getAsBoolean()) {
                study.cancel();
            }
            Progress progress = study.check();
            if (progress != null && System.nanoTime() - nextReport.get() >= 0) {
                nextReport.set(System.nanoTime() + NANOS_BETWEEN_REPORTS);
                listener.accept(progress);
            }
        };
        tick.run();
        CancellableTask.run(() -> result.set(study.run()), tick, study::cancel);
        nextReport.set(System.nanoTime());
        tick.run();
        return Objects.requireNonNull(result.get());
    }
}
