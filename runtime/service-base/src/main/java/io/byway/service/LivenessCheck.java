package io.byway.service;

import io.byway.service.kafka.TopicKeeper;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;

/** Fails when only a restart can help: a loop has died or hangs, or a store was deleted. Never because Kafka is away. */
@Liveness
@Singleton
final class LivenessCheck implements HealthCheck {
    private final TopicKeeper topics;

    LivenessCheck(TopicKeeper topics) {
        this.topics = topics;
    }

    @Override
    public HealthCheckResponse call() {
        Map<String, String> faults = new TreeMap<>(Loop.stopped());
        topics.loss().ifPresent(loss -> faults.put("store", loss));
        HealthCheckResponseBuilder response = HealthCheckResponse.named("background-work");
        faults.forEach(response::withData);
        return response.status(faults.isEmpty()).build();
    }
}
