package io.byway.formats.table;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Limits;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a CSV with a row per link, or per router on a LAN. */
public final class LinksCsv {
    public static final String LAN_PREFIX = "lan:";

    private static final Column A =
            Column.of("a", "source src from routera nodea router1 node1 aend sourcerouter sourcenode local");
    private static final Column B = Column.of(
            "b",
            "target destination dst dest to routerb nodeb router2 node2 bend zend z targetrouter targetnode"
                    + " remote neighbor neighbour");
    private static final Column METRIC =
            Column.of("metric", "igpmetric isismetric ospfcost igpcost cost weight metricab costab");
    private static final Column REVERSE = Column.of("reverse_metric", "reversecost reverseweight metricba costba");
    private static final Column CAPACITY = Column.ofRates("capacity", "bandwidth bw speed linkspeed");
    private static final Column ID = Column.of("id", "linkid");
    private static final Column SRLGS = Column.of("srlgs", "srlg");
    private static final Column UP = Column.of("up", "isup");
    private static final Column COSTED_OUT = Column.of("costed_out", "iscostedout");
    private static final Column STATUS = Column.of("status", "operstatus operstate linkstatus linkstate");
    private static final List<Column> COLUMNS =
            List.of(A, B, METRIC, REVERSE, CAPACITY, ID, SRLGS, UP, COSTED_OUT, STATUS);
    private static final Pattern DOWN = Pattern.compile("(?i).*down.*|disabled|inactive|failed");
    private static final Pattern WORKING = Pattern.compile("(?i)|up(?:/up)?|enabled|active|ok");
    private static final Pattern COUNT = Pattern.compile("\\d+(?: \\p{L}+)?");
    private static final List<String> UNKNOWN = List.of("", "-", "n/a", "na", "null", "none", "unknown");

    private final Source source;
    private final Header header;

    private final Notation notation;
    private final Assembly assembly;
    private final List<Arc> arcs = new ArrayList<>();
    private boolean statusDoubted;

    private LinksCsv(Source source, Header header) {
        this.source = source;
        this.header = header;

        notation = new Notation(header.body().delimiter(), source.remarks());
        assembly = new Assembly(source);
    }

    public static boolean recognises(Source source) {
        return Header.find(source, List.of(A, B), COLUMNS).isPresent();
    }

    public static boolean hasMetrics(Source source) {
        return Header.find(source, List.of(A, B, METRIC), COLUMNS).isPresent();
    }

    public static Network read(Source source) {
        Header header = Header.find(source, List.of(A, B, METRIC), COLUMNS)
                .orElseThrow(() -> source.error(
                        recognises(source)
                                ? "the header has no metric column; a links CSV needs a,b,metric"
                                : "found no header row; a links CSV starts with a,b,metric"));
        return new LinksCsv(source, header).network();
    }

    private Network network() {
        source.at(header.line(), () -> header.reportUnused(source.remarks()));
        header.body()
                .preview()
                .forEach(row ->
                        List.of(METRIC, REVERSE, CAPACITY).forEach(column -> notation.observe(cell(row, column))));
        header.body().forEach(this::add);
        return assembly.network(header.has(ID) || header.has(REVERSE) ? arcs : joinDirections());
    }

    /** Taking {@code B,A} for a parallel link would invent a backup path, so that needs a column that says so. */
    private List<Arc> joinDirections() {
        Directions directions = new Directions(arcs);
        if (directions.pairs() > 0) {
            source.remarks()
                    .note("read " + Remarks.count(directions.pairs(), "row")
                            + " as the reverse direction of an earlier row (B,A after A,B);"
                            + " to make them parallel links, add an id or reverse_metric column");
        }
        return directions.all(source.remarks());
    }

    private void add(Row row) {
        if (!header.admits(row)) {
            return;
        }
        if (isTotal(row)) {
            source.remarks().skip(Totals.SKIPPED, "line " + row.line());
            return;
        }
        String a = required(row, A);
        String b = required(row, B);
        if (a.startsWith(LAN_PREFIX)) {
            throw new BadInputException("a LAN belongs in column b, and its router in column a");
        }
        assembly.mention(a);
        if (b.startsWith(LAN_PREFIX)) {
            assembly.attach(arc(row, a, b.substring(LAN_PREFIX.length()).strip(), false));
        } else if (a.equals(b)) {
            throw new BadInputException("the link joins router " + Source.quote(a) + " to itself");
        } else {
            assembly.mention(b);
            arcs.add(arc(row, a, b, !cell(row, REVERSE).isEmpty()));
            Limits.require(arcs.size(), Limits.LINKS, "links");
        }
    }

    /** Besides the plain kind, one that counts the links where the second router would be. */
    private boolean isTotal(Row row) {
        String a = cell(row, A);
        String b = cell(row, B);
        return Totals.isRow(row, a, b)
                || (Totals.isLabel(a)
                        && COUNT.matcher(b).matches()
                        && !arcs.isEmpty()
                        && arcs.stream()
                                .flatMap(arc -> Stream.of(arc.from(), arc.to()))
                                .noneMatch(end -> end.equals(a) || end.equals(b)));
    }

    private Arc arc(Row row, String from, String to, boolean hasReverse) {
        String capacity = notation.standard(cell(row, CAPACITY));
        return new Arc(
                row.line(),
                cell(row, ID).isEmpty() ? null : cell(row, ID),
                from,
                to,
                metric(row, METRIC),
                hasReverse ? metric(row, REVERSE) : null,
                UNKNOWN.contains(capacity.toLowerCase(Locale.ROOT))
                        ? null
                        : Numbers.rate("capacity", capacity, header.exponent(CAPACITY)),
                flag(row, UP, true) && !hasDownStatus(row),
                flag(row, COSTED_OUT, false),
                Arrays.stream(cell(row, SRLGS).split("[|;,]", -1))
                        .map(String::strip)
                        .filter(group -> !group.isEmpty())
                        .toList());
    }

    /** An inventory's status column is free text, so a word that is not known gets a note rather than an error. */
    private boolean hasDownStatus(Row row) {
        String status = cell(row, STATUS);
        boolean down = DOWN.matcher(status).matches();
        if (!down && !statusDoubted && !WORKING.matcher(status).matches()) {
            statusDoubted = true;
            source.remarks()
                    .note("counted links as up unless their status says down; line " + row.line() + " has status "
                            + Source.quote(status));
        }
        return down;
    }

    private BigDecimal metric(Row row, Column column) {
        return Numbers.decimal(column.name(), notation.standard(cell(row, column)));
    }

    private boolean flag(Row row, Column column, boolean otherwise) {
        return cell(row, column).isEmpty() ? otherwise : Numbers.flag(column.name(), cell(row, column));
    }

    private String required(Row row, Column column) {
        if (cell(row, column).isBlank()) {
            throw new BadInputException("column " + column.name() + " is empty");
        }
        return cell(row, column);
    }

    private String cell(Row row, Column column) {
        return row.cell(header.position(column));
    }
}
