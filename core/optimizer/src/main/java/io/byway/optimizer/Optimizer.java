package io.byway.optimizer;

import io.byway.model.Network;
import io.byway.optimizer.search.CancellableTask;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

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
        request.limits(network);
        // One demand shows that there are some, and spares routing them all.
        Network sample = network.withDemands(network.demands().stream()
                .filter(demand -> demand.rate() > 0)
                .limit(1)
                .toList());
        new MetricStudy(sample, request).requireTrafficIfNeeded();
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
        RunningStudy study =
                request.goal() == Goal.EXTEND ? new LinkStudy(network, request) : new MetricStudy(network, request);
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
