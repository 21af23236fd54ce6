package io.byway.formats.table;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Ids;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads REPETITA's {@code .graph} and {@code .demands} files, which name routers by position and count in kbit/s. */
public final class Repetita {
    private static final int KILO = 3;

    private final Source source;
    private final List<Row> rows;
    private int next;

    private Repetita(Source source) {
        this.source = source;
        rows = Words.rows(source);
    }

    public static boolean recognisesGraph(Source source) {
        return startsWith(source, "NODES");
    }

    public static boolean recognisesDemands(Source source) {
        return startsWith(source, "DEMANDS");
    }

    public static Network read(Source source) {
        Repetita file = new Repetita(source);
        Assembly assembly = new Assembly(source);
        List<String> routers = new ArrayList<>();
        Ids ids = new Ids();
        file.section("NODES", "label x y", row -> {
            String id = ids.next(row.cell(0));
            routers.add(id);
            assembly.add(Assembly.placed(Router.of(id), row.cell(2), row.cell(1)));
        });
        List<Arc> arcs = new ArrayList<>();
        file.section(
                "EDGES",
                "label src dest weight bw delay",
                row -> arcs.add(Arc.of(
                        row.line(),
                        router(routers, row.cell(1)),
                        router(routers, row.cell(2)),
                        Numbers.decimal("weight", row.cell(3)),
                        Numbers.rate("bw", row.cell(4), KILO))));
        file.end();
        return assembly.network(new Directions(arcs).twoWay(source.remarks()));
    }

    public static void readDemands(Source source, Traffic traffic) {
        Repetita file = new Repetita(source);
        List<String> routers = traffic.routers();
        file.section(
                "DEMANDS",
                "label src dest bw",
                row -> traffic.add(
                        router(routers, row.cell(1)),
                        router(routers, row.cell(2)),
                        Numbers.rate("bw", row.cell(3), KILO)));
        file.end();
    }

    private static boolean startsWith(Source source, String title) {
        List<String> words = Words.first(source);
        return words.size() == 2 && words.get(0).equalsIgnoreCase(title) && Numbers.isDecimal(words.get(1));
    }

    /** A title with a count, a line of column names, and that many rows. */
    private void section(String title, String columns, Consumer<Row> action) {
        if (next >= rows.size()) {
            throw source.error("the file is cut short before " + title);
        }
        Row top = rows.get(next);
        if (!top.cell(0).equalsIgnoreCase(title)) {
            throw source.error(top.line(), "expected '" + title + " n', but found " + Source.quote(top.cell(0)));
        }
        int count = source.valueAt(top.line(), () -> Numbers.whole("the count of " + title, top.cell(1)));
        int first = Math.min(next + 2, rows.size());
        if (count < 0 || count > rows.size() - first) {
            throw source.error(
                    top.line(), title + " promises " + count + " rows, but " + (rows.size() - first) + " follow");
        }
        String[] names = columns.split(" ", -1);
        next = first + count;
        for (Row row : rows.subList(first, next)) {
            source.at(row.line(), () -> {
                Words.expect(row, names);
                action.accept(row);
            });
        }
    }

    private void end() {
        if (next < rows.size()) {
            throw source.error(rows.get(next).line(), "there are more rows than the count above says");
        }
    }

    private static String router(List<String> routers, String position) {
        int index = Numbers.whole("router number", position);
        if (index < 0 || index >= routers.size()) {
            throw new BadInputException(
                    "unknown router number " + index + "; the network has routers 0 to " + (routers.size() - 1));
        }
        return routers.get(index);
    }
}
