package io.byway.formats.table;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.model.Network;
import java.util.ArrayList;
import java.util.List;

/** Reads Rocketfuel's {@code weights.intra} and other weighted edge lists: {@code from to weight} on each line. */
public final class Rocketfuel {
    private Rocketfuel() {}

    public static boolean recognises(Source source) {
        List<String> words = Words.first(source);
        return words.size() == 3 && Numbers.isDecimal(words.get(2));
    }

    public static Network read(Source source) {
        Assembly assembly = new Assembly(source);
        List<Arc> arcs = new ArrayList<>();
        for (Row row : Words.rows(source)) {
            source.at(row.line(), () -> {
                Words.expect(row, "from", "to", "weight");
                assembly.mention(row.cell(0));
                assembly.mention(row.cell(1));
                arcs.add(Arc.of(row.line(), row.cell(0), row.cell(1), Numbers.decimal("weight", row.cell(2)), null));
            });
        }
        return assembly.network(new Directions(arcs).all(source.remarks()));
    }
}
