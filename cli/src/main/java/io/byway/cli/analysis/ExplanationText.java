package io.byway.cli.analysis;

import io.byway.engine.Explanation;
import io.byway.engine.RepairRow;
import io.byway.engine.Table;
import io.byway.engine.verify.Leg;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An explanation for people: the primary paths, then each case's candidates and its repair. */
final class ExplanationText {
    private static final int MAX_BRANCHES = 8;

    private ExplanationText() {}

    /** {@code destination} is as it was asked for, which for an address is not the prefix that it matched. */
    static void print(Explanation explanation, Table table, String router, String destination, PrintWriter out) {
        if (explanation.cases().isEmpty()) {
            out.println(router + " cannot reach " + destination + ", even with nothing failed.");
            return;
        }
        String matched = explanation.destination().equals(destination) ? "" : " (" + explanation.destination() + ")";
        out.println(router + " to " + destination + matched + " with " + table.scheme() + ", " + table.protect()
                + " protection");
        out.println();
        printPrimary(explanation, out);
        explanation.cases().forEach(aCase -> print(aCase, out));
    }

    private static void printPrimary(Explanation explanation, PrintWriter out) {
        RepairRow row = explanation.cases().get(0).row();
        if (row.metric() != null) {
            out.println("Route: " + row.routeType() + ", metric " + row.metric()
                    + (row.area() == null ? "" : ", in " + row.area()));
        }
        Leg primary = explanation.primary();
        if (primary == null) {
            out.println("Even with nothing failed, a router farther on loses the packet.");
        } else {
            out.println("Primary paths, cost " + primary.cost());
            paths(primary).forEach(path -> out.println("  " + path));
        }
    }

    private static void print(Explanation.Case aCase, PrintWriter out) {
        RepairRow row = aCase.row();
        out.println();
        out.println("Primary next hop " + row.nextHop() + " over " + RepairText.named(row.link(), row.interfaceName()));
        aCase.attempts().forEach(attempt -> print(attempt, out));
        if (row.repair() == null) {
            out.println("  Unprotected " + RepairText.describe(row));
            return;
        }
        String protection = row.protection().equals(RepairRow.NONE) ? "no" : row.protection();
        out.println("  Repair, with " + protection + " protection at cost "
                + row.repair().cost() + ": " + RepairText.describe(row));
        for (Leg leg : aCase.legs()) {
            List<String> paths = paths(leg);
            for (int i = 0; i < paths.size(); i++) {
                out.printf("    %-10s %s%n", i == 0 ? leg.type() : "", paths.get(i));
            }
        }
        if (aCase.lost() != null) {
            out.println("    Lost: " + aCase.lost() + ".");
        }
    }

    private static void print(Explanation.Attempt attempt, PrintWriter out) {
        out.println("  Without " + attempt.failure() + ": "
                + (attempt.postConvergenceCost() == null
                        ? "no path is left"
                        : "the post-convergence cost is " + attempt.postConvergenceCost()));
        for (Explanation.Candidate candidate : attempt.candidates()) {
            out.println("    " + (candidate.admitted() ? "yes " : "no  ") + candidate.role() + " " + candidate.name());
            candidate.tests().forEach(test -> out.println("          " + test));
        }
        if (attempt.omitted() > 0) {
            out.println("    and " + attempt.omitted() + " farther candidates");
        }
    }

    private static List<String> paths(Leg leg) {
        List<String> paths = leg.branches(MAX_BRANCHES + 1).stream()
                .map(branch -> leg.from()
                        + branch.stream()
                                .map(step -> " -(" + step.metric() + ")-> " + step.to())
                                .collect(Collectors.joining()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (paths.size() > MAX_BRANCHES) {
            paths.set(MAX_BRANCHES, "and more equal-cost paths");
        }
        return paths;
    }
}
