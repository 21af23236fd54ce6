package io.byway.engine.findings;

import io.byway.engine.Coverage;
import io.byway.engine.FailureImpact;
import io.byway.engine.Finding;
import io.byway.engine.RepairRow;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.BitRates;
import java.util.ArrayList;
import java.util.Comparator;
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
    private static final int MAX_SHOWN = 2;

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
    List<Finding> of(Coverage coverage, List<FailureImpact> failures, boolean byPrefix) {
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
                findings.add(finding(port, avoidable, unavoidable, dropped.get(port.link()), byPrefix));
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

    private Finding finding(
            Coverage.OfLink port, int avoidable, int unavoidable, @Nullable Double dropped, boolean byPrefix) {
        int destinations = avoidable + unavoidable;
        String name = elements.interfaceName(port.link(), port.from());
        String noun = byPrefix ? " prefixes" : " destinations";
        String which = destinations < port.cases()
                ? destinations + " of its " + port.cases() + noun
                : destinations > 1
                        ? "any of its " + destinations + noun
                        : byPrefix ? "its one prefix" : "its one destination";
        List<String> named = port.gaps().stream()
                .flatMap(gap -> gap.destinations().stream())
                .distinct()
                .toList();
        String message = port.from() + " has no " + table.protect() + " protection for " + which
                + " over " + elements.link(port.link()) + (name == null ? "" : " (" + name + ")")
                + (dropped == null ? "" : ", whose failure drops " + BitRates.format(dropped))
                + causes(port.gaps())
                + (unavoidable == 0 || avoidable == 0 ? "" : "; no scheme can repair the other " + unavoidable);
        return Finding.of(Finding.Kind.UNPROTECTED, message)
                .link(port.link())
                .router(port.from())
                .interfaceName(name)
                .destinations(destinations)
                // A sample would make an unchanged finding look like another.
                .prefixes(
                        byPrefix
                                        && unavoidable == 0
                                        && port.gaps().stream()
                                                .allMatch(gap ->
                                                        gap.destinations().size() == gap.cases())
                                ? named
                                : List.of())
                .advice(advice(avoidable > 0, port.gaps()))
                .build();
    }

    private String causes(List<Coverage.Gap> gaps) {
        return gaps.isEmpty() ? "" : gaps.stream().map(this::cause).collect(Collectors.joining("; ", ": ", ""));
    }

    private String cause(Coverage.Gap gap) {
        List<String> shown = gap.destinations()
                .subList(0, Math.min(MAX_SHOWN, gap.destinations().size()));
        String which = String.join(gap.cases() > shown.size() ? ", " : " and ", shown)
                + (gap.cases() > shown.size() ? " and " + (gap.cases() - shown.size()) + " more" : "");
        return switch (gap.reason()) {
            case RepairRow.TOO_MANY_LABELS -> "the repair needs too many labels for " + which;
            case RepairRow.NO_LABELS -> "no repair can be labelled for " + which;
            case RepairRow.SENT_BACK -> "another border router sends the repaired packet back for " + which;
            case RepairRow.NOT_ENABLED -> "fast reroute is not enabled there, though a path remains for " + which;
            case RepairRow.EXCLUDED -> "a repair exists for " + which + ", but only by an excluded neighbour";
            case RepairRow.OTHER_PROTECTION ->
                "a repair exists for " + which + ", but the interface is set to another protection";
            case RepairRow.NEEDS_TILFA ->
                "a TI-LFA repair exists for " + which + ", but the interface does not run TI-LFA";
            default ->
                (table.scheme() == Scheme.DEPLOYED ? "no repair exists for " : "there is no alternate for ") + which;
        };
    }

    private String advice(boolean avoidable, List<Coverage.Gap> gaps) {
        String commonest = gaps.stream()
                .max(Comparator.comparingInt(Coverage.Gap::cases))
                .map(Coverage.Gap::reason)
                .orElse(RepairRow.NO_CANDIDATE);
        return switch (commonest) {
            case RepairRow.TOO_MANY_LABELS ->
                "Raise that router's limit on labels (max_labels), or change metrics so that the repair is shorter";
            case RepairRow.NO_LABELS ->
                "Run segment routing, with node and adjacency SIDs, on every router of the repair path";
            case RepairRow.SENT_BACK ->
                "Give that border router a way on that avoids the failure; byway verify shows the path";
            case RepairRow.NOT_ENABLED -> "Enable fast reroute on that interface: set frr to lfa or tilfa";
            case RepairRow.EXCLUDED -> "Take that neighbour out of the interface's setting exclude";
            case RepairRow.OTHER_PROTECTION -> "Set protect to " + table.protect() + " on that interface";
            case RepairRow.NEEDS_TILFA -> "Set frr to tilfa on that interface";
            default -> advice(avoidable);
        };
    }

    private String advice(boolean avoidable) {
        if (!avoidable) {
            return "No path that a repair may take avoids all that this protection covers: add a link that does";
        }
        return table.scheme() == Scheme.TILFA || table.scheme() == Scheme.DEPLOYED
                ? "A path remains, but no repair may use it; byway explain shows why"
                : "Run TI-LFA there, or change metrics (byway optimize); byway repairs --unprotected lists the gaps";
    }
}
