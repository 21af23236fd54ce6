package io.byway.formats.table;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A CSV's header row, found below any title and with whichever delimiter makes sense of it. */
final class Header {
    static final int ABSENT = -1;
    private static final int MAX_TITLE_LINES = 50;
    private static final int MAX_LINE = 1 << 22;
    private static final int MAX_WRAPPED = 1 << 12;
    private static final Pattern UNIT_HINT = Pattern.compile("(?i)bps|bit|b/s|[ _(\\[][kmgt]b?[)\\]]?$");
    private static final int MAX_HEADING = 80;
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(.+?)[ _(\\[-]*?(?:in )?((?i:[kmgt]?(?:bps|bits?(?:/s)?|b/s))|(?<=[ _(\\[])[kKMGT][bB]?)[)\\]]?");

    private final Row row;
    private final Rows body;
    private final Map<Column, Integer> positions = new HashMap<>();
    private final Map<Column, String> units = new HashMap<>();
    private int unitsLine;

    private Header(Row row, Rows body, List<Column> columns) {
        this.row = row;
        this.body = body;
        Map<String, Integer> byKey = new HashMap<>();
        Map<Integer, String> unitAt = new HashMap<>();
        for (int i = row.cells().size() - 1; i >= 0; i--) {
            String cell = row.cell(i).strip();
            if (cell.length() <= MAX_HEADING && UNIT_HINT.matcher(cell).find()) {
                Matcher parts = WITH_UNIT.matcher(cell);
                if (parts.matches()) {
                    cell = parts.group(1);
                    unitAt.put(i, parts.group(2));
                }
            }
            byKey.put(key(cell), i);
        }
        // Headings are tried best first, so that metric wins over cost where a file has both.
        for (Column column : columns) {
            column.headings().stream()
                    .filter(byKey::containsKey)
                    .findFirst()
                    .map(byKey::get)
                    .ifPresent(position -> {
                        positions.put(column, position);
                        units.put(column, unitAt.getOrDefault(position, ""));
                    });
        }
    }

    /** The first row that has all of the required columns, and no number: {@code A B 5} is a link. */
    static Optional<Header> find(Source source, List<Column> required, List<Column> columns) {
        return find(source, columns, header -> required.stream().allMatch(header::has));
    }

    static Optional<Header> find(Source source, List<Column> columns, Predicate<Header> wanted) {
        String text = source.text();
        int start = 0;
        int tried = 0;
        for (int line = 1; start < text.length() && tried < MAX_TITLE_LINES; line++) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline;
            if (end - start > MAX_LINE) {
                break;
            }
            if (end > start) {
                tried++;
                // A quote in a title must not send the search through the whole file.
                String top = text.substring(start, Math.min(text.length(), end + MAX_WRAPPED));
                for (char delimiter : Rows.DELIMITERS.toCharArray()) {
                    if (isHeader(new Rows(new Source("", top, new Remarks()), delimiter), columns, wanted)) {
                        Rows rows = new Rows(source, delimiter, start, line);
                        return Optional.of(new Header(rows.row(), rows, columns).withUnitsBelow(source));
                    }
                }
            }
            start = end + 1;
        }
        return Optional.empty();
    }

    private static boolean isHeader(Rows rows, List<Column> columns, Predicate<Header> wanted) {
        try {
            Row row = rows.firstCells();
            return row.width() > 1
                    && wanted.test(new Header(row, rows, columns))
                    && row.cells().stream().noneMatch(Numbers::isDecimal);
        } catch (BadInputException notWithThisDelimiter) {
            return false;
        }
    }

    /** Takes the next row for one of units if it names a unit of rate, or holds nothing that could be data. */
    private Header withUnitsBelow(Source source) {
        Row next;
        try {
            next = body.preview().next();
        } catch (BadInputException leftForTheReader) {
            return this;
        }
        if (next == null || next.cells().stream().anyMatch(cell -> cell.matches("[+-]?\\d.*"))) {
            return this;
        }
        List<Column> rates =
                positions.keySet().stream().filter(Column::holdsRates).toList();
        if (rates.stream().noneMatch(column -> Units.isRate(next.cell(position(column))))
                && !positions.values().stream().map(next::cell).allMatch(Units::isOther)) {
            return this;
        }
        unitsLine = next.line();
        for (Column column : rates) {
            String unit = Units.of(next.cell(position(column)));
            if (!unit.isEmpty()) {
                int below = source.valueAt(next.line(), () -> Numbers.unitExponent(unit));
                if (hasUnit(column) && source.valueAt(line(), () -> exponent(column)) != below) {
                    throw source.error(next.line(), "the unit " + unit + " is not the one in the heading above it");
                }
                units.put(column, unit);
            }
        }
        return this;
    }

    private static String key(String heading) {
        StringBuilder key = new StringBuilder();
        heading.toLowerCase(Locale.ROOT)
                .chars()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** Words that a title could have, such as {@code Router and interface list}. */
    boolean couldBeProse() {
        return body.delimiter() == ' ' && positions.size() < row.width();
    }

    Set<String> names() {
        return positions.keySet().stream().map(Column::name).collect(Collectors.toSet());
    }

    boolean has(Column column) {
        return positions.containsKey(column);
    }

    int position(Column column) {
        return positions.getOrDefault(column, ABSENT);
    }

    int line() {
        return row.line();
    }

    boolean hasUnit(Column column) {
        return !units.getOrDefault(column, "").isEmpty();
    }

    /** The power of ten of the unit in a heading such as {@code Capacity (Gbps)}. */
    int exponent(Column column) {
        return Numbers.unitExponent(units.getOrDefault(column, ""));
    }

    /** The rows below the header, from the first. */
    Rows body() {
        return body.copy();
    }

    /** Whether the row holds data, and not units, or the header again as in joined files. Refuses a row that is too wide. */
    boolean admits(Row data) {
        if (data.width() > row.cells().size()) {
            throw new BadInputException("the row has " + data.width() + " cells, but the header has "
                    + row.cells().size() + "; quote any cell that holds the delimiter");
        }
        return data.line() != unitsLine && !data.cells().equals(row.cells());
    }

    /** Refuses a heading that is used twice, and reports the columns that mean nothing here. */
    void reportUnused(Remarks remarks) {
        List<String> used =
                positions.values().stream().map(i -> key(row.cell(i))).toList();
        List<String> unused = new ArrayList<>();
        for (int i = 0; i < row.width(); i++) {
            if (!positions.containsValue(i) && !row.cell(i).isEmpty()) {
                if (used.contains(key(row.cell(i)))) {
                    throw new BadInputException("column " + Source.quote(row.cell(i)) + " appears twice");
                }
                unused.add(row.cell(i));
            }
        }
        unused.forEach(heading -> remarks.skip("unused columns", heading));
    }
}
