package io.byway.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.messages.DocumentKey.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class DocumentStoreTest {
    private static final DocumentKey KEY = new DocumentKey("core", Kind.RESULT, 7, "3");
    private static final int KAFKA_LIMIT = 1 << 20;

    private final DocumentStore documents = new DocumentStore();

    private static Document noise(int length, long seed) {
        byte[] bytes = new byte[length];
        new Random(seed).nextBytes(bytes);
        return new Document(KEY, bytes);
    }

    private List<Document> accept(List<Chunk> chunks) {
        return chunks.stream()
                .flatMap(chunk -> documents.accept(ChunkKey.parse(chunk.key().toString()), chunk.value()).stream())
                .toList();
    }

    @Test
    void aLargeDocumentIsAnnouncedOnceHoweverItsChunksArrive() {
        Document document = noise(3 * KAFKA_LIMIT + 1, 1);
        List<Chunk> chunks = new ArrayList<>(document.chunks());
        chunks.addAll(document.chunks());
        Collections.shuffle(chunks, new Random(2));

        assertThat(chunks).allMatch(chunk -> chunk.value().length < KAFKA_LIMIT);
        assertThat(accept(chunks)).singleElement().extracting(Document::bytes).isEqualTo(document.bytes());
    }

    @Test
    void theChunksOfTwoRunsOfOneJobAreNeverMixed() {
        Document first = noise(KAFKA_LIMIT, 1);
        Document second = noise(KAFKA_LIMIT, 2);

        assertThat(accept(List.of(first.chunks().get(0), second.chunks().get(1))))
                .isEmpty();
        assertThat(accept(List.of(second.chunks().get(0))))
                .singleElement()
                .extracting(Document::bytes)
                .isEqualTo(second.bytes());
        assertThat(documents.chunksOf(KEY)).as("the abandoned run is swept too").hasSize(3);
    }

    @Test
    void aDamagedChunkIsRefusedAndAGoodCopyMendsIt() {
        Document document = noise(100, 1);
        Chunk damaged = document.chunks().get(0);
        damaged.value()[50] ^= 1;

        assertThatThrownBy(() -> accept(List.of(damaged)))
                .isInstanceOf(UnreadableRecordException.class)
                .hasMessageContaining("digest");
        assertThat(accept(document.chunks())).hasSize(1);
    }

    @Test
    void aLaterFormatIsRefusedRatherThanMisread() {
        Chunk chunk = noise(10, 1).chunks().get(0);
        chunk.value()[0] = 2;

        assertThatThrownBy(() -> accept(List.of(chunk))).hasMessageContaining("format version 2 is unknown");
    }

    @Test
    void revisionsAreOrderedAsNumbersAndTombstonesRemoveThem() {
        List<Document> dispatches = LongStream.of(100, 9, 20)
                .mapToObj(revision -> new Document(DocumentKey.of("core", Kind.DISPATCH, revision), new byte[0]))
                .toList();
        dispatches.forEach(document -> accept(document.chunks()));
        assertThat(documents
                        .newest("core", Kind.DISPATCH, Long.MAX_VALUE)
                        .orElseThrow()
                        .key()
                        .revision())
                .isEqualTo(100);

        documents.accept(dispatches.get(0).chunks().get(0).key(), null);

        assertThat(documents
                        .newest("core", Kind.DISPATCH, Long.MAX_VALUE)
                        .orElseThrow()
                        .key()
                        .revision())
                .isEqualTo(20);
        assertThat(documents.newest("cor", Kind.DISPATCH, Long.MAX_VALUE)).isEmpty();
    }
}
