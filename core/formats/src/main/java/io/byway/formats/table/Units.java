package io.byway.formats.table;

import java.util.regex.Pattern;

/** A row of units under a header. */
final class Units {
    private static final Pattern RATE =
            Pattern.compile("(?i)[kmgt]?(?:bps|(?:b|bits?|bytes?)/s(?:ec)?|bits?)|[kmgt]b?");
    private static final Pattern OTHER = Pattern.compile(
            "(?i)|-+|[(\\[].*[)\\]]|units?|n/a|km|ms|%|\u00b0|deg(?:rees)?|text|string|name|id|int(?:eger)?|number|cost"
                    + "|metric|router|node");

    private Units() {}

    /** The unit of a cell such as {@code [Gbps]} or {@code in Mbit/s}; empty for a dash. */
    static String of(String cell) {
        return cell.replaceAll("^[(\\[]?(?:in )?|[)\\]]$", "").strip().replaceAll("^-+$", "");
    }

    static boolean isRate(String cell) {
        return cell.length() < 20 && RATE.matcher(of(cell)).matches();
    }

    /** Whether the cell could stand in a row of units, under a column that has none or one of another kind. */
    static boolean isOther(String cell) {
        return OTHER.matcher(cell).matches();
    }
}
