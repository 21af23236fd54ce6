package io.byway.topology.write;

import io.byway.messages.Chunk;
import io.byway.messages.DocumentKey;
import io.byway.topology.store.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A catalog whose transactions go to a list instead of Kafka. */
public final class InMemoryLog {
    private final List<Chunk> written = new ArrayList<>();
    private final Catalog catalog = emptyCatalog();

    public Catalog catalog() {
        return catalog;
    }

    /** One transaction. If the edit throws, whatever it has added is still committed, as in the writer. */
    public <T> T commit(Function<Batch, T> edit) {
        Outbox outbox = new Outbox();
        Batch batch = new Batch(catalog, outbox);
        try {
            return edit.apply(batch);
        } finally {
            written.addAll(outbox.catalogChunks());
            catalog.committed(outbox.catalogChunks(), batch.edited().values());
        }
    }

    public List<Chunk> written() {
        return List.copyOf(written);
    }

    /** What a new replica reads once these documents have been compacted away. */
    public Catalog replayWithout(Predicate<DocumentKey> gone) {
        return replay(written.stream()
                .filter(chunk -> !gone.test(chunk.key().document()))
                .toList());
    }

    public static Catalog replay(List<Chunk> chunks) {
        Catalog replica = emptyCatalog();
        replica.committed(chunks, List.of());
        return replica;
    }

    /** Its follower is never started. */
    private static Catalog emptyCatalog() {
        return TestService.beans(0).get(Catalog.class);
    }
}
