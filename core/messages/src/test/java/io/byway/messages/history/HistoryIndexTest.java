package io.byway.messages.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Verdict;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import java.util.List;
import org.junit.jupiter.api.Test;

class HistoryIndexTest {
    private final HistoryIndex index = new HistoryIndex();

    @Test
    void replicasThatWroteOneRevisionDifferentlyAreReadAlikeInAnyOrder() {
        List<Document> written = List.of(moment(1, 2, "a"), moment(1, 2, "b"), moment(1, 1, "c"), moment(2, 2, "d"));
        HistoryIndex reversed = new HistoryIndex();
        for (int i = 0; i < written.size(); i++) {
            accept(index, written.get(i), i);
            accept(reversed, written.get(written.size() - 1 - i), i);
        }

        assertThat(index.moments("core", 0))
                .extracting(Moment::revision, Moment::engine)
                .containsExactly(tuple(1L, 2), tuple(2L, 2));
        assertThat(reversed.moments("core", 0).get(0).attachments())
                .isEqualTo(index.moments("core", 0).get(0).attachments());
        assertThat(index.keysOf("core", index.moments("core", 0))).hasSize(2);
        assertThat(index.moments("cor", 0)).isEmpty();
    }

    @Test
    void anAttachmentIsFoundAtItsNewestCopyAndOutlivesTheOlder() {
        Document older = Document.namedByContent("core", DocumentKey.Kind.ATTACHMENT, 1, new byte[9]);
        Document newer = Document.namedByContent("core", DocumentKey.Kind.ATTACHMENT, 5, new byte[9]);
        String digest = older.key().part();
        accept(index, newer, 10);
        accept(index, older, 11);
        accept(index, newer, 12);
        accept(index, moment(5, 1, digest), 13);

        assertThat(index.keysOf("core", index.moments("core", 0)))
                .contains(newer.key())
                .doesNotContain(older.key());
        index.accept(older.chunks().get(0).key(), null, 14);
        assertThat(index.offsets(index.attachment("core", digest).orElseThrow()))
                .containsExactly(12L);
        index.accept(newer.chunks().get(0).key(), null, 15);
        assertThat(index.attachment("core", digest)).isEmpty();
    }

    private static void accept(HistoryIndex index, Document document, long offset) {
        document.chunks().forEach(chunk -> index.accept(chunk.key(), chunk.value(), offset));
    }

    private static Document moment(long revision, int engine, String topology) {
        Moment.Summary summary =
                new Moment.Summary(Verdict.OK, Scheme.LFA, Protect.LINK, new FindingCounts(0, 0, 0), 0, 1.0, null);
        return new Moment(
                        "core",
                        revision,
                        0,
                        0,
                        engine,
                        summary,
                        new Moment.Attachments(topology, null, "none"),
                        new byte[0])
                .toDocument();
    }
}
