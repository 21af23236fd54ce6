package io.byway.cli.analysis;

import io.byway.engine.Coverage;
import io.byway.engine.FailureImpact;
import io.byway.engine.Results;
import io.byway.engine.Table;
import io.byway.formats.CsvWriter;
import io.byway.formats.report.RecordColumns;
import io.byway.report.SchemesCsv;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The schemes' figures, or the one list that was asked for, as CSV with the REST API's columns. */
final class AnalysisCsv {
    record Bound(@Nullable Double bound) {}

    private AnalysisCsv() {}

    static void print(AnalysisOutcome outcome, PrintWriter out) {
        CsvWriter csv = new CsvWriter(out);
        Results results = outcome.results();
        if (outcome.details().isEmpty()) {
            SchemesCsv.write(outcome.report(), csv);
        }
        for (AnalysisOutcome.Detail detail : outcome.details()) {
            switch (detail) {
                case ROUTERS ->
                    list(
                            results,
                            Coverage.OfRouter.class,
                            table -> results.coverage(table).routers(),
                            csv);
                case LINKS ->
                    list(
                            results,
                            Coverage.OfLink.class,
                            table -> results.coverage(table).links(),
                            csv);
                case FAILURES -> failures(outcome, csv);
            }
        }
    }

    private static <T extends Record> void list(
            Results results, Class<T> type, Function<Table, List<T>> rows, CsvWriter csv) {
        RecordColumns columns = RecordColumns.start(csv, List.of(Table.class, type));
        results.tables().forEach(table -> rows.apply(table).forEach(row -> columns.row(table, row)));
    }

    private static void failures(AnalysisOutcome outcome, CsvWriter csv) {
        Results results = outcome.results();
        if (outcome.bounds().isEmpty()) {
            list(results, FailureImpact.class, results::failures, csv);
            return;
        }
        RecordColumns columns = RecordColumns.start(csv, List.of(Table.class, FailureImpact.class, Bound.class));
        for (Table table : results.tables()) {
            results.failures(table)
                    .forEach(of -> columns.row(table, of, new Bound(outcome.bound(table.protect(), of.failure()))));
        }
    }
}
