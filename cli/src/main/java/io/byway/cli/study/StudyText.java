package io.byway.cli.study;

import static io.byway.cli.output.TextTable.count;
import static io.byway.cli.output.TextTable.decimal;
import static io.byway.cli.output.TextTable.text;

import io.byway.cli.output.TextTable;
import io.byway.engine.findings.Wording;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.Edit;
import io.byway.optimizer.Goal;
import io.byway.optimizer.StudyResult;
import io.byway.optimizer.StudyResult.Figures;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A study's result for people: the headline, the changes, then the figures before and after. */
final class StudyText {
    private static final int CUTS_SHOWN = 5;

    private final Map<String, Link> today;
    private final StudyResult result;
    private final PrintWriter out;

    StudyText(Network network, StudyResult result, PrintWriter out) {
        today = network.links().stream().collect(Collectors.toMap(Link::id, link -> link));
        this.result = result;
        this.out = out;
    }

    void print() {
        out.println(result.headline());
        out.println();
        if (!result.changes().isEmpty()) {
            changes().print(out);
            out.println();
        }
        figures().print(out);
        out.println();
        StudyResult.Bounds bounds = result.bounds();
        if (bounds != null) {
            out.println(describe(bounds));
        }
        if (result.peakBound() != null) {
            out.println("Lower bound: no metrics give a peak MLU below " + share(result.peakBound()) + ".");
        }
        result.thinCuts().stream().limit(CUTS_SHOWN).forEach(cut -> out.println("  " + cut.message()));
        if (result.thinCuts().size() > CUTS_SHOWN) {
            out.println("  ... and " + (result.thinCuts().size() - CUTS_SHOWN)
                    + " more thin cuts, which --output json lists.");
        }
        out.println(ending());
        result.notes().forEach(out::println);
    }

    /** Rounded down, so that only full protection reads as 1. */
    static String share(double share) {
        return decimal(Math.floor(share * 10_000 + 1e-9) / 10_000, 4);
    }

    private TextTable changes() {
        boolean adding = result.goal() == Goal.EXTEND;
        TextTable table = new TextTable(
                adding ? "New link" : "Link", "Metric", "New metric", "Pairs gained", "Coverage", "MLU", "Peak MLU");
        for (int i = 0; i < result.changes().size(); i++) {
            Edit edit = result.changes().get(i);
            Link old = today.get(edit.link());
            StudyResult.Step step =
                    result.steps().isEmpty() ? null : result.steps().get(i);
            table.add(
                    edit.link(),
                    text(old == null ? null : metrics(old.metric(), old.reverseMetric())),
                    metrics(edit.metric(), edit.reverseMetric()),
                    text(step == null || step.gain() == 0 ? null : (step.gain() < 0 ? "" : "+") + count(step.gain())),
                    text(step == null ? null : share(step.coverage())),
                    decimal(step == null || adding ? null : step.baseMlu(), 4),
                    decimal(step == null ? null : step.peakMlu(), 4));
        }
        return table;
    }

    private TextTable figures() {
        TextTable table = new TextTable("", "Before", "After");
        String judged = Wording.scheme(Objects.requireNonNull(result.findings()).scheme());
        String covered = result.goal() == Goal.FAILURES ? judged : "LFA";
        compare(table, covered + " " + result.protect().id() + " coverage", figures -> share(figures.coverage()));
        compare(
                table,
                "Protected pairs, of " + count(result.before().pairs()),
                figures -> count(figures.protectedPairs()));
        compare(table, "Mean path length in hops", figures -> decimal(figures.meanHops(), 2));
        compare(table, "Mean path length in today's metrics", figures -> decimal(figures.meanCost(), 2));
        if (result.before().baseMlu() != null) {
            compare(table, "MLU with nothing failed", figures -> decimal(figures.baseMlu(), 4));
            compare(table, "Worst MLU after reconvergence", figures -> decimal(figures.reconvergedWorstMlu(), 4));
            compare(table, "Worst MLU with " + covered, figures -> decimal(figures.worstMlu(), 4));
            compare(table, "Peak MLU with " + judged, figures -> decimal(figures.peakMlu(), 4));
        }
        if (result.goal() == Goal.TRAFFIC) {
            compare(table, "Fortz-Thorup cost per bit", figures -> decimal(figures.congestionCost(), 2));
        }
        return table;
    }

    private void compare(TextTable table, String name, Function<Figures, String> figure) {
        table.add(name, figure.apply(result.before()), figure.apply(result.after()));
    }

    private static String describe(StudyResult.Bounds bounds) {
        List<String> parts = new ArrayList<>();
        if (bounds.lower() != null) {
            parts.add("at least " + share(bounds.lower()) + " (Lemma 3)");
        }
        if (bounds.upper() != null) {
            parts.add("at most " + share(bounds.upper()) + " (Lemma 2)");
        }
        parts.add("proven upper bound " + share(bounds.provenUpper()));
        return "Coverage bounds: " + String.join(", ", parts) + ".";
    }

    private String ending() {
        return switch (result.ending()) {
            case OPTIMAL -> "This is optimal.";
            case FINISHED -> "This is the best found; it is not proven optimal.";
            case CANCELLED -> "Stopped early; this is the best so far.";
        };
    }

    private static String metrics(int metric, int reverseMetric) {
        return metric == reverseMetric ? String.valueOf(metric) : metric + "/" + reverseMetric;
    }
}
