package io.byway.formats.table;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.formats.source.Traffic;
import io.byway.model.BadInputException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a square traffic matrix: a row per source and a column per destination, with or without their names. */
final class MatrixCsv {
    private static final int MAX_TITLE_ROWS = 50;

    /** {@code top} is the row of destinations, or the first row of a matrix without names. */
    private record Layout(Row top, Rows rest, boolean named) {}

    private final Source source;
    private final Traffic traffic;
    private final Layout layout;
    private final int[] exponents;
    private final Notation notation;
    private final Set<String> sources = new HashSet<>();

    private MatrixCsv(Source source, Traffic traffic, Layout layout) {
        this.source = source;
        this.traffic = traffic;
        this.layout = layout;
        exponents = new int[layout.top().cells().size()];
        Arrays.fill(
                exponents,
                Title.exponent(source, layout.top().line(), layout.top().cell(0)));
        notation = new Notation(layout.rest().delimiter(), source.remarks());
    }

    static boolean recognises(Source source, Traffic traffic) {
        return layout(source, traffic).isPresent();
    }

    static void read(Source source, Traffic traffic) {
        Layout layout = layout(source, traffic)
                .orElseThrow(() -> source.error(
                        "found neither the header from,to,rate nor a square matrix of this network's routers in "
                                + Source.quote(source.head().lines().findFirst().orElse(""))));
        new MatrixCsv(source, traffic, layout).read(layout.named());
    }

    private static Optional<Layout> layout(Source source, Traffic traffic) {
        for (boolean named : List.of(true, false)) {
            for (char delimiter : Rows.DELIMITERS.toCharArray()) {
                Optional<Layout> layout = layout(new Rows(source, delimiter).preview(), traffic, named);
                if (layout.isPresent()) {
                    return layout;
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Layout> layout(Rows rows, Traffic traffic, boolean named) {
        for (int i = 0; i < MAX_TITLE_ROWS; i++) {
            Row row;
            try {
                row = rows.next();
            } catch (BadInputException notWithThisDelimiter) {
                break;
            }
            if (row == null) {
                break;
            }
            List<String> cells = row.cells().subList(0, row.width());
            boolean numeric = cells.stream().allMatch(cell -> cell.matches("[\\d.,eE+-]+"));
            boolean top = named ? namesRouters(cells, traffic) && !(numeric && isBare(rows, traffic)) : numeric;
            if (top && (named || cells.size() == traffic.routers().size())) {
                return Optional.of(new Layout(row, rows, named));
            }
            if (numeric && cells.size() > 1) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Most of the cells are routers; the others are then reported as unknown. */
    private static boolean namesRouters(List<String> cells, Traffic traffic) {
        long known = cells.stream().skip(1).filter(traffic::knows).count();
        long totals =
                cells.stream().filter(cell -> Totals.isLabel(cell, traffic)).count();
        return known > 0 && 2 * known >= cells.size() - 1 - totals;
    }

    /** Where routers are numbers, only the count of rows tells a first row of rates from a row of names. */
    private static boolean isBare(Rows rest, Traffic traffic) {
        int[] rows = {1};
        rest.preview().forEach(row -> rows[0]++);
        return rows[0] == traffic.routers().size();
    }

    private void read(boolean named) {
        Row top = layout.top();
        Row second = layout.rest().preview().next();
        boolean corner = named && !(traffic.knows(top.cell(0)) && (second == null || second.width() > top.width()));
        List<String> destinations = named ? top.cells().subList(corner ? 1 : 0, top.width()) : traffic.routers();
        int first = named ? 1 : 0;
        if (named
                && top.width() == 3
                && traffic.knows(top.cell(0))
                && !traffic.knows(top.cell(2))
                && !isTotal(top.cell(2))) {
            throw source.error(top.line(), "a list of demands needs the header from,to,rate");
        }
        List<String> routers =
                destinations.stream().filter(name -> !isTotal(name)).toList();
        destinations.stream()
                .filter(this::isTotal)
                .forEach(name -> source.remarks().skip(Totals.SKIPPED, "column " + name));
        source.at(top.line(), () -> routers.forEach(traffic::router));
        if (Set.copyOf(routers).size() < routers.size()) {
            throw source.error(top.line(), "a router heads two columns");
        }
        layout.rest().preview().forEach(row -> row.cells().stream().skip(first).forEach(notation::observe));
        if (!named) {
            source.remarks().note("the matrix has no names, so its rows and columns follow the network's order");
            top.cells().forEach(notation::observe);
            source.at(top.line(), () -> add(top, destinations, false));
        }
        layout.rest().forEach(row -> add(row, destinations, named));
        if (!sources.equals(Set.copyOf(routers))) {
            throw source.error("the matrix is not square: it has " + Remarks.count(sources.size(), "row") + " and "
                    + Remarks.count(routers.size(), "column") + ", which must be for the same routers");
        }
    }

    private void add(Row row, List<String> destinations, boolean named) {
        int first = named ? 1 : 0;
        if (named && isTotal(row.cell(0))) {
            source.remarks().skip(Totals.SKIPPED, "line " + row.line());
            return;
        }
        if (named && sources.isEmpty() && takeUnits(row, destinations.size())) {
            return;
        }
        if (row.width() > first + destinations.size() || row.cells().size() < first + destinations.size()) {
            throw new BadInputException("expected " + Remarks.count(destinations.size(), "rate") + " in each row");
        }
        if (!named && sources.size() == destinations.size()) {
            throw new BadInputException("the matrix has more rows than the network has routers");
        }
        String from = named ? traffic.router(row.cell(0)) : destinations.get(sources.size());
        if (!sources.add(from)) {
            throw new BadInputException("router " + Source.quote(from) + " has two rows");
        }
        for (int i = 0; i < destinations.size(); i++) {
            String cell = row.cell(first + i);
            if (!cell.isEmpty() && !cell.equals("-") && !isTotal(destinations.get(i))) {
                traffic.add(from, destinations.get(i), Numbers.rate("rate", notation.standard(cell), exponents[i]));
            }
        }
    }

    private boolean isTotal(String name) {
        return Totals.isLabel(name, traffic);
    }

    /** Reads a row of units: one under each destination, or one for them all. */
    private boolean takeUnits(Row row, int destinations) {
        List<String> units = row.cells().stream().filter(Units::isRate).toList();
        if (traffic.knows(row.cell(0))
                || units.isEmpty()
                || !row.cells().stream().allMatch(cell -> Units.isRate(cell) || Units.isOther(cell))) {
            return false;
        }
        for (int i = 0; i < destinations; i++) {
            String own = row.cell(1 + i);
            if (!Units.isRate(own) && Set.copyOf(units).size() > 1) {
                throw new BadInputException("the row of units has several, but none for column " + (i + 2));
            }
            exponents[i] = Numbers.unitExponent(Units.of(Units.isRate(own) ? own : units.get(0)));
        }
        return true;
    }
}
