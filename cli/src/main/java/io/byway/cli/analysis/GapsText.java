package io.byway.cli.analysis;

import static io.byway.cli.output.TextTable.count;
import static io.byway.cli.output.TextTable.mlu;
import static io.byway.cli.output.TextTable.percent;
import static io.byway.cli.output.TextTable.text;

import io.byway.cli.output.TextTable;
import io.byway.engine.Coverage;
import io.byway.engine.InterfaceNames;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The lists that end an analysis: the least protected links and routers, and the worst failures. */
final class GapsText {
    /** Where there are too many schemes for a column each, lists show those that routers run. */
    private static final Set<Scheme> ON_ROUTERS = EnumSet.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA, Scheme.DEPLOYED);

    private static final int MAX_COLUMNS = 5;

    private final AnalysisOutcome outcome;
    private final InterfaceNames names;
    private final int top;
    private final PrintWriter out;

    GapsText(AnalysisOutcome outcome, InterfaceNames names, int top, PrintWriter out) {
        this.outcome = outcome;
        this.names = names;
        this.top = top;
        this.out = out;
    }

    void print(Protect protect, List<Table> tables) {
        List<Table> shown = shown(tables);
        links(protect, shown);
        if (outcome.details().contains(AnalysisOutcome.Detail.ROUTERS)) {
            routers(protect, shown);
        }
        if (outcome.details().contains(AnalysisOutcome.Detail.FAILURES)) {
            shown.forEach(this::failures);
        }
    }

    private static List<Table> shown(List<Table> tables) {
        if (tables.size() <= MAX_COLUMNS) {
            return tables;
        }
        List<Table> onRouters = tables.stream()
                .filter(table -> ON_ROUTERS.contains(table.scheme()))
                .toList();
        return onRouters.isEmpty() ? tables.subList(0, MAX_COLUMNS) : onRouters;
    }

    private void links(Protect protect, List<Table> tables) {
        Map<List<String>, List<Coverage.OfLink>> byLink = new LinkedHashMap<>();
        tables.forEach(table -> outcome.results()
                .coverage(table)
                .links()
                .forEach(link -> byLink.computeIfAbsent(List.of(link.link(), link.from()), key -> new ArrayList<>())
                        .add(link)));

        List<List<Coverage.OfLink>> exposed = byLink.values().stream()
                .filter(each -> each.stream().anyMatch(link -> link.coverage() < 1))
                .sorted(Comparator.comparingInt(each -> each.stream()
                        .mapToInt(link -> link.protectedCases() - link.cases())
                        .sum()))
                .toList();
        if (exposed.isEmpty()) {
            return;
        }
        TextTable text = new TextTable(columns(tables, "LINK", "FROM", "DESTINATIONS", "UNPROTECTABLE"));
        for (List<Coverage.OfLink> each : exposed.subList(0, Math.min(top, exposed.size()))) {
            Coverage.OfLink link = each.get(0);
            text.add(Stream.concat(
                            Stream.of(
                                    link.link(),
                                    RepairText.named(link.from(), names.of(link.from(), link.link())),
                                    count(link.cases()),
                                    count(link.unprotectableCases())),
                            each.stream().map(of -> count(of.cases() - of.protectedCases())))
                    .toList());
        }
        text.printSection(
                "Least protected links, " + protect + " protection: destinations left unprotected ("
                        + Math.min(top, exposed.size()) + " of " + count(exposed.size()) + ")",
                out);
    }

    private void routers(Protect protect, List<Table> tables) {
        Map<String, List<Coverage.OfRouter>> byRouter = new LinkedHashMap<>();
        tables.forEach(table -> outcome.results()
                .coverage(table)
                .routers()
                .forEach(router -> byRouter.computeIfAbsent(router.router(), key -> new ArrayList<>())
                        .add(router)));
        TextTable text = new TextTable(columns(tables, "ROUTER", "DESTINATIONS"));
        byRouter.values().stream()
                .sorted(Comparator.comparingDouble(each ->
                        each.stream().mapToDouble(Coverage.OfRouter::coverage).sum()))
                .limit(top)
                .forEach(each -> text.add(Stream.concat(
                                Stream.of(
                                        each.get(0).router(), count(each.get(0).pairs())),
                                each.stream().map(of -> percent(of.coverage())))
                        .toList()));
        text.printSection("Least protected routers, " + protect + " protection: coverage", out);
    }

    private void failures(Table table) {
        TextTable text = new TextTable(
                "FAILURE", "MLU", "BOUND", "RECONVERGED", "HOTTEST LINK", "FROM", "FULLY REPAIRED", "DROPPED");
        outcome.results().failures(table).stream()
                .limit(top)
                .forEach(of -> text.add(
                        of.failure(),
                        mlu(of.mlu()),
                        mlu(outcome.bound(table.protect(), of.failure())),
                        mlu(of.reconvergedMlu()),
                        of.hottestLink(),
                        of.hottestFrom(),
                        of.repaired() ? "yes" : "no",
                        TextTable.rate(of.dropped())));
        text.printSection("Worst failures with " + table.scheme() + ", " + table.protect() + " protection", out);
    }

    private static List<String> columns(List<Table> tables, String... leading) {
        return Stream.concat(
                        Stream.of(leading),
                        tables.stream().map(table -> table.scheme().id()))
                .toList();
    }
}
