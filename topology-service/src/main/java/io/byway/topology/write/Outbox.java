package io.byway.topology.write;

import io.byway.messages.Chunk;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.service.kafka.Publisher;
import io.byway.topology.store.Catalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;

/** What one transaction will write. Documents go before other records, so that a job's input precedes the job. */
final class Outbox {
    private final Set<DocumentKey> keys = new HashSet<>();
    private final List<Chunk> chunks = new ArrayList<>();
    private final List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
    private final Map<ConsumerGroupMetadata, Map<TopicPartition, OffsetAndMetadata>> offsets = new HashMap<>();

    void add(Document document) {
        keys.add(document.key());
        chunks.addAll(document.chunks());
    }

    void add(ProducerRecord<String, byte[]> record) {
        records.add(record);
    }

    void add(ConsumerGroupMetadata group, Map<TopicPartition, OffsetAndMetadata> next) {
        offsets.computeIfAbsent(group, absent -> new HashMap<>()).putAll(next);
    }

    boolean holds(DocumentKey key) {
        return keys.contains(key);
    }

    long count(DocumentKey.Kind kind) {
        return keys.stream().filter(key -> key.kind() == kind).count();
    }

    /** The chunks that belong in the {@link Catalog}. */
    List<Chunk> catalogChunks() {
        return chunks.stream()
                .filter(chunk ->
                        Catalog.TOPICS.contains(chunk.key().document().kind().topic()))
                .toList();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The commit fails if any of the sends did.
    void commit(KafkaProducer<String, byte[]> producer) {
        if (chunks.isEmpty() && records.isEmpty() && offsets.isEmpty()) {
            return;
        }
        producer.beginTransaction();
        chunks.forEach(chunk -> producer.send(Publisher.record(chunk)));
        records.forEach(producer::send);
        offsets.forEach((group, next) -> producer.sendOffsetsToTransaction(next, group));
        producer.commitTransaction();
    }
}
