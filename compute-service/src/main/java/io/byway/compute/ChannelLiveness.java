package io.byway.compute;

import io.byway.messages.TopicNames;
import io.byway.service.kafka.TopicKeeper;
import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Liveness;

/** Fails once a channel of jobs has ended, which SmallRye never undoes, or its place in its topic has lost its meaning. */
@Liveness
@Singleton
final class ChannelLiveness implements HealthCheck {
    /** Under {@code byway up} there are other services' channels too. */
    private static final Set<String> CHANNELS = Set.of("jobs", "large-jobs", "studies");

    private final HealthCenter channels;
    private final TopicKeeper topics;

    ChannelLiveness(HealthCenter channels, TopicKeeper topics) {
        this.channels = channels;
        this.topics = topics;
    }

    @Override
    public HealthCheckResponse call() {
        Map<String, String> faults = new TreeMap<>();
        channels.getLiveness().getChannels().stream()
                .filter(channel -> CHANNELS.contains(channel.getChannel()) && !channel.isOk())
                .forEach(channel -> faults.put(channel.getChannel(), "has ended; the log has the cause"));
        Stream.of(TopicNames.JOBS, TopicNames.LARGE_JOBS, TopicNames.STUDY_JOBS)
                .filter(topics::remade)
                .forEach(topic -> faults.put(topic, "was deleted and made again; restart this worker"));
        HealthCheckResponseBuilder response = HealthCheckResponse.named("job-channels");
        faults.forEach(response::withData);
        return response.status(faults.isEmpty()).build();
    }
}
