package io.byway.cli.analysis;

import io.byway.cli.output.TextTable;
import io.byway.engine.LinkPeak;
import io.byway.engine.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * {@code analyze}'s {@code --min-coverage} and {@code --max-mlu}; null where one is not given.
 *
 * @param outage says which routers are cut off
 */
record AnalysisGates(
        AnalysisOutcome outcome,
        Supplier<String> outage,
        @Nullable Double minCoverage,
        @Nullable Double maxMlu) {
    private static final int TIED_LINKS_SHOWN = 3;

    /** A line for each table and gate that it misses. */
    List<String> unmet() {
        List<String> unmet = new ArrayList<>();
        long unreachable = unreachable();
        for (Report.SchemeFigures figures : outcome.report().schemes()) {
            long pairs = figures.pairs() + unreachable;
            if (minCoverage != null && figures.protectedPairs() / (double) Math.max(1, pairs) < minCoverage) {
                unmet.add(figures.table() + " protects " + figures.protectedPairs() + " of " + pairs + " pairs"
                        + (unreachable == 0 ? "" : " (" + unreachable + " are unreachable: " + outage.get() + ")")
                        + ", below --min-coverage " + minCoverage);
            }
            if (maxMlu != null && figures.peakMlu() != null && figures.peakMlu() > maxMlu) {
                unmet.add(figures.table() + " reaches MLU "
                        + describe(outcome.results().peaks(figures.table())) + ", above --max-mlu " + maxMlu);
            }
        }
        return unmet;
    }

    /** Toward prefixes, a router that cannot be reached weighs as much as its share of them, or an outage would hardly count. */
    private long unreachable() {
        Report report = outcome.report();
        double weight = Objects.requireNonNullElse(report.prefixes(), 0) / (double) report.routers();
        return (long) Math.ceil(Objects.requireNonNullElse(report.unreachablePairs(), 0L) * Math.max(1, weight));
    }

    private static String describe(List<LinkPeak> peaks) {
        LinkPeak worst = peaks.get(0);
        Map<String, List<String>> linksByMoment = peaks.stream()
                .takeWhile(peak -> peak.utilisation() == worst.utilisation())
                .collect(Collectors.groupingBy(
                        AnalysisGates::moment,
                        LinkedHashMap::new,
                        Collectors.mapping(AnalysisGates::place, Collectors.toList())));
        return TextTable.decimal(worst.utilisation(), 4) + " "
                + linksByMoment.entrySet().stream()
                        .limit(TIED_LINKS_SHOWN)
                        .map(tie -> tie.getKey() + ", on "
                                + tie.getValue().stream()
                                        .distinct()
                                        .limit(TIED_LINKS_SHOWN)
                                        .collect(Collectors.joining(" and ")))
                        .collect(Collectors.joining(", and "));
    }

    private static String place(LinkPeak peak) {
        String router =
                peak.from().equals(peak.link()) ? peak.to() : peak.to().equals(peak.link()) ? peak.from() : null;
        return router == null ? peak.link() : router + "'s port on " + peak.link();
    }

    private static String moment(LinkPeak peak) {
        return peak.failure() == null
                ? "with nothing failed (phase now)"
                : "when " + peak.failureType() + " " + peak.failure() + " fails (phase " + peak.phase() + ")";
    }
}
