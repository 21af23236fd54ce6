package io.byway.cli.analysis;

import static io.byway.cli.output.TextTable.count;
import static io.byway.cli.output.TextTable.decimal;
import static io.byway.cli.output.TextTable.mlu;
import static io.byway.cli.output.TextTable.percent;
import static io.byway.cli.output.TextTable.text;

import io.byway.cli.output.TextTable;
import io.byway.engine.Findings;
import io.byway.engine.InterfaceNames;
import io.byway.engine.LinkPeak;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Table;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An analysis for people: the schemes side by side, then where the gaps are. */
final class AnalysisText {
    private final AnalysisOutcome outcome;
    private final GapsText gaps;
    private final Report report;
    private final PrintWriter out;

    AnalysisText(AnalysisOutcome outcome, InterfaceNames names, int top, PrintWriter out) {
        this.outcome = outcome;
        gaps = new GapsText(outcome, names, top, out);
        this.out = out;
        report = outcome.report();
    }

    /** {@code verdicts} holds the findings of the tables to lead with. */
    void print(List<String> failed, List<Findings> verdicts) {
        long unreachable = Objects.requireNonNullElse(report.unreachablePairs(), 0L);
        out.println(report.network() + ": " + count(report.routers()) + " routers, " + count(report.links()) + " links"
                + (report.lans() > 0 ? ", " + report.lans() + " LANs" : "")
                + (report.prefixes() == null ? "" : ", " + count(report.prefixes()) + " prefixes") + ", "
                + count(report.schemes().get(0).pairs()) + " pairs"
                + (unreachable == 0 ? "" : ", and " + count(unreachable) + " unreachable")
                + (failed.isEmpty() ? "" : "; down: " + String.join(", ", failed)));
        verdicts.forEach(this::verdict);
        out.println();
        Report.Traffic traffic = report.traffic();
        if (traffic != null) {
            out.println("MLU now: " + mlu(traffic.baseMlu()) + " (on " + traffic.hottestLink()
                    + "). Worst after reconvergence: "
                    + mlu(traffic.reconvergedWorstMlu()) + " (link " + traffic.reconvergedWorstFailure() + ")"
                    + (traffic.reconvergedWorstRouterMlu() == null
                            ? ""
                            : ", " + mlu(traffic.reconvergedWorstRouterMlu()) + " (router "
                                    + traffic.reconvergedWorstRouter() + ")")
                    + ".");
        }
        report.notes().forEach(note -> out.println("Note: " + note + "."));
        Map<Protect, List<Table>> modes = outcome.results().tables().stream()
                .collect(Collectors.groupingBy(Table::protect, TreeMap::new, Collectors.toList()));
        modes.forEach(this::schemes);
        modes.forEach(this::loads);
        modes.forEach(this::state);
        modes.forEach(this::labels);
        modes.forEach(gaps::print);
    }

    private void verdict(Findings findings) {
        out.println(findings.verdict().id().toUpperCase(Locale.ROOT) + " with " + findings.scheme() + ", "
                + findings.protect() + " protection: " + findings.summary()
                + (findings.counted().size() > 1 ? " (" + checkCommand(findings) + " lists them)" : ""));
        findings.counted().stream().findFirst().ifPresent(worst -> out.println("  " + worst.message() + "."));
    }

    private static String checkCommand(Findings findings) {
        return findings.protect() == Protect.LINK ? "byway check" : "byway check --protect " + findings.protect();
    }

    private void loads(Protect protect, List<Table> tables) {
        if (report.traffic() == null) {
            return;
        }
        TextTable text = new TextTable(
                "SCHEME", "PEAK MLU", "ON", "PHASE", "WHEN FAILING", "WORST DROPPED", "WORST MLU", "WHEN FAILING");
        for (Table table : tables) {
            Report.SchemeFigures of = report.figures(table);
            text.add(
                    table.scheme().id(),
                    mlu(of.peakMlu()),
                    text(outcome.results().peaks(table).stream()
                            .findFirst()
                            .map(LinkPeak::link)
                            .orElse(null)),
                    text(of.peakPhase()),
                    text(of.peakFailure()),
                    of.worstDropped() == null ? text(null) : TextTable.rate(of.worstDropped()),
                    mlu(of.worstMlu()),
                    text(of.worstFailure()));
        }
        text.printSection(title(protect) + ": load", out);
        if (outcome.worstBound(protect) != null) {
            out.println("No local repair can keep the worst MLU below " + mlu(outcome.worstBound(protect)) + ".");
        }
    }

