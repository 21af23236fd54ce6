package io.byway.formats.inventory;

import io.byway.formats.table.Column;
import io.byway.formats.table.NamedColumns;
import io.byway.model.Network;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What the link-state database does not say: names, capacities, shared risks, sites and fast reroute settings. */
public final class Inventory {
    public static final Inventory EMPTY = new Inventory(List.of());

    private static final NamedColumns TABLE = new NamedColumns(
            InventoryRow.COLUMNS, found -> found.size() > 1 && (found.contains("router") || found.contains("link")));

    private final List<InventoryRow> rows;

    private Inventory(List<InventoryRow> rows) {
        this.rows = rows;
    }

    /**
     * Reads a table, every such sheet of a workbook, or what {@link #toJson} wrote.
     *
     * @param notes is told what was skipped or assumed
     */
    public static Inventory read(String sourceName, byte[] content, Consumer<String> notes) {
        String needed = "an inventory has the column router, and any of "
                + String.join(
                        ", ",
                        InventoryRow.COLUMNS.stream().skip(1).map(Column::name).toList());
        return new Inventory(new RowFile(TABLE, needed).read(sourceName, content, notes, InventoryRow::of));
    }

    /** The rows of both, as if they stood in one file. */
    public Inventory and(Inventory other) {
        return new Inventory(Stream.concat(rows.stream(), other.rows.stream()).toList());
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    /** No row is ever applied to a guess. Those that cannot be applied stay with the network, among its caveats. */
    public Described applyTo(Network network) {
        return isEmpty() ? new Described(network, "no rows", List.of()) : Assignment.apply(rows, network);
    }

    /** An object whose {@code rows} keep their files and lines. */
    public String toJson() {
        return RowFile.json(rows.stream().map(row -> RowFile.json(row.place(), row.cells())));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Inventory that && rows.equals(that.rows);
    }

    @Override
    public int hashCode() {
        return rows.hashCode();
    }
}
