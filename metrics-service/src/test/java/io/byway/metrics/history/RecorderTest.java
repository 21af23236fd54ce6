package io.byway.metrics.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Verdict;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.history.FindingCounts;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecorderTest {
    private final HistoryIndex index = new HistoryIndex();

    @Test
    void aFlappingLinkStoresEachOfItsStatesOnce() {
        assertThat(record(state(1, "up"), state(2, "down"), state(3, "up")))
                .containsExactly(Kind.ATTACHMENT, Kind.MOMENT, Kind.ATTACHMENT, Kind.MOMENT, Kind.MOMENT);
        assertThat(record(state(3, "up"), state(4, "down"))).containsExactly(Kind.MOMENT);
    }

    @Test
    void anAttachmentThatHasLostItsLastMomentIsWrittenAgain() {
        record(state(1, "up"));
        index.accept(state(1, "up").moment().toDocument().chunks().get(0).key(), null, 0);

        assertThat(record(state(2, "up"))).containsExactly(Kind.ATTACHMENT, Kind.MOMENT);
    }

    private List<Kind> record(Recording... recordings) {
        List<Document> written = Recorder.missing(index, List.of(recordings));
        written.stream()
                .flatMap(document -> document.chunks().stream())
                .forEach(chunk -> index.accept(chunk.key(), chunk.value(), 0));
        return written.stream().map(document -> document.key().kind()).toList();
    }

    private static Recording state(long revision, String content) {
        Document attachment = Document.namedByContent("core", Kind.ATTACHMENT, revision, content.getBytes(UTF_8));
        String digest = attachment.key().part();
        Moment.Summary summary =
                new Moment.Summary(Verdict.OK, Scheme.LFA, Protect.LINK, new FindingCounts(0, 0, 0), 0, 1.0, null);
        return new Recording(
                new Moment(
                        "core", revision, 0, 0, 1, summary, new Moment.Attachments(digest, null, digest), new byte[0]),
                List.of(attachment));
    }
}
