package io.byway.metrics.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.messages.DeadLetter;
import io.byway.messages.TopicNames;
import io.byway.messages.UnreadableRecordException;
import io.byway.service.kafka.Follower;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** The newest dead letters. Several replicas may park the same record, which is then counted once. */
@Singleton
public final class ParkedRecords {
    private static final int KEPT = 1_000;
    private static final int EXCERPT_BYTES = 500;

    /**
     * A record that could not be used.
     *
     * @param excerpt the start of its value, as text
     */
    public record Parked(
            String topic,
            int partition,
            long offset,
            @Nullable String key,
            String reason,
            Instant at,
            String excerpt) {}

    private record Origin(String topic, int partition, long offset) {}

    private final Map<Origin, Parked> newest = new LinkedHashMap<>();
    private final Follower follower;
    private long total;

    ParkedRecords(Follower.Factory followers) {
        follower = followers.follow("dead-letters", List.of(TopicNames.DEAD_LETTERS), this::accept);
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    public boolean ready() {
        return follower.caughtUp();
    }

    public synchronized List<Parked> newestFirst() {
        List<Parked> all = new ArrayList<>(newest.values());
        Collections.reverse(all);
        return all;
    }

    /** Those that the topic held when this replica started, and all since. */
    public synchronized long total() {
        return total;
    }

    private synchronized void accept(ConsumerRecord<String, byte[]> record) {
        DeadLetter letter = letter(record);
        byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
        Parked parked = new Parked(
                letter.topic(),
                letter.partition(),
                letter.offset(),
                record.key(),
                letter.reason(),
                Instant.ofEpochMilli(letter.at()),
                new String(value, 0, Math.min(value.length, EXCERPT_BYTES), UTF_8));
        if (newest.putIfAbsent(new Origin(letter.topic(), letter.partition(), letter.offset()), parked) == null) {
            total++;
        }
        if (newest.size() > KEPT) {
            newest.remove(newest.keySet().iterator().next());
        }
    }

    /** Never throws: a dead letter that was parked again would go round for ever. */
    private static DeadLetter letter(ConsumerRecord<String, byte[]> record) {
        Header header = record.headers().lastHeader(DeadLetter.HEADER);
        try {
            return DeadLetter.from(header == null || header.value() == null ? new byte[0] : header.value());
        } catch (UnreadableRecordException fault) {
            return new DeadLetter(
                    record.topic(), record.partition(), record.offset(), "no reason was recorded", record.timestamp());
        }
    }
}
