package io.byway.formats.table;

import io.byway.formats.source.Traffic;
import java.util.regex.Pattern;

/** Tells the rows and columns that sum up a sheet from those of a router that happens to be called Total. */
final class Totals {
    static final String SKIPPED = "totals";

    private static final Pattern LABEL = Pattern.compile(
            "(?iu)(?:.{1,80}\\h)?(?:(?:sub-?)?totals?|sum|summe|gesamt|totale|totaal|\u03a3)(?:[\\h:(_].{0,80})?");

    private Totals() {}

    static boolean isLabel(String cell) {
        return LABEL.matcher(cell).matches();
    }

    static boolean isLabel(String cell, Traffic traffic) {
        return !traffic.knows(cell) && isLabel(cell);
    }

    /** Whether a row of a list is labelled as a total, and lacks one of the two names that its data would have. */
    static boolean isRow(Row row, String first, String second) {
        if (isBlank(first) && isBlank(second)) {
            return row.cells().stream().anyMatch(Totals::isLabel);
        }
        return (isBlank(first) && isLabel(second)) || ((isBlank(second) || second.equals(first)) && isLabel(first));
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty() || cell.equals("-");
    }
}
