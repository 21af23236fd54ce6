package io.byway.report;

import io.byway.engine.InterfaceNames;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.formats.CsvWriter;
import io.byway.model.Network;

/** A repair table as CSV, a row at a time. Its columns depend on the network and the plan, but not on the rows. */
public final class RepairsCsv {
    private final InterfaceNames names;
    private final boolean byRoute;
    private final CsvWriter out;

    public RepairsCsv(Network network, Plan plan, CsvWriter out) {
        names = new InterfaceNames(network);
        byRoute = plan.isByRoute(network);
        this.out = out;
    }

    public void header() {
        out.row(names.columns(byRoute ? RepairRow.ROUTE_COLUMNS : RepairRow.COLUMNS));
    }

    public void row(RepairRow row) {
        out.row(names.cells(byRoute ? row.routeCells() : row.cells(), row));
    }
}
