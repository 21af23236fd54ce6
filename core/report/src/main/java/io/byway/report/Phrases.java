package io.byway.report;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Utilisation;
import io.byway.model.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the text and the HTML both say. */
final class Phrases {
    private Phrases() {}

    static String size(Network network) {
        return count(network.routers().size(), "router") + ", "
                + count(network.links().size(), "link")
                + (network.lans().isEmpty() ? "" : ", " + count(network.lans().size(), "LAN"));
    }

    static String table(Findings findings) {
        return findings.audited() != null
                ? "the backups that the routers installed"
                : findings.scheme() + ", " + findings.protect() + " protection";
    }

    static String mlu(@Nullable Double utilisation) {
        return utilisation == null ? "not judged" : Utilisation.format(utilisation);
    }

    /** The message, with the baseline's figure where it has moved. */
    static String sentence(Finding finding) {
        return finding.message() + (finding.was() == null ? "" : " (was " + finding.was() + ")") + ".";
    }

    /** Such as {@code 2 critical findings, 1 warning}. */
    static String tally(List<Finding> findings) {
        long critical = findings.stream()
                .filter(finding -> finding.severity() == Finding.Severity.CRITICAL)
                .count();
        long warnings = findings.size() - critical;
        return (critical > 0 ? count(critical, "critical finding") : "")
                + (critical > 0 && warnings > 0 ? " and " : "")
                + (warnings > 0 ? count(warnings, "warning") : "");
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
