package io.byway.topology.write;

import io.byway.service.kafka.TopicSettings;
import io.byway.testkit.Beans;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The beans of one topology replica that believes that it leads. */
public final class TestService {
    private record Settings(int partitions, Optional<Short> replication, Duration compactAfter, Duration checkEvery)
            implements TopicSettings {}

    private TestService() {}

    public static Beans beans(int brokerPort) {
        return new Beans()
                .with(Map.class, Map.of("bootstrap.servers", "127.0.0.1:" + brokerPort))
                .with(TopicSettings.class, new Settings(1, Optional.empty(), Duration.ofMinutes(5), Duration.ZERO))
                .with(MeterRegistry.class, new SimpleMeterRegistry())
                .with(Leadership.class, new SoleLeadership())
                .with(Forks.class, new Forks(2, Duration.ofHours(1)))
                .with(List.class, List.of());
    }
}
