package io.byway.metrics.reports;

import static java.util.Objects.requireNonNull;

import io.byway.messages.ChunkKey;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import io.byway.messages.JobInput;
import io.byway.messages.KnownResults;
import io.byway.messages.LogEntry;
import io.byway.messages.ShardResult;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Decides which revision of each network is shown. It knows nothing of Kafka or threads, and is thread-safe.
 *
 * <p>Invariant: what is shown for a network is made from all the results of one revision by one engine, and is only ever
 * replaced by a later revision, or by a newer engine's results for the same.
 */
final class ReportStore {
    private final DocumentStore documents = new DocumentStore();
    private final Map<String, Backlog> backlogs = new TreeMap<>();
    private final Map<String, ComputedRevision> shown = new HashMap<>();
    private final Map<String, Status.Failure> unreadable = new HashMap<>();
    private final Freshness freshness;

    ReportStore(Freshness freshness) {
        this.freshness = freshness;
    }

    DocumentStore documents() {
        return documents;
    }

    /** Takes a record, or a tombstone where the value is null. Returns whether it may have ended a wait for a report. */
    boolean accept(ChunkKey chunk, byte @Nullable [] value) {
        DocumentKey key = chunk.document();
        Optional<Document> whole = documents.accept(chunk, value);
        if (key.kind() == Kind.ENTRY && value == null) {
            forget(key);
        } else if (key.kind() == Kind.ENTRY && whole.isPresent()) {
            documents.chunksOf(key).forEach(held -> documents.accept(held, null));
            LogEntry entry = LogEntry.from(whole.get());
            add(entry);
            return entry.deletes();
        }
        return whole.isPresent();
    }

    synchronized List<String> names() {
        return List.copyOf(backlogs.keySet());
    }

    /** Every network, in order of name. */
    synchronized List<ReportState> states() {
        return backlogs.keySet().stream().flatMap(name -> find(name).stream()).toList();
    }

    synchronized Optional<ReportState> find(String name) {
        return head(name).map(head -> new ReportState(head, shown.get(name), status(head)));
    }

    /** The newest entry of a network that exists. */
    synchronized Optional<LogEntry> head(String name) {
        return Optional.ofNullable(backlogs.get(name)).map(Backlog::head).filter(head -> !head.deletes());
    }

    /** The revisions that could replace the one that is shown, oldest first. */
    synchronized List<CompleteResults> candidates(String name) {
        LogEntry head = head(name).orElse(null);
        if (head == null) {
            return List.of();
        }
        long skipped = unreadable.containsKey(name) ? unreadable.get(name).revision() : 0;
        long first = Math.max(head.born(), Math.max(shownRevision(name), skipped + 1));
        return documents.between(name, Kind.DISPATCH, first, Long.MAX_VALUE).stream()
                .flatMap(dispatch -> complete(name, dispatch.key().revision()).stream())
                .filter(found -> replacesShown(name, found.revision(), found.engine()))
                .toList();
    }

    /**
     * Shows a revision, unless its network has gone or shows a later one.
     *
     * @return when the oldest change that this brings into the report was accepted; empty for a fork
     */
    synchronized OptionalLong show(ComputedRevision computed) {
        String name = computed.name();
        LogEntry head = head(name).orElse(null);
        if (head == null
                || computed.revision() < head.born()
                || !replacesShown(name, computed.revision(), computed.engine())) {
            return OptionalLong.empty();
        }
        Backlog backlog = requireNonNull(backlogs.get(name));
        OptionalLong waitingSince = head.fork() == null ? backlog.waitingSince() : OptionalLong.empty();
        backlog.reported(computed.revision());
        shown.put(name, computed);
        Set<Long> needed = computed.dispatch().resultRevisions();
        documents.between(name, Kind.RESULT, 0, computed.revision() - 1).stream()
                .filter(old -> !needed.contains(old.key().revision()))
                .forEach(old -> documents.release(old.key()));
        return waitingSince;
    }

    synchronized void cannotShow(String name, long revision, String reason) {
        unreadable.put(name, new Status.Failure(revision, "its results cannot be read: " + reason));
    }

