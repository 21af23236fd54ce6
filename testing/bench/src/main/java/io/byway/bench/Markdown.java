package io.byway.bench;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A Markdown table on standard output, printed row by row so that a long run shows its progress. */
public final class Markdown {
    public Markdown(List<String> header) {
        System.out.println();
        row(header);
        System.out.println("|---".repeat(header.size()) + "|");
    }

    public Markdown(String... header) {
        this(List.of(header));
    }

    /** Fractions get two decimals below 10, one below 100, and none above. */
    public void row(List<?> cells) {
        System.out.println(cells.stream()
                .map(cell -> cell instanceof Double value
                        ? number(value, value < 10 ? 2 : value < 100 ? 1 : 0)
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    public void row(Object... cells) {
        row(Arrays.asList(cells));
    }

    public static String number(double value, int places) {
        return String.format(Locale.ROOT, "%,." + places + "f", value);
    }

    public static String percent(double share) {
        return number(100 * share, 1) + "%";
    }
}
