package io.byway.cli.analysis;

import io.byway.cli.output.TextTable;
import io.byway.engine.RepairRow;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Repair rows for people. */
final class RepairText {
    private RepairText() {}

    static TextTable table(List<RepairRow> rows) {
        boolean hasRoutes = !rows.isEmpty() && rows.get(0).metric() != null;
        TextTable text = new TextTable(columns(
                hasRoutes,
                List.of("ROUTER", "DESTINATION"),
                List.of("METRIC", "TYPE", "AREA"),
                List.of("PRIMARY LINK", "NEXT HOP", "PROTECTION", "COST", "REPAIR")));
        for (RepairRow row : rows) {
            RepairRow.Repair repair = row.repair();
            text.add(columns(
                    hasRoutes,
                    List.of(row.router(), row.destination()),
                    List.of(TextTable.text(row.metric()), TextTable.text(row.routeType()), TextTable.text(row.area())),
                    List.of(
                            named(row.link(), row.interfaceName()),
                            row.nextHop(),
                            row.protection(),
                            TextTable.text(repair == null ? null : repair.cost()),
                            describe(row))));
        }
        return text;
    }

    private static List<String> columns(
            boolean hasRoutes, List<String> before, List<String> route, List<String> after) {
        return Stream.of(before, hasRoutes ? route : List.<String>of(), after)
                .flatMap(List::stream)
                .toList();
    }

    private static String stack(RepairRow.Repair repair) {
        if (repair.depth() == null) {
            return "";
        }
        return repair.depth() == 0
                ? ", no label"
                : repair.labels() == null ? ", depth " + repair.depth() : ", push " + repair.labelStack();
    }

    /** A link's id or a router's, with the name of the interface where that is known. */
    static String named(String id, @Nullable String interfaceName) {
        return interfaceName == null ? id : id + " (" + interfaceName + ")";
    }

    /** The repair in a line, or why there is none. */
    static String describe(RepairRow row) {
        RepairRow.Repair repair = row.repair();
        if (repair == null) {
            return "(" + row.reason() + ")";
        }
        return repair.nextHop() + " over " + named(repair.link(), row.repairInterface())
                + (repair.segments().isEmpty() ? "" : ", " + repair.segmentList())
                + (Boolean.TRUE.equals(repair.downstream()) ? ", downstream" : "")
                + stack(repair)
                + (row.reason() == null ? "" : " (" + row.reason() + ")");
    }
}
