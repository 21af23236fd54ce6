package io.byway.messages.history;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import java.util.Comparator;

/** How many findings there are of each severity. More of a worse severity is greater. */
public record FindingCounts(int critical, int warning, int note) implements Comparable<FindingCounts> {
    private static final Comparator<FindingCounts> ORDER = Comparator.comparingInt(FindingCounts::critical)
            .thenComparingInt(FindingCounts::warning)
            .thenComparingInt(FindingCounts::note);

    public static FindingCounts of(Findings findings) {
        return new FindingCounts(
                count(findings, Finding.Severity.CRITICAL),
                count(findings, Finding.Severity.WARNING),
                count(findings, Finding.Severity.NOTE));
    }

    private static int count(Findings findings, Finding.Severity severity) {
        return (int) findings.findings().stream()
                .filter(finding -> finding.severity() == severity)
                .count();
    }

    @Override
    public int compareTo(FindingCounts other) {
        return ORDER.compare(this, other);
    }
}
