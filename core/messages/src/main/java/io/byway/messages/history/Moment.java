package io.byway.messages.history;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.Verdict;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One computed revision in a network's history.
 *
 * @param previous the revision that was computed before it, or 0
 * @param changedAt when it was accepted, in milliseconds since the epoch
 * @param engine the version of the engine that computed it
 * @param packedDetails the {@link Details}, deflated because thousands of moments are held in memory
 */
@SuppressWarnings("ArrayRecordComponent") // Moments are told apart by their keys.
public record Moment(
        String network,
        long revision,
        long previous,
        long changedAt,
        int engine,
        Summary summary,
        Attachments attachments,
        byte[] packedDetails) {
    /** How bad it was, under the table that was judged. Its coverage is known only if the report has that table. */
    public record Summary(
            Verdict verdict,
            Scheme scheme,
            Protect protect,
            FindingCounts findingCounts,
            long unreachablePairs,
            @Nullable Double coverage,
            @Nullable Double peakMlu) {
        public Table table() {
            return new Table(scheme, protect);
        }
    }

    /** The digests of its large parts. Each is stored once for all the moments that have it, as a flapping link's do. */
    public record Attachments(String topology, @Nullable String demands, String findings) {
        public Stream<String> digests() {
            return Stream.of(topology, demands, findings).filter(Objects::nonNull);
        }
    }

    /**
     * What led to a moment, and its figures.
     *
     * @param actions the kinds of write since the previous computed revision
     * @param changes the last of the changes among them, in the form that the REST API takes
     * @param changeCount how many changes there were in all
     */
    public record Details(
            List<String> actions, List<JsonNode> changes, int changeCount, List<Report.SchemeFigures> schemes) {
        public byte[] pack() {
            return Wire.toDeflatedJson(RecordFormat.MOMENT_DETAILS, this);
        }
    }

    public Moment {
        requireNonNull(summary, "summary");
        requireNonNull(attachments, "attachments");
        requireNonNull(packedDetails, "packedDetails");
    }

    public static Moment from(Document document) {
        return Wire.fromJson(RecordFormat.MOMENT, document.bytes(), Moment.class);
    }

    public Document toDocument() {
        return Document.namedByContent(
                network, DocumentKey.Kind.MOMENT, revision, Wire.toJson(RecordFormat.MOMENT, this));
    }

    /** A copy without the details, which says that the findings topic has been brought up to this moment. */
    public Document toAnnounced() {
        Moment brief = new Moment(network, revision, previous, changedAt, engine, summary, attachments, new byte[0]);
        return Document.namedByContent(
                network, DocumentKey.Kind.ANNOUNCED, revision, Wire.toJson(RecordFormat.MOMENT, brief));
    }

    public Details details() {
        return Wire.fromDeflatedJson(RecordFormat.MOMENT_DETAILS, packedDetails, Details.class);
    }
}
