package io.byway.compute;

import io.byway.service.kafka.Publisher;
import io.byway.service.study.Studies;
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
 * Takes studies from Kafka, in a consumer group and a runner of their own, so that no live job waits behind one. By
 * default a study takes half of the threads that a job may use.
 */
@ApplicationScoped
class StudyChannel {
    private static final Duration HAND_BACK_TIME = Duration.ofSeconds(5);

    private final JobRunner runner;

    StudyChannel(
            Studies studies,
            Publisher publisher,
            MeterRegistry meters,
            @ConfigProperty(name = "byway.studies.threads") Optional<Integer> configuredThreads,
            @ConfigProperty(name = "byway.worker.threads") Optional<Integer> jobThreads) {
        Runtime machine = Runtime.getRuntime();
        int threads = Math.max(1, configuredThreads.orElse(jobThreads.orElse(machine.availableProcessors()) / 2));
        runner = new JobRunner(
                "studies",
                new StudyWorker(studies.book(), studies.follower()::sync, publisher::send, threads, machine.maxMemory())
                        ::handle,
                meters);
    }

    @Incoming("studies")
    CompletionStage<Void> study(ConsumerRecord<String, byte[]> record) {
        return runner.run(record);
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) throws InterruptedException {
        runner.stop(HAND_BACK_TIME);
    }
}
