package io.byway.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.TableReader;
import io.byway.engine.Verdict;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Version 2 of a result, a dispatch that reuses it, and version 1 of the history must stay readable. The network is a
 * triangle of 10 Gbit/s links in which A sends 6 Gbit/s to each of B and C. Never regenerate the file.
 */
class StoredResultsTest {
    private static final Table TILFA = new Table(Scheme.TILFA, Protect.LINK);
    private static final DocumentStore DOCUMENTS = new DocumentStore();
    private static final HistoryIndex HISTORY = new HistoryIndex();

    @BeforeAll
    static void read() throws IOException {
        try (InputStream file = StoredResultsTest.class.getResourceAsStream("/version-2-results.txt")) {
            for (String line : new String(file.readAllBytes(), UTF_8).lines().toList()) {
                ChunkKey key = ChunkKey.parse(line.substring(0, line.indexOf(' ')));
                byte[] value = Base64.getDecoder().decode(line.substring(line.indexOf(' ') + 1));
                DOCUMENTS.accept(key, value);
                if (key.document().kind().topic().equals(TopicNames.HISTORY)) {
                    HISTORY.accept(key, value, 0);
                }
            }
        }
    }

    @Test
    void aDispatchLeadsToTheResultsThatItReuses() {
        Dispatch dispatch = Dispatch.from(only(Kind.DISPATCH, 3));
        Document stored = only(Kind.RESULT, dispatch.resultsRevision());
        ShardResult result = ShardResult.from(stored);

        assertThat(dispatch.resultRevisions()).containsExactlyInAnyOrder(1L, 2L);
        assertThat(List.of(result.engine(), ShardResult.engine(stored.key()))).containsOnly(2);
        assertThat(Results.of(List.of(result.partial())).figures(TILFA).peakMlu())
                .isEqualTo(1.2);
        assertThat(new TableReader(Snapshots.topology(only(Kind.TOPOLOGY, 3)))
                        .rows(TILFA, "A", result.table(TILFA).get("A")))
                .extracting(row -> row.repair().cost())
                .containsExactly(2L, 2L);
    }

    @Test
    void aMomentWithItsDetailsAndAttachments() {
        Moment moment = HISTORY.moment("v2", 3).orElseThrow();
        Findings findings = Wire.fromDeflatedJson(
                RecordFormat.FINDINGS,
                attachment(moment.attachments().findings()).bytes(),
                Findings.class);

        assertThat(moment.summary().verdict()).isEqualTo(Verdict.CRITICAL);
        assertThat(moment.details().changes().get(0).path("type").asText()).isEqualTo("link-up");
        assertThat(moment.details().schemes().get(0).protectedPairs()).isEqualTo(6);
        assertThat(findings.counted())
                .extracting(Finding::key)
                .containsExactlyInAnyOrder("overload A-B", "overload A-C");
        assertThat(Snapshots.topology(attachment(moment.attachments().topology()))
                        .links())
                .hasSize(3);
        assertThat(Snapshots.demands(attachment(moment.attachments().demands())))
                .hasSize(2);
        assertThat(HISTORY.announced("v2").orElseThrow().attachments()).isEqualTo(moment.attachments());
    }

    private static Document only(Kind kind, long revision) {
        return DOCUMENTS.between("v2", kind, revision, revision).get(0);
    }

    private static Document attachment(String digest) {
        return DOCUMENTS.get(HISTORY.attachment("v2", digest).orElseThrow()).orElseThrow();
    }
}
