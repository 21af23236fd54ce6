package io.byway.report;

import io.byway.engine.Report;
import io.byway.formats.CsvWriter;
import io.byway.formats.report.RecordColumns;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report as CSV, with a row for each scheme and protection mode. */
public final class SchemesCsv {
    /** Scripts read columns by position, so these keep theirs, and any other follows them. */
    private static final List<String> FIXED_COLUMNS =
            List.of(("scheme protect pairs protectedPairs coverage protectableCoverage"
                            + " fc1 fc2 fc3 cases disconnected noCandidate linkOnly protectionRate meanStretch maxStretch"
                            + " trafficCoverage worstMlu worstFailure meanTunnelsPerRouter maxTunnelsPerRouter notViaAddresses"
                            + " aggregatedNotViaEntries segmentCounts baseMlu hottestLink reconvergedWorstMlu"
                            + " reconvergedWorstFailure reconvergedWorstRouterMlu reconvergedWorstRouter"
                            + " peakMlu peakFailure peakPhase worstDropped unreachablePairs")
                    .split(" ", -1));

    record Reach(@Nullable Long unreachablePairs) {}

    private SchemesCsv() {}

    public static void write(Report report, CsvWriter out) {
        RecordColumns columns = RecordColumns.start(
                out, List.of(Report.SchemeFigures.class, Report.Traffic.class, Reach.class), FIXED_COLUMNS);
        report.schemes()
                .forEach(figures -> columns.row(figures, report.traffic(), new Reach(report.unreachablePairs())));
    }
}
