package io.byway.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.RepairRow;
import io.byway.engine.Report;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.TableReader;
import io.byway.formats.ChangeJson;
import io.byway.messages.DocumentKey.Kind;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Version 1 of every record must stay readable. {@code version-1.txt} holds a key and a Base64 value a line, taken from a
 * broker after loading the triangle A-B-C (metric 1, 10 Gbit/s, 2 Gbit/s from A to B) and raising the metric of C-A to 5.
 * Never regenerate it: add a file for each new version.
 */
class StoredFormatsTest {
    private static final Table TILFA = new Table(Scheme.TILFA, Protect.LINK);
    private static final long REVISION = 4;
    private static final DocumentStore DOCUMENTS = new DocumentStore();
    private static final Map<String, byte[]> OTHERS = new HashMap<>();

    @BeforeAll
    static void read() throws IOException {
        try (InputStream file = StoredFormatsTest.class.getResourceAsStream("/version-1.txt")) {
            new String(file.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split(" ", -1))
                    .forEach(fields -> {
                        byte[] value = Base64.getDecoder().decode(fields[1]);
                        if (fields[0].contains("#")) {
                            DOCUMENTS.accept(ChunkKey.parse(fields[0]), value);
                        } else {
                            OTHERS.put(fields[0], value);
                        }
                    });
        }
    }

    private static Document stored(Kind kind) {
        return DOCUMENTS.between("v1", kind, REVISION, REVISION).get(0);
    }

    @Test
    void entry() {
        LogEntry entry = LogEntry.from(stored(Kind.ENTRY));

        assertThat(entry.action()).isEqualTo(LogEntry.Action.CHANGE);
        assertThat(entry.ids()).containsExactly("c1");
        assertThat(entry.born()).isEqualTo(1);
        assertThat(entry.demandsRevision()).isEqualTo(3);
        assertThat(entry.size()).isEqualTo(new NetworkSize(3, 3, 0, 1));
        assertThat(entry.settings()).isEqualTo(new Settings(List.of(Scheme.TILFA), List.of(Protect.LINK)));
        assertThat(ChangeJson.read("entry", entry.changes().getBytes(UTF_8)))
                .containsExactly(
                        new ChangeJson.Entry("c1", new Change.LinkMetric(new LinkRef.ById("C-A"), 5, null, null)));
    }

    @Test
    void theEntryOfADeletedFork() {
        LogEntry entry = LogEntry.from(
                DOCUMENTS.get(DocumentKey.of("v1-fork", Kind.ENTRY, 2)).orElseThrow());

        assertThat(entry.deletes()).isTrue();
        assertThat(entry.fork().of()).isEqualTo("v1");
        assertThat(entry.fork().revision()).isEqualTo(REVISION);
        assertThat(entry.fork().expiresAt()).isGreaterThan(entry.at());
    }

    @Test
    void dispatchTopologyAndDemands() {
        JobInput input = JobInput.find(DOCUMENTS, "v1", REVISION).orElseThrow();

        assertThat(input.dispatch().plan().tables()).containsExactly(TILFA);
        assertThat(input.dispatch().plan().figures()).contains(Plan.Figure.TRAFFIC);
        assertThat(input.network().links()).extracting(Link::metric).containsExactly(1, 1, 5);
        assertThat(input.network().demands()).containsExactly(new Demand("A", "B", 2e9));
    }

    @Test
    void jobAndReceipt() {
        Job job = new Job("v1", REVISION, 0);

        assertThat(Job.from(OTHERS.get("job"))).isEqualTo(job);
        assertThat(Receipt.from(stored(Kind.RECEIPT)).job()).isEqualTo(job);
        assertThat(DispatchProgress.of(Dispatch.from(stored(Kind.DISPATCH)), DOCUMENTS)
                        .complete())
                .isTrue();
    }

    @Test
    void theReceiptsOfAJobThatWasGivenUp() {
        Job job = new Job("v1", 5, 1);

        assertThat(DOCUMENTS.between("v1", Kind.RECEIPT, 5, 5).stream().map(Receipt::from))
                .containsExactlyInAnyOrder(
                        new Receipt(job, Receipt.Outcome.STARTED, "a", "", 1),
                        new Receipt(job, Receipt.Outcome.FAILED, "b", "too large", 1),
                        new Receipt(job, Receipt.Outcome.CRASHED, "c", "4 workers died", 1));
    }

    @Test
    void resultWithItsTalliesAndTables() {
        ShardResult result = ShardResult.from(stored(Kind.RESULT));
        Report.SchemeFigures figures = Results.of(List.of(result.partial())).figures(TILFA);
        List<RepairRow> rows = new TableReader(Snapshots.topology(stored(Kind.TOPOLOGY)))
                .rows(TILFA, "A", result.table(TILFA).get("A"));

        assertThat(result.engine()).isEqualTo(1);
        assertThat(figures.protectedPairs()).isEqualTo(6);
        assertThat(figures.worstMlu()).isEqualTo(0.2);
        assertThat(rows)
                .as("around by C-A, to B and to C")
                .extracting(row -> row.repair().cost())
                .containsExactly(6L, 5L);
    }

    @Test
    void deadLetter() {
        DeadLetter letter = DeadLetter.from(OTHERS.get("dead-letter-header"));

        assertThat(letter.topic()).isEqualTo(TopicNames.TELEMETRY);
        assertThat(letter.reason()).contains("unknown link");
    }
}