    /** Whether the network shows this revision or a later one, or will not without another write. */
    synchronized boolean settled(String name, long revision) {
        Backlog backlog = backlogs.get(name);
        if (backlog == null || backlog.head().revision() < revision) {
            return false;
        }
        if (backlog.head().deletes() || shownRevision(name) >= revision) {
            return true;
        }
        Status.Failure failure = status(backlog.head()).failure();
        return failure != null && failure.revision() == backlog.head().revision();
    }

    /** Whether a result belongs to no report that is shown or could still be. Its dispatch stays as long as it could. */
    synchronized boolean superseded(DocumentKey result) {
        String name = result.network();
        LogEntry head = head(name).orElse(null);
        if (head == null || result.revision() < head.born()) {
            return true;
        }
        ComputedRevision now = shown.get(name);
        if (now != null && result.revision() <= now.revision()) {
            return !now.dispatch().resultRevisions().contains(result.revision());
        }
        return documents
                .get(DocumentKey.of(name, Kind.DISPATCH, result.revision()))
                .isEmpty();
    }

    private List<Document> results(String name, long revision) {
        return documents.between(name, Kind.RESULT, revision, revision);
    }

    private boolean replacesShown(String name, long revision, int engine) {
        ComputedRevision now = shown.get(name);
        return now == null || revision > now.revision() || (revision == now.revision() && engine > now.engine());
    }

    private Optional<CompleteResults> complete(String name, long revision) {
        return JobInput.find(documents, name, revision)
                .flatMap(input -> ShardResult.ofOneEngine(
                                results(name, input.dispatch().resultsRevision()),
                                input.dispatch().shards())
                        .flatMap(found -> complete(input, found)));
    }

    private Optional<CompleteResults> complete(JobInput input, List<Document> found) {
        Dispatch dispatch = input.dispatch();
        List<LogEntry> writes = requireNonNull(backlogs.get(dispatch.network())).leadingTo(dispatch);
        int engine = ShardResult.engine(found.get(0).key());
        KnownResults.Tables tables = dispatch.earlierTables(engine).orElse(null);
        if (tables == null) {
            return Optional.of(new CompleteResults(input, found, List.of(), writes));
        }
        List<Document> earlier = results(dispatch.network(), tables.revision()).stream()
                .filter(result -> ShardResult.engine(result.key()) == engine)
                .toList();
        return ShardResult.ofOneEngine(earlier, tables.shards())
                .map(whole -> new CompleteResults(input, whole, found, writes));
    }

    private long shownRevision(String name) {
        ComputedRevision now = shown.get(name);
        return now == null ? 0 : now.revision();
    }

    private Status status(LogEntry head) {
        String name = head.network();
        long firstUnreported = Math.max(head.born(), shownRevision(name) + 1);
        Optional<DispatchProgress> progress = documents
                .newest(name, Kind.DISPATCH, Long.MAX_VALUE)
                .filter(dispatch -> dispatch.key().revision() >= firstUnreported)
                .map(dispatch -> DispatchProgress.of(Dispatch.from(dispatch), documents));
        ComputedRevision now = shown.get(name);
        return freshness.status(
                requireNonNull(backlogs.get(name)),
                progress,
                Optional.ofNullable(unreadable.get(name)).filter(found -> found.revision() >= firstUnreported),
                now != null && now.outdated());
    }

    private synchronized void add(LogEntry entry) {
        Backlog backlog = backlogs.computeIfAbsent(entry.network(), name -> new Backlog(entry));
        backlog.add(entry);
        if (backlog.head().deletes()
                || shownRevision(entry.network()) < backlog.head().born()) {
            shown.remove(entry.network());
        }
    }

    private synchronized void forget(DocumentKey entry) {
        Backlog backlog = backlogs.get(entry.network());
        if (backlog == null) {
            return;
        }
        backlog.forget(entry.revision());
        // The last trace of a deleted fork.
        if (backlog.head().deletes() && backlog.head().revision() == entry.revision()) {
            backlogs.remove(entry.network());
            unreadable.remove(entry.network());
        }
    }
}
