package io.byway.compute;

import io.byway.service.kafka.Publisher;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/**
 * Takes jobs from Kafka. A job's offset is committed only when its future completes. On shutdown the running jobs are
 * interrupted and their futures never do, which hands them to whichever worker gets their partitions next.
 */
@ApplicationScoped
class JobChannels {
    private static final Duration HAND_BACK_TIME = Duration.ofSeconds(5);

    private final JobRunner small;
    private final JobRunner large;

    JobChannels(
            Inputs inputs,
            Roster roster,
            Publisher publisher,
            MeterRegistry meters,
            @ConfigProperty(name = "byway.worker.threads") Optional<Integer> configuredThreads) {
        int threads = configuredThreads.orElse(Runtime.getRuntime().availableProcessors());
        long heap = Runtime.getRuntime().maxMemory();
        small = new JobRunner(
                "small",
                new Worker(inputs, roster, new Calculator(threads, heap), publisher::send, false)::handle,
                meters);
        large = new JobRunner(
                "large",
                new Worker(inputs, roster, new Calculator(threads, heap), publisher::send, true)::handle,
                meters);
        Gauge.builder("byway.worker.threads", () -> threads)
                .description("The engine's threads in this worker; one series for each worker")
                .register(meters);
    }

    @Incoming("jobs")
    CompletionStage<Void> small(ConsumerRecord<String, byte[]> record) {
        return small.run(record);
    }

    @Incoming("large-jobs")
    CompletionStage<Void> large(ConsumerRecord<String, byte[]> record) {
        return large.run(record);
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) throws InterruptedException {
        small.stop(HAND_BACK_TIME);
        large.stop(HAND_BACK_TIME);
    }
}
