package io.byway.formats.table;

import io.byway.formats.source.Arc;
import io.byway.formats.source.Assembly;
import io.byway.formats.source.Directions;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads pyNTM's model file: named tables, each with a row of headings, whose columns go by position. */
public final class PyNtm {
    private static final Pattern TITLE = Pattern.compile("(?m)^\\h{0,40}([A-Z_]{1,40})_TABLE[\\h,;]{0,40}$");
    private static final int MEGA = 6;

    private final Source source;
    private final Map<String, List<Row>> tables = new HashMap<>();

    private PyNtm(Source source) {
        this.source = source;
        List<Row> table = new ArrayList<>();
        int number = 0;
        for (String line : source.lines()) {
            number++;
            Matcher title = TITLE.matcher(line);
            if (title.matches()) {
                table = tables.computeIfAbsent(title.group(1), name -> new ArrayList<>());
            } else if (!line.matches("[\\h,;]*") && !line.startsWith("#")) {
                table.add(new Row(number, cells(line.strip())));
            }
        }
        source.remarks().note("pyNTM's capacities and traffic have no unit, so Mbit/s was assumed");
    }

    public static boolean recognises(Source source) {
        return source.head().contains("INTERFACES_TABLE")
                && TITLE.matcher(source.head()).find();
    }

    public static Network read(Source source) {
        return new PyNtm(source).network();
    }

    public static void readDemands(Source source, Traffic traffic) {
        new PyNtm(source).addDemands(traffic);
    }

    private static List<String> cells(String line) {
        String delimiter =
                Stream.of("\t", ";", ",").filter(line::contains).findFirst().orElse("\\h+");
        return Stream.of(line.split(delimiter, -1)).map(String::strip).toList();
    }

    private Network network() {
        Assembly assembly = new Assembly(source);
        for (Row row : body("NODES", "name")) {
            Router router = source.valueAt(row.line(), () -> Router.of(row.cell(0)));
            source.at(
                    row.line(),
                    () -> assembly.add(row.width() < 3 ? router : Assembly.placed(router, row.cell(2), row.cell(1))));
        }
        List<Row> interfaces = body("INTERFACES", "node");
        int circuitColumn = interfaces.isEmpty() ? Header.ABSENT : circuitColumn();
        Map<String, List<Arc>> circuits = new LinkedHashMap<>();
        for (Row row : interfaces) {
            source.at(row.line(), () -> {
                circuits.computeIfAbsent(row.cell(circuitColumn), id -> new ArrayList<>())
                        .add(arc(row));
                assembly.mention(row.cell(0));
                assembly.mention(row.cell(1));
            });
        }
        Network network = assembly.network(circuits.values().stream()
                .flatMap(ends -> new Directions(ends).twoWay(source.remarks()).stream())
                .toList());
        body("RSVP_LSP", "source")
                .forEach(row -> source.remarks().skip("RSVP LSPs, whose traffic follows the IGP here", row.cell(2)));
        Traffic traffic = new Traffic(network, source.remarks());
        addDemands(traffic);
        return network.withDemands(traffic.demands());
    }

    /** Only models with parallel links have it. */
    private int circuitColumn() {
        return tables.getOrDefault("INTERFACES", List.of()).get(0).cells().indexOf("circuit_id");
    }

    private static Arc arc(Row row) {
        if (row.width() < 5) {
            throw new BadInputException("an interface needs its node, remote node, name, cost and capacity");
        }
        return Arc.of(
                row.line(),
                row.cell(0),
                row.cell(1),
                Numbers.decimal("cost", row.cell(3)),
                Numbers.rate("capacity", row.cell(4), MEGA));
    }

    private void addDemands(Traffic traffic) {
        for (Row row : body("DEMANDS", "source")) {
            source.at(
                    row.line(),
                    () -> traffic.add(row.cell(0), row.cell(1), Numbers.rate("traffic", row.cell(2), MEGA)));
        }
    }

    private List<Row> body(String table, String firstHeading) {
        List<Row> rows = tables.getOrDefault(table, List.of());
        if (rows.isEmpty()) {
            return rows;
        }
        if (rows.get(0).cells().stream().anyMatch(Numbers::isDecimal)) {
            throw source.error(
                    rows.get(0).line(), table + "_TABLE needs a row of headings, starting with the " + firstHeading);
        }
        return rows.subList(1, rows.size());
    }
}
