package io.byway.formats.table;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import java.util.List;
import java.util.Optional;

/** Reads a CSV with a row per demand, or else a square matrix. */
public final class DemandsCsv {
    private static final Column FROM = Column.of("from", "source src origin ingress a");
    private static final Column TO = Column.of("to", "target destination dst dest egress b");
    private static final Column RATE = Column.of("rate", "demand traffic volume bandwidth bw load value");
    private static final List<Column> COLUMNS = List.of(FROM, TO, RATE);

    private DemandsCsv() {}

    /** Whether the header is plainly that of demands, and could not be that of links. */
    public static boolean recognises(Source source) {
        List<Column> plain = List.of(FROM, TO, Column.of("rate", "demand traffic"));
        return Header.find(source, plain, plain).isPresent();
    }

    public static void read(Source source, Traffic traffic) {
        Optional<Header> header = Header.find(source, COLUMNS, COLUMNS);
        if (header.isPresent()) {
            readList(source, header.get(), traffic);
        } else {
            MatrixCsv.read(source, traffic);
        }
    }

    private static void readList(Source source, Header header, Traffic traffic) {
        Remarks remarks = source.remarks();
        source.at(header.line(), () -> header.reportUnused(remarks));
        int exponent = source.valueAt(
                header.line(),
                () -> header.hasUnit(RATE) ? header.exponent(RATE) : Title.exponent(source, header.line(), ""));
        Notation notation = new Notation(header.body().delimiter(), remarks);
        header.body().preview().forEach(row -> notation.observe(row.cell(header.position(RATE))));
        header.body().forEach(row -> {
            if (header.admits(row)) {
                traffic.add(
                        row.cell(header.position(FROM)),
                        row.cell(header.position(TO)),
                        Numbers.rate("rate", notation.standard(row.cell(header.position(RATE))), exponent));
            }
        });
    }
}
