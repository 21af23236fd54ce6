package io.byway.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.engine.Audit;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Verdict;
import io.byway.model.Network;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Findings as one HTML file for a colleague or a change ticket. It has no script and loads nothing, and the same
 * findings always give the same bytes.
 */
public final class HtmlReport {
    /** The page forbids itself to load or run anything, wherever it is opened. */
    public static final String CONTENT_SECURITY_POLICY = "default-src 'none'; style-src 'unsafe-inline'";

    private static final String MLU_EXPLAINED =
            "MLU is the load of the busiest link divided by its capacity; the peak is"
                    + " the highest with nothing failed, while any one failure is repaired, and once the IGP has converged.";

    private final Findings findings;
    private final Html html = new Html();

    private HtmlReport(Findings findings) {
        this.findings = findings;
    }

    /** {@code network} is the one that was judged: in a comparison, the later one. */
    public static String of(String name, Network network, Findings findings) {
        return new HtmlReport(findings).page(name, network);
    }

    private String page(String name, Network network) {
        head(name);
        html.open("body");
        header(name, network);
        Findings.Baseline baseline = findings.baseline();
        if (baseline != null) {
            beforeAndAfter(baseline);
        }
        html.open("section", "class", "map").element("h2", "Map");
        new NetworkMap(network, findings).draw(html);
        html.close("section");
        Section.of(findings).forEach(this::section);
        html.element("footer", "Written by Byway." + (findings.peakMlu() == null ? "" : " " + MLU_EXPLAINED));
        return html.close("body").close("html").toString();
    }

    private void head(String name) {
        html.trusted("<!DOCTYPE html>\n")
                .open("html", "lang", "en")
                .open("head")
                .open("meta", "charset", "utf-8")
                .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
                .open("meta", "http-equiv", "Content-Security-Policy", "content", CONTENT_SECURITY_POLICY)
                .element("title", name + ": " + findings.gateVerdict() + " (Byway)")
                .open("style")
                .trusted(style())
                .close("style")
                .close("head");
    }

    private void header(String name, Network network) {
        html.open("header")
                .element("p", occasion(), "class", "kicker")
                .element("h1", name)
                .open("p", "class", "verdict " + findings.gateVerdict())
                .element("strong", findings.gateVerdict().id())
                .text(findings.summary())
                .close("p")
                .open("dl");
        fact("Network", Phrases.size(network));
        Audit.Counts audited = findings.audited();
        if (audited == null) {
            fact("Scheme", Phrases.table(findings));
            fact("Peak MLU", Phrases.mlu(findings.peakMlu()));
            fact("Limit", Phrases.mlu(findings.maxMlu()));
        } else {
            fact("Routers audited", audited.routers() + " of " + audited.ofRouters());
            fact("Routes", String.valueOf(audited.routes()));
            fact("Backups", String.valueOf(audited.backups()));
        }
        html.close("dl").close("header");
    }

    private String occasion() {
        if (findings.audited() != null) {
            return "Audit of the routers' fast reroute backups";
        }
        return findings.baseline() == null ? "Fast reroute check" : "Fast reroute check of a change";
    }

    private void fact(String name, String value) {
        html.open("div").element("dt", name).element("dd", value).close("div");
    }

    private void beforeAndAfter(Findings.Baseline baseline) {
        html.open("section")
                .element("h2", "Before and after")
                .open("div", "class", "columns")
                .open("div");
        html.open("table", "class", "figures");
        html.open("tr")
                .element("td", "")
                .element("th", "Before")
                .element("th", "After")
                .close("tr");
        html.open("tr").element("th", "Verdict");
        for (Verdict verdict : List.of(baseline.verdict(), findings.verdict())) {
            html.open("td")
                    .element("span", verdict.id(), "class", "tag " + verdict)
                    .close("td");
        }
        html.close("tr")
                .open("tr")
                .element("th", "Peak MLU")
                .element("td", Phrases.mlu(baseline.peakMlu()))
                .element("td", Phrases.mlu(findings.peakMlu()))
                .close("tr")
                .close("table");
        Map<Finding.Status, Long> counts = findings.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE && finding.status() != null)
                .collect(Collectors.groupingBy(Finding::status, Collectors.counting()));
        html.element(
                "p",
                "Findings: "
                        + Arrays.stream(Finding.Status.values())
                                .filter(status -> status == Finding.Status.NEW || counts.containsKey(status))
                                .map(status -> counts.getOrDefault(status, 0L) + " " + status)
                                .collect(Collectors.joining(", "))
                        + ".");
        html.close("div").open("div").element("h3", "What changes").open("ul");
        if (baseline.changes().isEmpty()) {
            html.element("li", "Nothing in the routers, links or demands");
        }
        baseline.changes().forEach(change -> html.element("li", change));
        html.close("ul").close("div").close("div").close("section");
    }

    private void section(Section section, List<Finding> listed) {
        html.open("section").element("h2", section.title(findings)).open("ul", "class", "findings");
        String lastAdvice = null;
        for (Finding finding : listed) {
            html.open("li").open("div", "class", "tags");
            boolean resolved = finding.status() == Finding.Status.RESOLVED;
            if (!resolved) {
                html.element("span", finding.severity().id(), "class", "tag " + finding.severity());
            }
            if (finding.status() != null && section != Section.ASSUMED && section != Section.UNCHANGED) {
                html.element(
                        "span", finding.status().id(), "class", "tag " + (section == Section.IMPROVED ? "ok" : "note"));
            }
            html.close("div").open("div").element("p", Phrases.sentence(finding));
            inFull("Routers", finding.routers(), finding);
            inFull("Prefixes", finding.prefixes(), finding);
            if (finding.advice() != null && !resolved && !finding.advice().equals(lastAdvice)) {
                lastAdvice = finding.advice();
                html.element("p", finding.advice() + ".", "class", "advice");
            }
            html.close("div").close("li");
        }
        html.close("ul").close("section");
    }

    /** A message names only the first few. */
    private void inFull(String what, List<String> names, Finding finding) {
        if (!names.stream().allMatch(finding.message()::contains)) {
            html.element("p", what + ": " + String.join(", ", names), "class", "advice");
        }
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), UTF_8);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
