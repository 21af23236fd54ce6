package io.byway.service.history;

import io.byway.engine.Findings;
import io.byway.messages.ChunkKey;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import io.byway.messages.LogEntry;
import io.byway.messages.RecordFormat;
import io.byway.messages.Snapshots;
import io.byway.messages.StoredTopology;
import io.byway.messages.TopicNames;
import io.byway.messages.Wire;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.Follower;
import io.byway.service.kafka.KafkaClients;
import io.byway.service.kafka.KafkaLink;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/**
 * Follows the networks' history. Past topologies, matrices and findings stay in Kafka and are fetched when they are asked
 * for, so memory does not grow with them. No service waits for it to become ready.
 */
@Singleton
public final class Archive {
    private static final TopicPartition PARTITION = new TopicPartition(TopicNames.HISTORY, 0);
    private static final Duration CATCH_UP = Duration.ofSeconds(2);
    private static final Duration FETCH_TIME = Duration.ofSeconds(10);
    private static final long CACHE_BYTES = 4 << 20;

    private final HistoryIndex index = new HistoryIndex();
    private final Follower follower;
    private final KafkaClients clients;
    private final KafkaLink link;
    private final AtomicBoolean started = new AtomicBoolean();
    private final Map<DocumentKey, Document> recent = new LinkedHashMap<>(16, 0.75f, true);
    private long recentBytes;

    Archive(Follower.Factory followers, KafkaClients clients, KafkaLink link) {
        this.clients = clients;
        this.link = link;
        follower = followers.follow(
                "history",
                List.of(TopicNames.HISTORY),
                record -> index.accept(ChunkKey.parse(record.key()), record.value(), record.offset())
                        .filter(whole -> whole.key().kind() == DocumentKey.Kind.ATTACHMENT)
                        .ifPresent(this::remember));
    }

    /** Each service that needs it calls this, so that workers never read the topic. */
    public void start() {
        if (!started.getAndSet(true)) {
            follower.start();
        }
    }

    @PreDestroy
    void close() {
        follower.close();
    }

    public Follower follower() {
        return follower;
    }

    /** As this replica has it now. */
    public HistoryIndex index() {
        return index;
    }

    /** With all that any replica has written, unless Kafka is away. */
    public HistoryIndex current() {
        try {
            if (link.up()) {
                follower.sync(CATCH_UP);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        if (!follower.caughtUp()) {
            throw ProblemException.unavailable("the history has not been read from Kafka yet");
        }
        return index;
    }

    /** The network as it was, without demands. */
    public Network topology(Moment moment) {
        return storedTopology(moment).described();
    }

    public StoredTopology storedTopology(Moment moment) {
        return Snapshots.storedTopology(attachment(moment, moment.attachments().topology()));
    }

    public List<Demand> demands(Moment moment) {
        String digest = moment.attachments().demands();
        return digest == null ? List.of() : Snapshots.demands(attachment(moment, digest));
    }

    public Network network(Moment moment) {
        return topology(moment).withDemands(demands(moment));
    }

    /** As they were found at the time. */
    public Findings findings(Moment moment) {
        return Wire.fromDeflatedJson(
                RecordFormat.FINDINGS,
                attachment(moment, moment.attachments().findings()).bytes(),
                Findings.class);
    }

    public static void requireAccepted(LogEntry head, long revision) {
        if (revision < head.born() || revision > head.revision()) {
            throw new ProblemException(
                    409,
                    "revision " + revision + " of '" + head.network() + "' is not available; its revisions run from "
                            + head.born() + " to " + head.revision());
        }
    }

    public static ProblemException notKept(String network, long revision) {
        return new ProblemException(
                409,
                "revision " + revision + " of '" + network + "' is not available; GET /api/v1/reports/" + network
                        + "/history lists those that are kept");
    }

    private Document attachment(Moment moment, String digest) {
        DocumentKey key = index.attachment(moment.network(), digest)
                .orElseThrow(() -> notKept(moment.network(), moment.revision()));
        return remembered(key).orElseGet(() -> remember(read(key)));
    }

    private Document read(DocumentKey key) {
        if (!link.up()) {
            throw ProblemException.unavailable("Kafka cannot be reached, and it holds the history");
        }
        DocumentStore chunks = new DocumentStore();
        long deadline = System.nanoTime() + FETCH_TIME.toNanos();
        KafkaConsumer<String, byte[]> consumer =
                clients.consumer("archive-" + Thread.currentThread().getId(), Map.of("fetch.max.wait.ms", 10));
        try {
            consumer.assign(List.of(PARTITION));
            consumer.seek(
                    PARTITION,
                    index.offsets(key).stream().findFirst().orElseThrow(() -> notKept(key.network(), key.revision())));
            String prefix = key + "#";
            while (chunks.get(key).isEmpty() && deadline - System.nanoTime() > 0) {
                for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(100))) {
                    if (record.value() != null
                            && record.key() != null
                            && record.key().startsWith(prefix)) {
                        chunks.accept(ChunkKey.parse(record.key()), record.value());
                    }
                }
            }
        } finally {
            Follower.closeAtOnce(consumer);
        }
        return chunks.get(key)
                .orElseThrow(() -> ProblemException.unavailable("Kafka did not return " + key + " in time"));
    }

    private synchronized Optional<Document> remembered(DocumentKey key) {
        return Optional.ofNullable(recent.get(key));
    }

    private synchronized Document remember(Document document) {
        if (document.bytes().length <= CACHE_BYTES / 2 && recent.put(document.key(), document) == null) {
            recentBytes += document.bytes().length;
        }
        for (Iterator<Document> oldest = recent.values().iterator(); recentBytes > CACHE_BYTES; oldest.remove()) {
            recentBytes -= oldest.next().bytes().length;
        }
        return document;
    }
}
