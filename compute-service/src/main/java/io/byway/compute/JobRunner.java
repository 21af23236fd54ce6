package io.byway.compute;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** One thread that works through the jobs of one topic. */
final class JobRunner {
    private static final Logger LOG = Logger.getLogger(JobRunner.class);
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

    /** Deals with one job for good, or throws so that it is tried again. */
    interface Handler {
        Worker.Ending handle(ConsumerRecord<String, byte[]> record) throws InterruptedException, ExecutionException;
    }

    private final String name;
    private final Handler worker;
    private final MeterRegistry meters;
    private final ExecutorService thread;
    private final AtomicInteger busy = new AtomicInteger();

    JobRunner(String name, Handler worker, MeterRegistry meters) {
        this.name = name;
        this.worker = worker;
        this.meters = meters;
        this.thread = Executors.newSingleThreadExecutor(task -> new Thread(task, "byway-" + name + "-jobs"));
        Gauge.builder("byway.worker.busy", busy::get)
                .description("1 while a job runs")
                .tag("lane", name)
                .register(meters);
    }

    /** Completes when the job has been dealt with for good, and never if the runner stops first. */
    CompletionStage<Void> run(ConsumerRecord<String, byte[]> record) {
        CompletableFuture<Void> dealtWith = new CompletableFuture<>();
        try {
            thread.execute(() -> persist(record, dealtWith));
        } catch (RejectedExecutionException stopping) {
            LOG.debug("A job arrived during shutdown, and is left for another worker");
        }
        return dealtWith;
    }

    void stop(Duration patience) throws InterruptedException {
        thread.shutdownNow();
        thread.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void persist(ConsumerRecord<String, byte[]> record, CompletableFuture<Void> dealtWith) {
        busy.set(1);
        try {
            while (!thread.isShutdown() && !tryOnce(record)) {
                Thread.sleep(BETWEEN_TRIES.toMillis());
            }
            if (!thread.isShutdown()) {
                dealtWith.complete(null);
            }
        } catch (InterruptedException handedBack) {
            LOG.infof("Handed back job %d of %s-%d", record.offset(), record.topic(), record.partition());
        } catch (Error fatal) {
            // Ends the channel, and so fails liveness. Otherwise it would wait for this job for ever.
            dealtWith.completeExceptionally(fatal);
        } finally {
            busy.set(0);
        }
    }

    /** A job's own faults are the worker's business. What reaches here is Kafka's, and passes. */
    private boolean tryOnce(ConsumerRecord<String, byte[]> record) throws InterruptedException {
        Timer.Sample clock = Timer.start(meters);
        try {
            Worker.Ending ending = worker.handle(record);
            clock.stop(Timer.builder("byway.job")
                    .description("The time that jobs took, by how they ended")
                    .tags("lane", name, "outcome", ending.name().toLowerCase(Locale.ROOT))
                    .register(meters));
            return true;
        } catch (ExecutionException | RuntimeException | OutOfMemoryError fault) {
            LOG.warnf("A job's outcome could not be stored, and it will run again: %s", fault);
            return false;
        }
    }
}
