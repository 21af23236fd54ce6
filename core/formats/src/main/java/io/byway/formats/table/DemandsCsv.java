package io.byway.formats.table;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.Network;
import java.util.List;
import java.util.Optional;

/** Reads a CSV with a row per demand, or else a square matrix. */
public final class DemandsCsv {
    private static final Column FROM = Column.of("from", "source src origin ingress a");
    private static final Column TO = Column.of("to", "target destination dst dest egress b");
    private static final Column RATE = Column.ofRates("rate", "demand traffic volume bandwidth bw load value");
    private static final List<Column> COLUMNS = List.of(FROM, TO, RATE);

    private DemandsCsv() {}

    /** Whether the header is plainly that of demands, and could not be that of links. */
    public static boolean recognises(Source source) {
        List<Column> plain = List.of(FROM, TO, Column.of("rate", "demand traffic"));
        return Header.find(source, plain, plain).isPresent();
    }

    /** Whether one of a file's several tables is the one with traffic. A bandwidth beside a metric is a capacity. */
    public static boolean holdsDemands(Source table, Network network) {
        return recognises(table)
                || (!LinksCsv.hasMetrics(table)
                        && (Header.find(table, COLUMNS, COLUMNS).isPresent()
                                || MatrixCsv.recognises(table, new Traffic(network, new Remarks()))));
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
            String from = row.cell(header.position(FROM));
            String to = row.cell(header.position(TO));
            if (!header.admits(row)) {
                return;
            }
            if (Totals.isLabel(from, traffic) || Totals.isLabel(to, traffic) || Totals.isRow(row, from, to)) {
                remarks.skip(Totals.SKIPPED, "line " + row.line());
            } else {
                traffic.add(
                        from, to, Numbers.rate("rate", notation.standard(row.cell(header.position(RATE))), exponent));
            }
        });
    }
}
