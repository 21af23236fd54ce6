package io.byway.metrics.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.engine.Report;
import io.byway.engine.Table;
import io.byway.formats.CsvWriter;
import io.byway.formats.report.RecordColumns;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.model.BadInputException;
import io.byway.report.SchemesCsv;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table as a CSV download, streamed. */
final class Csv {
    static final String MEDIA_TYPE = "text/csv";

    private Csv() {}

    static boolean wanted(@Nullable String output, @Nullable String accept) {
        return switch (TableQuery.given(output).orElse("")) {
            case "csv" -> true;
            case "json" -> false;
            case "" -> accept != null && accept.startsWith(MEDIA_TYPE);
            default -> throw new BadInputException("output must be json or csv");
        };
    }

    /** {@code what} goes into the file's name. */
    static Response download(Revisions.Found found, String what, Consumer<CsvWriter> rows) {
        ComputedRevision computed = found.computed();
        StreamingOutput body = stream -> {
            BufferedWriter out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            rows.accept(new CsvWriter(out));
            out.flush();
        };
        String file = computed.name() + "-" + computed.revision() + "-" + what.replace('/', '-')
                + (found.incomplete() ? "-incomplete" : "") + ".csv";
        return Replies.ok(found, body, MEDIA_TYPE + ";charset=UTF-8")
                .header("Content-Disposition", "attachment; filename=\"" + file + "\"")
                .header("Byway-Revision", computed.revision())
                .header("Byway-Stale", found.stale())
                .build();
    }

    /** A row for each of the report's tables. */
    static Response schemes(Revisions.Found found) {
        Report report = found.computed().report();
        return download(found, "schemes", out -> SchemesCsv.write(report, out));
    }

    /** A row for each record: the table's scheme and mode, then the record's fields. */
    static <T extends Record> Response list(
            Revisions.Found found, String what, Table table, Class<T> type, List<T> records) {
        return download(found, what + "-" + table, out -> {
            RecordColumns columns = RecordColumns.start(out, List.of(Table.class, type));
            records.forEach(row -> columns.row(table, row));
        });
    }
}
