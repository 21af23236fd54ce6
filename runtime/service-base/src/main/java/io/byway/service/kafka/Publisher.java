package io.byway.service.kafka;

import io.byway.messages.Chunk;
import io.byway.messages.ChunkKey;
import io.byway.messages.Document;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Sends records outside any transaction: results, receipts, tombstones and dead letters. */
@Singleton
public final class Publisher {
    /** A producer gives up on a record in half of this time, unless its thread has died. */
    private static final Duration LONGER_THAN_DELIVERY = Duration.ofMinutes(1);

    private final KafkaClients clients;
    private @Nullable KafkaProducer<String, byte[]> producer;

    Publisher(KafkaClients clients) {
        this.clients = clients;
    }

    /** The records that carry a document. */
    public static List<ProducerRecord<String, byte[]>> records(Document document) {
        return document.chunks().stream().map(Publisher::record).toList();
    }

    public static ProducerRecord<String, byte[]> record(Chunk chunk) {
        return record(chunk.key(), chunk.value());
    }

    public static ProducerRecord<String, byte[]> tombstone(ChunkKey key) {
        return record(key, null);
    }

    /** Sends the records and waits until Kafka has them all. */
    public void send(List<ProducerRecord<String, byte[]>> records) throws InterruptedException, ExecutionException {
        KafkaProducer<String, byte[]> used = producer();
        try {
            for (Future<RecordMetadata> sent : records.stream().map(used::send).toList()) {
                sent.get(LONGER_THAN_DELIVERY.toSeconds(), TimeUnit.SECONDS);
            }
        } catch (TimeoutException silent) {
            discard(used);
            throw new ExecutionException("the producer has stopped, and is replaced", silent);
        }
    }

    @PreDestroy
    synchronized void close() {
        if (producer != null) {
            producer.close(Duration.ofSeconds(1));
        }
    }

    private static ProducerRecord<String, byte[]> record(ChunkKey key, byte @Nullable [] value) {
        return new ProducerRecord<>(key.document().kind().topic(), key.toString(), value);
    }

    private synchronized void discard(KafkaProducer<String, byte[]> dead) {
        dead.close(Duration.ZERO);
        if (dead.equals(producer)) {
            producer = null;
        }
    }

    private synchronized KafkaProducer<String, byte[]> producer() {
        if (producer == null) {
            producer = clients.producer("publisher", Map.of());
        }
        return producer;
    }
}
