package io.byway.standalone;

import io.byway.broker.EmbeddedBroker;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Runs the built-in broker, where {@code byway.broker.data} is set: first to start and last to stop. */
@Singleton
final class BrokerLifecycle {
    private final Optional<String> data;
    private final int port;
    private @Nullable EmbeddedBroker broker;

    BrokerLifecycle(
            @ConfigProperty(name = "byway.broker.data") Optional<String> data,
            @ConfigProperty(name = "byway.broker.port", defaultValue = "9092") int port) {
        this.data = data;
        this.port = port;
    }

    void start(@Observes @Priority(Integer.MIN_VALUE) StartupEvent event) throws IOException {
        if (data.isPresent()) {
            broker = EmbeddedBroker.start(Path.of(data.get()), port);
        }
    }

    /** Singletons are destroyed after the application scope, whose end closes the messaging channels. */
    @PreDestroy
    void stop() {
        if (broker != null) {
            broker.close();
        }
    }
}
