package io.byway.messages.history;

import io.byway.messages.ChunkKey;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A reader's copy of the history topic. It holds the moments, but of the large documents only where they are. Records may
 * come in any order and any number of times, and what it answers depends only on which there are. Thread-safe.
 */
public final class HistoryIndex {
    /** Replicas that disagree on a revision, as during an upgrade, both write it. Every reader prefers the same one. */
    private static final Comparator<Map.Entry<DocumentKey, Moment>> PREFERRED =
            Comparator.<Map.Entry<DocumentKey, Moment>>comparingInt(
                            entry -> entry.getValue().engine())
                    .thenComparing(Map.Entry::getKey);

    private record Place(long offset, int bytes) {}

    private final DocumentStore documents = new DocumentStore();
    private final NavigableMap<DocumentKey, Moment> moments = new TreeMap<>();
    private final NavigableMap<DocumentKey, Moment> announced = new TreeMap<>();
    private final Map<String, NavigableSet<DocumentKey>> attachments = new HashMap<>();
    private final Map<ChunkKey, Place> places = new HashMap<>();

    /** For its keys only. */
    public DocumentStore documents() {
        return documents;
    }

    /** Takes a record, or a tombstone where the value is null. Returns the document that it completes, if any. */
    public synchronized Optional<Document> accept(ChunkKey chunk, byte @Nullable [] value, long offset) {
        DocumentKey key = chunk.document();
        Optional<Document> whole = documents.accept(chunk, value);
        if (value == null) {
            places.remove(chunk);
            moments.remove(key);
            announced.remove(key);
            attachments.computeIfPresent(
                    name(key.network(), key.part()), (name, keys) -> keys.remove(key) && keys.isEmpty() ? null : keys);
        } else {
            places.put(chunk, new Place(offset, value.length));
            whole.ifPresent(this::add);
        }
        return whole;
    }

    /** Every network of which anything is kept. */
    public Set<String> networks() {
        return documents.keys().stream().map(DocumentKey::network).collect(Collectors.toSet());
    }

    /** One moment for each revision from the given one on, oldest first. */
    public synchronized List<Moment> moments(String network, long first) {
        return preferred(network, first, Long.MAX_VALUE)
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The newest revision that has a moment, or 0. */
    public synchronized long newest(String network) {
        DocumentKey last = moments.floorKey(end(network, Kind.MOMENT, Long.MAX_VALUE));
        return last != null && last.network().equals(network) ? last.revision() : 0;
    }

    public synchronized Optional<Moment> moment(String network, long revision) {
        return preferred(network, revision, revision).map(Map.Entry::getValue).findAny();
    }

    /** The documents that hold these moments, the announced one, and the attachments of them all. */
    public synchronized Set<DocumentKey> keysOf(String network, List<Moment> kept) {
        Set<Long> revisions = kept.stream().map(Moment::revision).collect(Collectors.toSet());
        List<Map.Entry<DocumentKey, Moment>> held = Stream.concat(
                        preferred(network, 0, Long.MAX_VALUE)
                                .filter(entry ->
                                        revisions.contains(entry.getKey().revision())),
                        newestAnnounced(network).stream())
                .toList();
        Stream<DocumentKey> attached = held.stream()
                .flatMap(entry -> entry.getValue().attachments().digests())
                .distinct()
                .flatMap(digest -> attachment(network, digest).stream());
        return Stream.concat(held.stream().map(Map.Entry::getKey), attached).collect(Collectors.toSet());
    }

    /** The newest copy, since an older one may be about to go. */
    public synchronized Optional<DocumentKey> attachment(String network, String digest) {
        return Optional.ofNullable(attachments.get(name(network, digest))).map(NavigableSet::last);
    }

    /** The moment up to which the findings topic has been brought. */
    public synchronized Optional<Moment> announced(String network) {
        return newestAnnounced(network).map(Map.Entry::getValue);
    }

    /** Every record of that, oldest first. */
    public synchronized List<ChunkKey> announcements(String network) {
        return announcedOf(network).keySet().stream()
                .flatMap(key -> documents.chunksOf(key).stream())
                .toList();
    }

    /** Where the document's records are on the topic's one partition, in order. */
    public synchronized List<Long> offsets(DocumentKey key) {
        return places(key).map(Place::offset).sorted().toList();
    }

    public synchronized long bytes(DocumentKey key) {
        return places(key).mapToLong(Place::bytes).sum();
    }

    private Optional<Map.Entry<DocumentKey, Moment>> newestAnnounced(String network) {
        return Optional.ofNullable(announcedOf(network).lastEntry());
    }

    private NavigableMap<DocumentKey, Moment> announcedOf(String network) {
        return announced.subMap(
                DocumentKey.of(network, Kind.ANNOUNCED, 0), true, end(network, Kind.ANNOUNCED, Long.MAX_VALUE), true);
    }

    private Stream<Place> places(DocumentKey key) {
        return documents.chunksOf(key).stream().map(places::get).filter(Objects::nonNull);
    }

    private void add(Document document) {
        DocumentKey key = document.key();
        documents.release(key);
        switch (key.kind()) {
            case MOMENT -> moments.put(key, Moment.from(document));
            case ANNOUNCED -> announced.put(key, Moment.from(document));
            default ->
                attachments
                        .computeIfAbsent(name(key.network(), key.part()), absent -> new TreeSet<>())
                        .add(key);
        }
    }

    private Stream<Map.Entry<DocumentKey, Moment>> preferred(String network, long first, long last) {
        Map<Long, Map.Entry<DocumentKey, Moment>> byRevision = new LinkedHashMap<>();
        moments.subMap(DocumentKey.of(network, Kind.MOMENT, first), end(network, Kind.MOMENT, last))
                .entrySet()
                .forEach(entry -> byRevision.merge(entry.getKey().revision(), entry, BinaryOperator.maxBy(PREFERRED)));
        return byRevision.values().stream();
    }

    private static DocumentKey end(String network, Kind kind, long revision) {
        return new DocumentKey(network, kind, revision, String.valueOf(Character.MAX_VALUE));
    }

    private static String name(String network, String digest) {
        return network + "/" + digest;
    }
}
