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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CSV's header row, found below any title and with whichever delimiter makes sense of it. */
final class Header {
    static final int ABSENT = -1;
    private static final int MAX_TITLE_LINES = 50;
    private static final int MAX_OFFSET = 1 << 16;
    private static final Pattern UNIT_HINT = Pattern.compile("(?i)bps|bit|b/s|[ _(\\[][kmgt]b?[)\\]]?$");
    private static final int MAX_HEADING = 80;
    private static final Pattern WITH_UNIT = Pattern.compile(
            "(.+?)[ _(\\[-]*?(?:in )?((?i:[kmgt]?(?:bps|bits?(?:/s)?|b/s))|(?<=[ _(\\[])[kKMGT][bB]?)[)\\]]?");

    private final Row row;
    private final Rows body;
    private final Map<Column, Integer> positions = new HashMap<>();
    private final Map<Column, String> units = new HashMap<>();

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
        String top = source.text().substring(0, Math.min(source.text().length(), MAX_OFFSET));
        Source head = new Source(source.name(), top, source.remarks());
        int start = 0;
        for (int line = 1; line <= MAX_TITLE_LINES; line++) {
            for (char delimiter : Rows.DELIMITERS.toCharArray()) {
                Rows rows = new Rows(head, delimiter, start, line);
                Optional<Header> found = rowAt(rows)
                        .filter(row -> row.width() >= required.size())
                        .map(row -> new Header(row, rows.in(source), columns))
                        .filter(header -> required.stream().allMatch(header::has))
                        .filter(header -> header.row.cells().stream().noneMatch(Numbers::isDecimal));
                if (found.isPresent()) {
                    return found;
                }
            }
            start = top.indexOf('\n', start) + 1;
            if (start == 0) {
                break;
            }
        }
        return Optional.empty();
    }

    private static Optional<Row> rowAt(Rows rows) {
        try {
            return Optional.of(rows.row());
        } catch (BadInputException notWithThisDelimiter) {
            return Optional.empty();
        }
    }

    private static String key(String heading) {
        StringBuilder key = new StringBuilder();
        heading.toLowerCase(Locale.ROOT)
                .chars()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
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

    /** Whether the row holds data, and not the header again as in joined files. Refuses a row that is too wide. */
    boolean admits(Row data) {
        if (data.width() > row.cells().size()) {
            throw new BadInputException("the row has " + data.width() + " cells, but the header has "
                    + row.cells().size() + "; quote any cell that holds the delimiter");
        }
        return !data.cells().equals(row.cells());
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
