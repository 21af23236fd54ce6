package io.byway.engine.findings;

import io.byway.engine.Audit;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Scheme;
import java.util.ArrayList;
import java.util.List;

/** The numbers, lists and names inside findings' sentences. */
public final class Wording {
    /** How the note starts when only the links that have a capacity were judged. */
    static final String PARTLY_JUDGED = "Load was not judged on every link";

    /** How the note starts that names the routers which are gone. */
    static final String ONLY_IN_BASELINE = "The baseline also has ";

    private static final int NAMES_SHOWN = 4;

    private Wording() {}

    /** See {@link Findings#summary}. */
    public static String summary(Findings findings) {
        List<Finding> counted = findings.counted();
        long critical = counted.stream()
                .filter(finding -> finding.severity() == Finding.Severity.CRITICAL)
                .count();
        long warnings = counted.size() - critical;
        boolean compared = findings.baseline() != null;
        List<String> parts = new ArrayList<>();
        if (critical > 0) {
            parts.add(count(critical, "critical finding"));
        }
        if (warnings > 0) {
            parts.add(count(warnings, "warning"));
        }
        String found = parts.isEmpty()
                ? compared ? "nothing is new or worse" : "nothing is wrong"
                : String.join(" and ", parts)
                        + (!compared ? "" : counted.size() == 1 ? " is new or worse" : " are new or worse");
        Audit.Counts audited = findings.audited();
        if (audited != null) {
            return found + " in " + count(audited.backups(), "backup") + " of " + count(audited.routes(), "route")
                    + " on " + audited.routers() + " of " + count(audited.ofRouters(), "router")
                    + (audited.skippedRoutes() == 0
                            ? ""
                            : "; " + count(audited.skippedRoutes(), "route") + " could not be judged");
        }
        List<String> doubts = new ArrayList<>();
        findings.findings().stream()
                .filter(finding -> finding.message().startsWith(ONLY_IN_BASELINE))
                .map(finding -> finding.routers().size())
                .forEach(gone -> doubts.add(count(gone, "router") + (gone == 1 ? " is" : " are") + " gone"));
        if (findings.peakMlu() == null) {
            doubts.add("load was not judged" + (isPartlyJudged(findings) ? " on every link" : ""));
        }
        return doubts.isEmpty() ? found : found + (parts.isEmpty() ? ", but " : "; ") + String.join(", and ", doubts);
    }

    static boolean isPartlyJudged(Findings findings) {
        return findings.findings().stream()
                .anyMatch(finding -> finding.message().startsWith(PARTLY_JUDGED));
    }

    static String noCapacity(List<String> links) {
        return names(links) + (links.size() == 1 ? " has" : " have") + " no capacity";
    }

    /** Rounded down to a tenth of a percent, so that only full protection reads as 100%. */
    public static String coverage(double share) {
        long tenths = (long) Math.floor(share * 1000 + 1e-9);
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + "%";
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** {@code A, B and C}, or the first few and how many more. */
    public static String names(List<String> names) {
        if (names.size() > NAMES_SHOWN) {
            int shown = NAMES_SHOWN - 1;
            return String.join(", ", names.subList(0, shown)) + " and " + (names.size() - shown) + " more";
        }
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    public static String scheme(Scheme scheme) {
        return switch (scheme) {
            case LFA -> "LFA";
            case RLFA -> "remote LFA";
            case TILFA -> "TI-LFA";
            default -> scheme.id();
        };
    }
}
