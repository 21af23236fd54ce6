package io.byway.report;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.model.Network;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** The verdict, then the worst findings of each kind, on about one screen. */
public final class TextReport {
    private final Findings findings;
    private final int top;
    private final StringBuilder text = new StringBuilder();
    private boolean shortened;

    private TextReport(Findings findings, int top) {
        this.findings = findings;
        this.top = top;
    }

    /** {@code top} is the most findings of one kind under one heading. Notes are never left out. */
    public static String of(String name, Network network, Findings findings, int top) {
        TextReport report = new TextReport(findings, top);
        report.heading(name, network);
        Section.of(findings).forEach(report::section);
        if (report.shortened) {
            report.line("");
            report.line("--top N lists more; --output json and --output html list every finding.");
        }
        return report.text.toString();
    }

    private void heading(String name, Network network) {
        line(findings.gateVerdict().id().toUpperCase(Locale.ROOT) + ": " + findings.summary());
        Findings.Baseline baseline = findings.baseline();
        String load = findings.peakMlu() == null
                ? ""
                : "; peak MLU " + Phrases.mlu(findings.peakMlu()) + " ("
                        + (baseline == null ? "" : "was " + Phrases.mlu(baseline.peakMlu()) + ", ")
                        + "limit " + Phrases.mlu(findings.maxMlu()) + ")";
        line(name + ": " + Phrases.size(network) + "; " + Phrases.table(findings) + load);
        if (baseline != null) {
            List<String> changes = baseline.changes();
            int shown = Math.min(top, changes.size());
            line("Changes: "
                    + (changes.isEmpty()
                            ? "none in the routers, links or demands"
                            : String.join("; ", changes.subList(0, shown)))
                    + (shown < changes.size() ? "; and " + (changes.size() - shown) + " more" : ""));
        }
    }

    private void section(Section section, List<Finding> listed) {
        line("");
        if (section == Section.UNCHANGED) {
            line(section.title(findings) + ": " + Phrases.tally(listed));
            return;
        }
        line(section.title(findings));
        listed.stream()
                .collect(Collectors.groupingBy(Finding::kind, LinkedHashMap::new, Collectors.toList()))
                .forEach((kind, ofKind) -> kind(section, kind, ofKind));
    }

    private void kind(Section section, Finding.Kind kind, List<Finding> listed) {
        // One more line says as much as "and 1 more".
        int shown = section == Section.ASSUMED || listed.size() - 1 <= top ? listed.size() : top;
        String indent = "";
        for (int i = 0; i < shown; i++) {
            Finding finding = listed.get(i);
            String tag = tag(section, finding);
            indent = " ".repeat(tag.length());
            line(tag + Phrases.sentence(finding));
            boolean saidNext = i + 1 < shown
                    && Objects.equals(finding.advice(), listed.get(i + 1).advice());
            if (finding.advice() != null && section != Section.IMPROVED && !saidNext) {
                line(indent + "  -> " + finding.advice() + ".");
            }
        }
        if (shown < listed.size()) {
            shortened = true;
            line(indent + "... and " + (listed.size() - shown) + " more of the kind " + kind);
        }
    }

    private static String tag(Section section, Finding finding) {
        if (section == Section.ASSUMED) {
            return "  ";
        }
        if (section == Section.IMPROVED) {
            return String.format("  %-10s", finding.status());
        }
        return String.format("  %-10s", finding.severity())
                + (finding.status() == null ? "" : String.format("%-6s ", finding.status()));
    }

    private void line(String line) {
        text.append(line).append(System.lineSeparator());
    }
}
