package io.byway.messages;

import io.byway.messages.DocumentKey.Kind;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A reader's copy of the documents on compacted topics. Chunks may come in any order and any number of times; each
 * document is announced once, when it is whole. Thread-safe.
 */
public final class DocumentStore {
    private final NavigableMap<DocumentKey, Slot> slots = new TreeMap<>();

    private static final class Slot {
        /** Every chunk seen and not yet tombstoned. Its value is kept only until the document is whole. */
        final Map<ChunkKey, byte @Nullable []> chunks = new HashMap<>(2);

        boolean whole;
        byte @Nullable [] bytes;
    }

    /** Takes a record, or a tombstone where the value is null. Returns the document that it completes, if any. */
    public synchronized Optional<Document> accept(ChunkKey key, byte @Nullable [] value) {
        if (value == null) {
            remove(key);
            return Optional.empty();
        }
        RecordFormat.CHUNK.readable(value.length == 0 ? 0 : value[0]);
        Slot slot = slots.computeIfAbsent(key.document(), absent -> new Slot());
        slot.chunks.put(key, slot.whole ? null : value);
        byte[] bytes = slot.whole ? null : assemble(slot, key);
        if (bytes == null) {
            return Optional.empty();
        }
        slot.chunks.replaceAll((chunk, held) -> null);
        slot.whole = true;
        slot.bytes = bytes;
        return Optional.of(new Document(key.document(), bytes));
    }

    public synchronized Optional<Document> get(DocumentKey key) {
        Slot slot = slots.get(key);
        return slot == null || slot.bytes == null ? Optional.empty() : Optional.of(new Document(key, slot.bytes));
    }

    /** The whole document of this kind with the highest revision that is not above the given one. */
    public synchronized Optional<Document> newest(String network, Kind kind, long atMost) {
        return range(network, kind, 0, atMost).descendingKeySet().stream()
                .flatMap(key -> get(key).stream())
                .findFirst();
    }

    /** The whole documents of this kind, in order, from one revision up to and including another. */
    public synchronized List<Document> between(String network, Kind kind, long first, long last) {
        return range(network, kind, first, last).keySet().stream()
                .flatMap(key -> get(key).stream())
                .toList();
    }

    /** Frees a document's bytes, but remembers its records so that they can still be tombstoned. */
    public synchronized void release(DocumentKey key) {
        Slot slot = slots.get(key);
        if (slot != null) {
            slot.bytes = null;
        }
    }

    /** The key of every document, whole or not. */
    public synchronized List<DocumentKey> keys() {
        return List.copyOf(slots.keySet());
    }

    /** The records that hold a document. */
    public synchronized List<ChunkKey> chunksOf(DocumentKey key) {
        Slot slot = slots.get(key);
        return slot == null ? List.of() : List.copyOf(slot.chunks.keySet());
    }

    private NavigableMap<DocumentKey, Slot> range(String network, Kind kind, long first, long last) {
        DocumentKey end = new DocumentKey(network, kind, last, String.valueOf(Character.MAX_VALUE));
        return first > last
                ? Collections.emptyNavigableMap()
                : slots.subMap(DocumentKey.of(network, kind, first), true, end, true);
    }

    private void remove(ChunkKey key) {
        Slot slot = slots.get(key.document());
        if (slot != null) {
            slot.chunks.remove(key);
            if (slot.chunks.isEmpty()) {
                slots.remove(key.document());
            }
        }
    }

    private static byte @Nullable [] assemble(Slot slot, ChunkKey latest) {
        List<byte[]> values = new ArrayList<>();
        for (int index = 0; index < latest.count(); index++) {
            byte[] value = slot.chunks.get(new ChunkKey(latest.document(), latest.digest(), index, latest.count()));
            if (value == null) {
                return null;
            }
            values.add(value);
        }
        ByteBuffer whole = ByteBuffer.allocate(
                values.stream().mapToInt(value -> value.length - 1).sum());
        values.forEach(value -> whole.put(value, 1, value.length - 1));
        if (!Document.digest(whole.array()).equals(latest.digest())) {
            throw new UnreadableRecordException("document " + latest.document() + " does not match its digest");
        }
        return whole.array();
    }
}
