package io.byway.metrics.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.service.http.ProblemException;
import io.byway.service.kafka.TopicSettings;
import io.byway.testkit.Beans;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeadLettersResourceTest {
    private record Settings(int partitions, Optional<Short> replication, Duration compactAfter, Duration checkEvery)
            implements TopicSettings {}

    @Test
    void aReplicaThatHasNotReadTheDeadLettersDoesNotSayThatThereAreNone() {
        DeadLettersResource route = new Beans()
                .with(Map.class, Map.of())
                .with(TopicSettings.class, new Settings(1, Optional.empty(), Duration.ZERO, Duration.ZERO))
                .with(MeterRegistry.class, new SimpleMeterRegistry())
                .get(DeadLettersResource.class);

        assertThatThrownBy(route::list)
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        problem -> assertThat(problem.status()).isEqualTo(503));
    }
}
