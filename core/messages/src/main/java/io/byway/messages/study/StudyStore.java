package io.byway.messages.study;

import io.byway.messages.ChunkKey;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import io.byway.messages.Snapshots;
import io.byway.messages.UnreadableRecordException;
import io.byway.model.Network;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A reader's copy of the studies topic. Records may come in any order and any number of times. Thread-safe. */
public final class StudyStore {
    private final DocumentStore documents = new DocumentStore();
    private final Map<DocumentKey, StudyOrder> orders = new HashMap<>();
    private final NavigableMap<DocumentKey, StudyNote> notes = new TreeMap<>();

    public DocumentStore documents() {
        return documents;
    }

    /** Takes a record, or a tombstone where the value is null. */
    public synchronized void accept(ChunkKey chunk, byte @Nullable [] value) {
        documents.accept(chunk, value).ifPresent(this::add);
        if (value == null) {
            orders.remove(chunk.document());
            notes.remove(chunk.document());
        }
    }

    /** Newest first. */
    public synchronized List<StoredStudy> all() {
        return orders.values().stream()
                .sorted(Comparator.comparingLong(StudyOrder::at)
                        .thenComparing(StudyOrder::key)
                        .reversed())
                .map(this::study)
                .toList();
    }

    public synchronized Optional<StoredStudy> find(StudyJob job) {
        return Optional.ofNullable(orders.get(job.key(StudyOrder.PART))).map(this::study);
    }

    /** Decodes the network that is to be studied. */
    public Network network(StudyOrder order) {
        return Snapshots.topology(require(order.topologyKey()))
                .withDemands(Snapshots.demands(require(order.demandsKey())));
    }

    private Document require(DocumentKey key) {
        return documents.get(key).orElseThrow(() -> new UnreadableRecordException("document " + key + " is missing"));
    }

    private void add(Document document) {
        DocumentKey key = document.key();
        if (key.part().endsWith("." + StudyOrder.PART)) {
            orders.put(key, StudyOrder.from(document));
            documents.release(key);
        } else if (key.part().contains("." + StudyNote.PART + ".")) {
            notes.put(key, StudyNote.from(document));
            documents.release(key);
        }
    }

    private StoredStudy study(StudyOrder order) {
        Map<String, StudyNote> newest = new HashMap<>();
        notes.subMap(order.job().key(StudyNote.PART), order.job().key(StudyNote.PART + Character.MAX_VALUE))
                .values()
                .forEach(note -> newest.merge(note.author(), note, (a, b) -> a.sequence() > b.sequence() ? a : b));
        return new StoredStudy(order, List.copyOf(newest.values()));
    }
}
