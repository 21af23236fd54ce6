package io.byway.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.messages.ChunkKey;
import io.byway.messages.Document;
import io.byway.messages.DocumentStore;
import io.byway.messages.TopicNames;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/** Reads and writes a broker's topics directly. */
public record Records(int port) {
    private static final Duration POLL = Duration.ofMillis(100);

    /** Every committed record that the topic holds now, tombstones included. */
    public List<ConsumerRecord<String, byte[]>> readAll(String topic) {
        Map<String, Object> settings =
                Map.of("bootstrap.servers", address(), "isolation.level", "read_committed", "fetch.max.wait.ms", 20);
        try (KafkaConsumer<String, byte[]> consumer =
                new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
            List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                    .map(found -> new TopicPartition(topic, found.partition()))
                    .toList();
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
            while (ends.entrySet().stream().anyMatch(end -> consumer.position(end.getKey()) < end.getValue())) {
                consumer.poll(POLL).forEach(records::add);
            }
            return records;
        }
    }

    /** The documents that a compacted topic holds now. A damaged key throws. */
    public DocumentStore documents(String topic) {
        DocumentStore store = new DocumentStore();
        readAll(topic).stream()
                .filter(record -> !ChunkKey.TICK.equals(record.key()))
                .forEach(record -> store.accept(ChunkKey.parse(record.key()), record.value()));
        return store;
    }

    /** Everything that the services have written to each other. */
    public List<ConsumerRecord<String, byte[]>> readInternal() {
        return Stream.of(
                        TopicNames.NETWORKS,
                        TopicNames.JOBS,
                        TopicNames.LARGE_JOBS,
                        TopicNames.RECEIPTS,
                        TopicNames.RESULTS,
                        TopicNames.HISTORY)
                .flatMap(topic -> readAll(topic).stream())
                .toList();
    }

    /** The offsets that a consumer group has committed. */
    public Map<TopicPartition, OffsetAndMetadata> committed(String group) {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", address()))) {
            return admin.listConsumerGroupOffsets(group)
                    .partitionsToOffsetAndMetadata()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join();
        }
    }

    /** Writes the records again, twice each and in a shuffled order. */
    public void replay(List<ConsumerRecord<String, byte[]>> records, Random random) {
        List<ProducerRecord<String, byte[]>> copies = new ArrayList<>();
        Stream.concat(records.stream(), records.stream())
                .forEach(old -> copies.add(new ProducerRecord<>(old.topic(), old.partition(), old.key(), old.value())));
        Collections.shuffle(copies, random);
        send(copies);
    }

    /** Writes documents as a service would. */
    public void store(List<Document> documents) {
        send(documents.stream()
                .flatMap(document -> document.chunks().stream())
                .map(chunk -> new ProducerRecord<>(
                        chunk.key().document().kind().topic(), chunk.key().toString(), chunk.value()))
                .toList());
    }

    public void send(String topic, @Nullable String key, String value) {
        send(List.of(new ProducerRecord<>(topic, key, value.getBytes(UTF_8))));
    }

    public void send(List<ProducerRecord<String, byte[]>> records) {
        try (KafkaProducer<String, byte[]> producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", address()), new StringSerializer(), new ByteArraySerializer())) {
            for (Future<RecordMetadata> sent :
                    records.stream().map(producer::send).toList()) {
                sent.get();
            }
        } catch (ExecutionException fault) {
            throw new IllegalStateException(fault);
        } catch (InterruptedException stopped) {
            throw Wait.interrupted(stopped);
        }
    }

    private String address() {
        return "127.0.0.1:" + port;
    }
}
