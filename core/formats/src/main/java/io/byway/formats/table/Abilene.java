package io.byway.formats.table;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.List;

/** Reads the topology file of Yin Zhang's AbileneTM: a {@code router} section, then one-way links in kbit/s. */
public final class Abilene {
    private static final int KILO = 3;
    private static final List<String> ROUTERS = List.of("router");
    private static final List<String> LINKS = List.of("link");

    private Abilene() {}

    public static boolean recognises(Source source) {
        return Words.first(source).equals(ROUTERS);
    }

    public static Network read(Source source) {
        Assembly assembly = new Assembly(source);
        List<Arc> arcs = new ArrayList<>();
        boolean inLinks = false;
        for (Row row : Words.rows(source)) {
            if (row.cells().equals(ROUTERS) || row.cells().equals(LINKS)) {
                inLinks = row.cells().equals(LINKS);
            } else if (inLinks) {
                source.at(row.line(), () -> arcs.add(arc(row)));
            } else {
                source.at(row.line(), () -> assembly.add(router(row)));
            }
        }
        return assembly.network(new Directions(arcs).twoWay(source.remarks()));
    }

    private static Router router(Row row) {
        Words.expect(row, "name", "city", "latitude", "longitude");
        return Assembly.placed(Router.of(row.cell(0)), row.cell(2), row.cell(3));
    }

    private static Arc arc(Row row) {
        Words.expect(row, "from", "to", "capacity", "weight");
        return Arc.of(
                row.line(),
                row.cell(0),
                row.cell(1),
                Numbers.decimal("weight", row.cell(3)),
                Numbers.rate("capacity", row.cell(2), KILO));
    }
}
