package io.byway.cli.output;

import io.byway.engine.Utilisation;
import io.byway.model.BitRates;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Columns of text that survive a paste into a ticket. Numbers align right. */
public final class TextTable {
    private static final String ABSENT = "-";
    /** An IPv4 address or prefix is not one. */
    private static final Pattern NUMBER = Pattern.compile("-|(?!\\d+\\.\\d+\\.\\d+\\.)[-+]?\\d[\\d,./]*(%| \\w?b/s)?");

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> header) {
        rows.add(header);
    }

    public TextTable(String... header) {
        this(List.of(header));
    }

    public void add(List<String> cells) {
        rows.add(cells);
    }

    public void add(String... cells) {
        add(List.of(cells));
    }

    /** After an empty line and a title. */
    public void printSection(String title, PrintWriter out) {
        out.println();
        out.println(title);
        print(out);
    }

    /** Leaves out the columns in which no row has a value. */
    public void print(PrintWriter out) {
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int i = 0; i < rows.get(0).size(); i++) {
            int column = i;
            List<String> cells = rows.stream().map(row -> row.get(column)).toList();
            List<String> body = cells.subList(1, cells.size());
            if (!body.isEmpty() && body.stream().allMatch(ABSENT::equals)) {
                continue;
            }
            int width = cells.stream().mapToInt(String::length).max().orElse(0);
            boolean right = column > 0
                    && body.stream().allMatch(cell -> NUMBER.matcher(cell).matches());
            for (int row = 0; row < cells.size(); row++) {
                String padding = " ".repeat(width - cells.get(row).length());
                lines.get(row)
                        .append(right ? padding + cells.get(row) : cells.get(row) + padding)
                        .append("  ");
            }
        }
        lines.forEach(line -> out.println(line.toString().stripTrailing()));
    }

    public static String text(@Nullable Object value) {
        return value == null ? ABSENT : value.toString();
    }

    public static String count(@Nullable Number value) {
        return value == null ? ABSENT : String.format(Locale.ROOT, "%,d", Math.round(value.doubleValue()));
    }

    public static String decimal(@Nullable Double value, int places) {
        return value == null ? ABSENT : String.format(Locale.ROOT, "%." + places + "f", value);
    }

    public static String mlu(@Nullable Double utilisation) {
        return utilisation == null ? ABSENT : Utilisation.format(utilisation);
    }

    /** Rounded down, so that only full protection reads as 100%. */
    public static String percent(@Nullable Double share) {
        return share == null ? ABSENT : decimal(Math.floor(share * 1000 + 1e-9) / 10, 1) + "%";
    }

    public static String rate(double bitsPerSecond) {
        return bitsPerSecond == 0 ? "0" : BitRates.format(bitsPerSecond);
    }
}
