package io.byway.formats.table;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A kind of table that may have any of its columns.
 *
 * @param enough whether the names of the columns found make a row this table's header
 */
public record NamedColumns(List<Column> columns, Predicate<Set<String>> enough) {
    private static final Pattern NOTHING = Pattern.compile("(?i)\\h*(?:-|n/a|null|unknown)?\\h*");

    public boolean recognises(Source source) {
        return header(source).isPresent();
    }

    /**
     * Makes a value of each row, from its line and its cells by column name. Empty cells and totals are left out, and
     * rates are in bits per second. The table must have been {@linkplain #recognises recognised}.
     */
    public <T> List<T> read(Source source, BiFunction<Integer, Map<String, String>, T> reader) {
        Header header = header(source).orElseThrow();
        source.at(header.line(), () -> header.reportUnused(source.remarks()));
        Notation notation = new Notation(header.body().delimiter(), source.remarks());
        Map<Column, Integer> exponents = new LinkedHashMap<>();
        for (Column rates :
                columns.stream().filter(Column::holdsRates).filter(header::has).toList()) {
            header.body().preview().forEach(row -> notation.observe(row.cell(header.position(rates))));
            exponents.put(rates, source.valueAt(header.line(), () -> exponent(source, header, rates)));
        }
        List<T> values = new ArrayList<>();
        header.body().forEach(row -> {
            if (!header.admits(row)) {
                return;
            }
            if (isTotal(row, header)) {
                source.remarks().skip(Totals.SKIPPED, "line " + row.line());
                return;
            }
            Map<String, String> cells = new LinkedHashMap<>();
            for (Column column : columns) {
                String cell = row.cell(header.position(column)).strip();
                Integer exponent = exponents.get(column);
                if (!NOTHING.matcher(cell).matches()) {
                    cells.put(
                            column.name(),
                            exponent == null
                                    ? cell
                                    : Numbers.plain(Numbers.rate(column.name(), notation.standard(cell), exponent)));
                }
            }
            if (!cells.isEmpty()) {
                values.add(reader.apply(row.line(), cells));
            }
        });
        return values;
    }

    private Optional<Header> header(Source source) {
        return Header.find(source, columns, header -> !header.couldBeProse() && enough.test(header.names()));
    }

    /** A title may name the unit of measured rates. Above capacities, it more likely boasts of a 100 Gbps backbone. */
    private static int exponent(Source source, Header header, Column column) {
        return header.hasUnit(column) || !column.name().equals("rate")
                ? header.exponent(column)
                : Title.exponent(source, header.line(), "");
    }

    /** Beside its label, a total has only numbers. */
    private boolean isTotal(Row row, Header header) {
        List<String> words = columns.stream()
                .filter(column -> !column.holdsRates())
                .map(column -> row.cell(header.position(column)))
                .filter(cell -> !NOTHING.matcher(cell).matches() && !Numbers.isDecimal(cell))
                .toList();
        return words.stream().allMatch(Totals::isLabel) && row.cells().stream().anyMatch(Totals::isLabel);
    }
}
