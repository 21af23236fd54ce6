package io.byway.formats.inventory;

import io.byway.formats.source.Source;
import io.byway.model.BitRates;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rows about one router, interface or link. For each column, the most specific rows that fill it decide.
 *
 * @param disagreements is told of rows that are equally specific and differ
 */
record Claims(String subject, List<InventoryRow> rows, Consumer<String> disagreements) {
    private static final int ROWS_NAMED = 4;

    /** The value, or none if rows disagree. */
    <T> Optional<T> agreed(String column, Function<InventoryRow, @Nullable T> value) {
        List<T> values = values(column, value, "neither is used");
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** The value; if rows disagree, whatever promises less. */
    <T> Optional<T> worst(String column, Function<InventoryRow, @Nullable T> value, BinaryOperator<T> worse) {
        return values(column, value, "the worse is used").stream().reduce(worse);
    }

    private <T> List<T> values(String column, Function<InventoryRow, @Nullable T> value, String outcome) {
        List<InventoryRow> filled =
                rows.stream().filter(row -> value.apply(row) != null).toList();
        int most = filled.stream()
                .map(InventoryRow::specificity)
                .max(Comparator.naturalOrder())
                .orElse(0);
        List<InventoryRow> deciding =
                filled.stream().filter(row -> row.specificity() == most).toList();
        List<T> values = deciding.stream().<T>map(value).distinct().toList();
        if (values.size() > 1) {
            String sides = values.stream()
                    .limit(ROWS_NAMED)
                    .flatMap(each -> deciding.stream()
                            .filter(row -> each.equals(value.apply(row)))
                            .limit(1))
                    .map(row -> row.place() + " (" + shown(row, column) + ")")
                    .collect(Collectors.joining(" and "));
            disagreements.accept(sides + " disagree on the " + column + " of " + subject + "; " + outcome);
        }
        return values;
    }

    private static String shown(InventoryRow row, String column) {
        if (column.equals("capacity") && row.capacity() != null) {
            return BitRates.format(row.capacity());
        }
        return Source.quote(row.cells().getOrDefault(column, String.valueOf(row.position())));
    }
}
