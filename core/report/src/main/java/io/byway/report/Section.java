package io.byway.report;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The headings under which reports list findings, in their order. */
enum Section {
    NOW("Now", "New or worse, from the change itself"),
    UNDER_FAILURE("If one thing fails", "New or worse, if one more thing fails"),
    IMPROVED("", "Better or resolved"),
    UNCHANGED("", "Unchanged"),
    ASSUMED("Assumed", "Assumed");

    private final String alone;
    private final String compared;

    Section(String alone, String compared) {
        this.alone = alone;
        this.compared = compared;
    }

    /** The sections that have findings, each in the findings' own order. */
    static Map<Section, List<Finding>> of(Findings findings) {
        Set<Finding> counted = Set.copyOf(findings.counted());
        Map<Section, List<Finding>> sections = new EnumMap<>(Section.class);
        for (Finding finding : findings.findings()) {
            Section section;
            if (finding.severity() == Finding.Severity.NOTE) {
                section = ASSUMED;
            } else if (counted.contains(finding)) {
                section = holdsNow(finding, findings.maxMlu()) ? NOW : UNDER_FAILURE;
            } else {
                section = finding.status() == Finding.Status.UNCHANGED ? UNCHANGED : IMPROVED;
            }
            sections.computeIfAbsent(section, absent -> new ArrayList<>()).add(finding);
        }
        return sections;
    }

    String title(Findings findings) {
        return findings.baseline() == null ? alone : compared;
    }

    private static boolean holdsNow(Finding finding, double maxMlu) {
        return finding.kind() == Finding.Kind.INCOMPLETE
                || finding.kind() == Finding.Kind.UNREACHABLE
                || finding.peaks().stream().anyMatch(peak -> peak.baseUtilisation() > maxMlu);
    }
}
