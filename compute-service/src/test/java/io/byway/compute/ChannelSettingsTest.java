package io.byway.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.broker.EmbeddedBroker;
import io.byway.messages.TopicNames;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.reactive.messaging.kafka.IncomingKafkaRecord;
import io.smallrye.reactive.messaging.kafka.KafkaCDIEvents;
import io.smallrye.reactive.messaging.kafka.KafkaConnectorIncomingConfiguration;
import io.smallrye.reactive.messaging.kafka.commit.KafkaThrottledLatestProcessedCommit;
import io.smallrye.reactive.messaging.kafka.fault.KafkaFailStop;
import io.smallrye.reactive.messaging.kafka.impl.KafkaSource;
import io.smallrye.reactive.messaging.providers.impl.ConnectorConfig;
import io.vertx.mutiny.core.Vertx;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Instance;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** SmallRye's own commit strategy, with the workers' settings, and a real broker that starts late. */
@Timeout(120)
class ChannelSettingsTest {
    private static final String TIMEOUT = "default.api.timeout.ms";

    @Test
    void aPartitionsFirstJobWaitsOutAnOutageThatATimeoutWouldMakeFatal(@TempDir Path folder) throws Exception {
        Logger.getLogger("").setLevel(Level.OFF);
        int port = EmbeddedBroker.freePort();
        Vertx vertx = Vertx.vertx();
        KafkaSource<String, byte[]> shipped = channel(vertx, port, Map.of());
        KafkaSource<String, byte[]> impatient = channel(vertx, port, Map.of(TIMEOUT, "200"));
        try {
            CompletableFuture<?> waiting = firstJob(shipped);
            assertThatThrownBy(firstJob(impatient)::get).hasCauseInstanceOf(TimeoutException.class);
            assertThat(Duration.ofMillis(Long.parseLong(
                            String.valueOf(shipped.getConsumer().configuration().get(TIMEOUT)))))
                    .as("longer than any outage, not only than this one")
                    .isGreaterThan(Duration.ofDays(7));
            assertThat(waiting).isNotDone();

            try (EmbeddedBroker broker = EmbeddedBroker.start(folder, port);
                    Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + port))) {
                admin.createTopics(List.of(new NewTopic(TopicNames.JOBS, 1, (short) 1)))
                        .all()
                        .get();
                assertThat(waiting.get()).isNotNull();
                shipped.closeQuietly();
                impatient.closeQuietly();
            }
        } finally {
            vertx.closeAndAwait();
        }
    }

    /** The step of the channel's stream that each record passes before the worker gets it. */
    private static CompletableFuture<?> firstJob(KafkaSource<String, byte[]> channel) {
        ConsumerRecord<String, byte[]> record = new ConsumerRecord<>(TopicNames.JOBS, 0, 0, "core", new byte[0]);
        return channel.getCommitHandler()
                .received(new IncomingKafkaRecord<>(record, "jobs", -1, channel.getCommitHandler(), null, false))
                .subscribeAsCompletionStage();
    }

    private static KafkaSource<String, byte[]> channel(Vertx vertx, int port, Map<String, String> overrides) {
        SmallRyeConfigBuilder settings = new SmallRyeConfigBuilder()
                .addDefaultSources()
                .withDefaultValue("mp.messaging.incoming.jobs.bootstrap.servers", "127.0.0.1:" + port)
                .withDefaultValue("mp.messaging.incoming.jobs.graceful-shutdown", "false");
        overrides.forEach((name, value) -> settings.withDefaultValue("mp.messaging.incoming.jobs." + name, value));
        return new KafkaSource<>(
                vertx,
                "workers",
                new KafkaConnectorIncomingConfiguration(
                        new ConnectorConfig("mp.messaging.incoming.", settings.build(), "jobs") {}),
                beans(),
                beans(new KafkaThrottledLatestProcessedCommit.Factory()),
                beans(new KafkaFailStop.Factory()),
                beans(),
                new KafkaCDIEvents() {
                    @Override
                    public Event<Consumer<?, ?>> consumer() {
                        return stub(Event.class);
                    }
                },
                beans(),
                beans(),
                -1);
    }

    /** Stands for the container, whatever qualifier is asked for. */
    private static <T> Instance<T> beans(Object... found) {
        return stub(Instance.class, found);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T stub(Class<?> type, Object... found) {
        return (T) Proxy.newProxyInstance(
                Instance.class.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> switch (method.getName()) {
                    case "select" -> self;
                    case "fire" -> null;
                    case "get" -> found[0];
                    case "isResolvable" -> found.length == 1;
                    case "isUnsatisfied" -> found.length == 0;
                    case "isAmbiguous" -> false;
                    case "stream" -> List.of(found).stream();
                    case "iterator" -> List.of(found).iterator();
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }
}
