package io.byway.engine.findings;

import io.byway.engine.Coverage;
import io.byway.engine.FailureImpact;
import io.byway.engine.Finding;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.BitRates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The findings {@code unprotected}: one for each router and link.
 *
 * <p>Cases that no scheme could protect are left to the single point of failure that causes them. Where there is none,
 * as when only a router and a group together cut the network, they are counted here, so that no gap goes unreported.
 */
final class UnprotectedFindings {
    private final Elements elements;
    private final Set<String> reachable;
    private final Table table;
    private final Set<List<String>> singlePoints;

    UnprotectedFindings(Elements elements, Connectivity connectivity, List<Cut> cuts, Table table) {
        this.elements = elements;
        this.table = table;
        reachable = connectivity.reachable();
        singlePoints =
                cuts.stream().map(cut -> List.of(cut.type(), cut.failure())).collect(Collectors.toSet());
    }

    /** {@code failures} tell what each link's failure drops; there are none where load is unknown. */
    List<Finding> of(Coverage coverage, List<FailureImpact> failures) {
        Map<String, Double> dropped = failures.stream()
                .filter(impact -> impact.type().equals(FailureImpact.LINK) && impact.dropped() > 0)
                .collect(Collectors.toMap(FailureImpact::failure, FailureImpact::dropped));
        List<Finding> findings = new ArrayList<>();
        for (Coverage.OfLink port : coverage.links()) {
            int avoidable = port.cases() - port.protectedCases() - port.unprotectableCases();
            int unavoidable = port.unprotectableCases() > 0
                            && reachable.contains(port.from())
                            && !meetsSinglePoint(port.from(), port.link())
                    ? port.unprotectableCases()
                    : 0;
            if (avoidable + unavoidable > 0) {
                findings.add(finding(port, avoidable + unavoidable, avoidable > 0, dropped.get(port.link())));
            }
        }
        return findings;
    }

    /** Whether a failure that the router's link is to be protected against cuts routers off. */
    boolean meetsSinglePoint(String router, String link) {
        return singlePoints.contains(List.of(Cut.LINK, link))
                || (table.protect().coversRouters()
                        && elements.ends(link).stream()
                                .anyMatch(
                                        end -> !end.equals(router) && singlePoints.contains(List.of(Cut.ROUTER, end))))
                || (table.protect().coversGroups()
                        && elements.groups(link).stream()
                                .anyMatch(group -> singlePoints.contains(List.of(Cut.SRLG, group))));
    }

    private Finding finding(Coverage.OfLink port, int destinations, boolean avoidable, @Nullable Double dropped) {
        String name = elements.interfaceName(port.link(), port.from());
        String which = destinations < port.cases()
                ? destinations + " of its " + port.cases() + " destinations"
                : destinations == 1 ? "its one destination" : "any of its " + destinations + " destinations";
        String message = port.from() + " has no " + table.protect() + " protection for " + which
                + " over " + elements.link(port.link()) + (name == null ? "" : " (" + name + ")")
                + (dropped == null ? "" : ", whose failure drops " + BitRates.format(dropped));
        return Finding.of(Finding.Kind.UNPROTECTED, message)
                .link(port.link())
                .router(port.from())
                .interfaceName(name)
                .destinations(destinations)
                .advice(advice(avoidable))
                .build();
    }

    private String advice(boolean avoidable) {
        if (!avoidable) {
            return "No one path avoids all that this protection covers: add a link that does";
        }
        return table.scheme() == Scheme.TILFA
                ? "A path remains, but no repair may use it; byway explain shows why"
                : "Run TI-LFA there, or change metrics (byway optimize); byway repairs --unprotected lists the gaps";
    }
}