    private void schemes(Protect protect, List<Table> tables) {
        TextTable text = new TextTable(
                "SCHEME", "COVERAGE", "OF POSSIBLE", "FC1", "FC2", "FC3", "RATE", "STRETCH", "MAX", "TRAFFIC");
        for (Table table : tables) {
            Report.SchemeFigures of = report.figures(table);
            text.add(
                    table.scheme().id(),
                    percent(of.coverage()),
                    percent(of.protectableCoverage()),
                    percent(of.fc1()),
                    percent(of.fc2()),
                    percent(of.fc3()),
                    percent(of.protectionRate()),
                    decimal(of.meanStretch(), 3),
                    decimal(of.maxStretch(), 2),
                    percent(of.trafficCoverage()));
        }
        text.printSection(title(protect), out);
    }

    private void state(Protect protect, List<Table> tables) {
        TextTable text = new TextTable(
                "SCHEME",
                "CUT OFF",
                "NO CANDIDATE",
                "LINK ONLY",
                "TUNNELS/ROUTER",
                "MAX",
                "ADDRESSES",
                "AGGREGATED/ROUTER",
                "REPAIRS BY SEGMENTS");
        for (Table table : tables) {
            Report.SchemeFigures of = report.figures(table);
            Report.State state = Objects.requireNonNullElse(of.state(), new Report.State(null, null, null, null, null));
            List<Long> segments = Objects.requireNonNullElse(state.segmentCounts(), List.of());
            text.add(
                    table.scheme().id(),
                    count(of.unprotected().disconnected()),
                    count(of.unprotected().noCandidate()),
                    count(protect == Protect.LINK ? null : of.unprotected().linkOnly()),
                    decimal(state.meanTunnelsPerRouter(), 1),
                    count(state.maxTunnelsPerRouter()),
                    count(state.notViaAddresses()),
                    decimal(state.aggregatedNotViaEntries(), 1),
                    segments.isEmpty()
                            ? text(null)
                            : IntStream.range(0, segments.size())
                                    .mapToObj(i -> i + ": " + count(segments.get(i)))
                                    .collect(Collectors.joining("  ")));
        }
        text.printSection(
                title(protect) + ": unprotected cases of "
                        + count(report.figures(tables.get(0)).cases()) + ", and state",
                out);
    }

    /** What each limit on the label stack would cost, and what this one does. */
    private void labels(Protect protect, List<Table> tables) {
        TextTable refused = new TextTable("SCHEME", "TOO MANY LABELS", "NO LABELS", "SENT BACK");
        boolean anyRefused = false;
        for (Table table : tables) {
            Report.Unprotected of = report.figures(table).unprotected();
            if (Stream.of(of.tooManyLabels(), of.noLabels(), of.sentBack())
                    .anyMatch(cases -> cases != null && cases > 0)) {
                refused.add(table.scheme().id(), count(of.tooManyLabels()), count(of.noLabels()), count(of.sentBack()));
                anyRefused = true;
            }
        }
        if (anyRefused) {
            refused.printSection(title(protect) + ": further unprotected cases", out);
        }
        for (Table table : tables) {
            Report.State state = report.figures(table).state();
            List<Long> depths = state == null ? null : state.labelDepths();
            if (depths != null && !depths.isEmpty()) {
                depths(table, depths);
            }
        }
    }

    private void depths(Table table, List<Long> depths) {
        long all = depths.stream().mapToLong(Long::longValue).sum();
        long within = 0;
        TextTable text = new TextTable("DEPTH", "REPAIRS", "WITHIN THIS DEPTH");
        for (int depth = 0; depth < depths.size(); depth++) {
            within += depths.get(depth);
            text.add(String.valueOf(depth), count(depths.get(depth)), percent(within / (double) all));
        }
        text.printSection(
                title(table.protect()) + ": labels that " + table.scheme() + " pushes, the destination's own included",
                out);
    }

    private static String title(Protect protect) {
        return switch (protect) {
            case LINK -> "Link protection";
            case NODE -> "Node protection";
            case SRLG -> "Shared-risk protection";
            case NODE_AND_SRLG -> "Node and shared-risk protection";
        };
    }
}
