package io.byway.engine;

import io.byway.engine.table.TableDecoder;
import io.byway.model.Network;
import java.util.List;

/**
 * Turns the bytes that an {@link Analysis.TableSink} received, in this release or an earlier one, back into rows. Safe
 * for several threads. It keeps the shortest-path trees that it has needed, at most one for each router.
 */
public final class TableReader {
    private final TableDecoder decoder;

    /** The network must be the one that was analysed. */
    public TableReader(Network network) {
        decoder = new TableDecoder(network);
    }

    /** The router's rows, ordered by destination and next hop. */
    public List<RepairRow> rows(Table table, String router, byte[] encoded) {
        return decoder.rows(table.protect(), router, encoded);
    }
}
