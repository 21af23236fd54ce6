package io.byway.topology.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.formats.ChangeJson;
import io.byway.messages.Chunk;
import io.byway.messages.ChunkKey;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import io.byway.messages.LogEntry;
import io.byway.messages.Snapshots;
import io.byway.messages.StoredTopology;
import io.byway.messages.TopicNames;
import io.byway.model.Demand;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.Follower;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every network, as of the last committed record that this replica has seen. A network is decoded when it is first
 * asked for, and brought up to date from its log after that.
 */
@Singleton
public final class Catalog {
    public static final List<String> TOPICS = List.of(TopicNames.NETWORKS, TopicNames.RECEIPTS);

    private final DocumentStore documents = new DocumentStore();
    private final Map<String, NetworkLog> logs = new TreeMap<>();
    private final Map<String, NetworkState> decoded = new HashMap<>();
    private final Follower follower;
    private volatile Consumer<String> receiptListener = network -> {};

    Catalog(Follower.Factory followers) {
        follower = followers.followChunks("catalog", TOPICS, this::accept);
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    public Follower follower() {
        return follower;
    }

    public DocumentStore documents() {
        return documents;
    }

    /** Tells the listener, on the follower's thread, of each network that gets a receipt. */
    public void onReceipt(Consumer<String> listener) {
        receiptListener = listener;
    }

    /** The newest entry of every name, deletions included, in order of name. */
    public synchronized List<LogEntry> heads() {
        return logs.values().stream().map(NetworkLog::head).toList();
    }

    /** The newest entry under a name, which may be its deletion. */
    public synchronized Optional<LogEntry> head(String name) {
        return Optional.ofNullable(logs.get(name)).map(NetworkLog::head);
    }

    public synchronized Optional<NetworkState> find(String name) {
        NetworkLog log = logs.get(name);
        if (log == null || log.head().deletes()) {
            return Optional.empty();
        }
        NetworkState state = decoded.get(name);
        if (state == null || state.revision() != log.head().revision()) {
            state = decode(log, state);
            decoded.put(name, state);
        }
        return Optional.of(state);
    }

    public synchronized List<LogEntry> history(String name, int limit) {
        NetworkLog log = logs.get(name);
        return log == null ? List.of() : log.newestFirst().limit(limit).toList();
    }

    /** The entries that are still kept after a revision, oldest first. */
    public synchronized List<LogEntry> after(String name, long revision) {
        NetworkLog log = logs.get(name);
        return log == null ? List.of() : List.copyOf(log.after(revision));
    }

    /** The entry that applied the change with this id, if it is recent. */
    public synchronized Optional<LogEntry> entryWith(String name, String id) {
        return Optional.ofNullable(logs.get(name)).flatMap(log -> log.entryWith(id));
    }

    /** The workers' progress with the newest revision that they were given of the network that began at {@code born}. */
    public Optional<DispatchProgress> progress(String name, long born) {
        return documents
                .newest(name, Kind.DISPATCH, Long.MAX_VALUE)
                .map(Dispatch::from)
                .filter(dispatch -> dispatch.revision() >= born)
                .map(dispatch -> DispatchProgress.of(dispatch, documents));
    }

    /** The revision of the newest stored topology, or 0. */
    public long checkpoint(String name) {
        return documents
                .newest(name, Kind.TOPOLOGY, Long.MAX_VALUE)
                .map(snapshot -> snapshot.key().revision())
                .orElse(0L);
    }

    /** Takes what this replica has just committed, without waiting to read it back. */
    public synchronized void committed(List<Chunk> chunks, Collection<NetworkState> states) {
        chunks.forEach(chunk -> accept(chunk.key(), chunk.value()));
        states.stream().filter(state -> !state.head().deletes()).forEach(state -> decoded.put(state.name(), state));
    }

    synchronized long horizon(String name, long now) {
        NetworkLog log = logs.get(name);
        return log == null ? 0 : log.horizon(now);
    }

    private synchronized void accept(ChunkKey chunk, byte @Nullable [] value) {
        DocumentKey key = chunk.document();
        Optional<Document> whole = documents.accept(chunk, value);
        if (key.kind() == Kind.ENTRY && value == null) {
            logs.computeIfPresent(key.network(), (name, log) -> log.remove(key.revision()) ? null : log);
        } else if (key.kind() == Kind.ENTRY && whole.isPresent()) {
            documents.release(key);
            add(LogEntry.from(whole.get()));
        } else if (key.kind() == Kind.RECEIPT && whole.isPresent()) {
            receiptListener.accept(key.network());
        }
    }

    private void add(LogEntry entry) {
        NetworkLog log = logs.computeIfAbsent(entry.network(), name -> new NetworkLog());
        log.add(entry);
        if (log.head().deletes()) {
            decoded.remove(entry.network());
        }
    }

    private NetworkState decode(NetworkLog log, @Nullable NetworkState earlier) {
        LogEntry head = log.head();
        Document snapshot = documents
                .newest(head.network(), Kind.TOPOLOGY, head.revision())
                .filter(found -> found.key().revision() >= head.born())
                .orElseThrow(() -> incomplete(head));
        StoredTopology topology =
                earlier != null && earlier.revision() >= snapshot.key().revision()
                        ? replay(log, earlier.revision(), earlier.stored())
                        : replay(log, snapshot.key().revision(), Snapshots.storedTopology(snapshot));
        boolean sameDemands = earlier != null && earlier.head().demandsRevision() == head.demandsRevision();
        return new NetworkState(head, topology, earlier != null && sameDemands ? earlier.demands() : demands(head));
    }

    private static StoredTopology replay(NetworkLog log, long revision, StoredTopology topology) {
        Collection<LogEntry> entries = log.after(revision);
        // A replacement has a snapshot of its own. If that is lost, an earlier one must not stand in for it.
        if (entries.size() != log.head().revision() - revision
                || entries.stream().anyMatch(entry -> entry.action().storesTopology())) {
            throw incomplete(log.head());
        }
        return topology.apply(entries.stream()
                .flatMap(entry ->
                        ChangeJson.read(
                                "revision " + entry.revision(), entry.changes().getBytes(UTF_8))
                                .stream())
                .map(ChangeJson.Entry::change)
                .toList());
    }

    private List<Demand> demands(LogEntry head) {
        return head.demandsRevision() == 0
                ? List.of()
                : documents
                        .get(DocumentKey.of(head.network(), Kind.DEMANDS, head.demandsRevision()))
                        .map(Snapshots::demands)
                        .orElseThrow(() -> incomplete(head));
    }

    private static ProblemException incomplete(LogEntry head) {
        return ProblemException.unavailable(
                "records of revision " + head.revision() + " of '" + head.network() + "' are missing from "
                        + TopicNames.NETWORKS + "; if this lasts, delete the network and load it again");
    }
}
