package io.byway.service.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Makes every Kafka client from the {@code kafka.*} configuration, so that TLS and SASL settings reach them all. */
@Singleton
public final class KafkaClients {
    private final Map<String, Object> configured;

    KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> configured) {
        this.configured = configured;
    }

    /** The clients of another cluster. None of Byway's own settings or credentials reach them. */
    public static KafkaClients ofOtherCluster(Map<String, String> settings) {
        return new KafkaClients(Map.copyOf(settings));
    }

    Admin admin() {
        return Admin.create(settings("admin"));
    }

    /** An idempotent producer whose acknowledgements mean that every in-sync replica has the record. */
    public KafkaProducer<String, byte[]> producer(String purpose, Map<String, Object> overrides) {
        Map<String, Object> settings = settings(purpose);
        settings.putAll(Map.of(
                "acks", "all",
                "enable.idempotence", true,
                "linger.ms", 0,
                "batch.size", 128 * 1024,
                "request.timeout.ms", 10_000,
                "delivery.timeout.ms", 30_000,
                "max.block.ms", 30_000));
        settings.putAll(overrides);
        return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    }

    /** A consumer of committed records that starts at the beginning and commits no offset by itself. */
    public KafkaConsumer<String, byte[]> consumer(String purpose, Map<String, Object> overrides) {
        Map<String, Object> settings = settings(purpose);
        settings.putAll(Map.of(
                "isolation.level",
                "read_committed",
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "max.partition.fetch.bytes",
                4 * 1024 * 1024,
                "fetch.max.bytes",
                16 * 1024 * 1024));
        settings.putAll(overrides);
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    private Map<String, Object> settings(String purpose) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "client.id",
                "byway-" + purpose,
                "reconnect.backoff.max.ms",
                500,
                "retry.backoff.ms",
                20,
                "retry.backoff.max.ms",
                500,
                "enable.metrics.push",
                false,
                "metric.reporters",
                ""));
        settings.putAll(configured);
        // Quarkus adds the application's name as a group; only those that ask for a group may have one.
        settings.remove("group.id");
        return settings;
    }
}
