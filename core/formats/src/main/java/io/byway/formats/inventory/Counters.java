package io.byway.formats.inventory;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.formats.table.Column;
import io.byway.formats.table.NamedColumns;
import io.byway.model.BadInputException;
import io.byway.model.Counter;
import io.byway.model.Network;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What interfaces were measured to send, before it is known which links they are on. */
public final class Counters {
    /**
     * @param rate null where the interface has no counter
     * @param down the interface was down when it was measured
     */
    record Row(String place, Selector selector, @Nullable Double rate, boolean down) {}

    private static final NamedColumns TABLE = new NamedColumns(
            Stream.concat(
                            Selector.COLUMNS.stream(),
                            Stream.of(
                                    Column.ofRates("rate", "outrate outputrate txrate out tx sent traffic load"),
                                    Column.of("status", "operstatus ifoperstatus")))
                    .toList(),
            found -> found.containsAll(List.of("router", "rate")));

    private final String source;
    private final List<Row> rows;

    private Counters(String source, List<Row> rows) {
        this.source = source;
        this.rows = rows;
    }

    /** Reads a table, telling {@code notes} what was skipped or assumed. */
    public static Counters read(String sourceName, byte[] content, Consumer<String> notes) {
        RowFile file = new RowFile(
                TABLE,
                "counters need the columns router, one of neighbour, address, link or interface, and rate (bit/s)");
        return new Counters(sourceName, file.read(sourceName, content, notes, Counters::row));
    }

    /** Finds each row's interface. Interfaces' names come from the inventory, which must have been applied. */
    public Measured on(Network network) {
        return new CounterMatching(source, network).match(rows);
    }

    private static Row row(String place, Map<String, String> cells) {
        Selector selector = Selector.of(cells);
        if (!selector.namesOneRouter() || !selector.namesInterface()) {
            throw new BadInputException("a counter needs its router, and a neighbour, address, link or interface");
        }
        String rate = cells.get("rate");
        return new Row(
                place,
                selector,
                rate == null ? null : new Counter("", null, Numbers.rate("rate", rate, 0)).rate(),
                isDown(cells.getOrDefault("status", "up")));
    }

    /** In words, or as SNMP's ifOperStatus. */
    private static boolean isDown(String status) {
        String word = status.toLowerCase(Locale.ROOT);
        if (!word.matches("up(?:/up)?|1|.*down.*|2|7")) {
            throw new BadInputException("status " + Source.quote(status) + " is neither up nor down");
        }
        return !word.matches("up(?:/up)?|1");
    }
}
