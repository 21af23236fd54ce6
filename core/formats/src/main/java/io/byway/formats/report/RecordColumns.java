package io.byway.formats.report;

import io.byway.formats.CsvWriter;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as CSV with the same fields as their JSON, so that the two cannot drift apart. A row is several records
 * side by side. A nested record gives its own fields, and a list is one cell with spaces between its items.
 */
public final class RecordColumns {
    /** Which of the row's records, and the accessors that lead from it to the value. */
    private record Column(String name, int part, List<Method> path) {}

    private final CsvWriter out;
    private final List<Column> columns = new ArrayList<>();

    private RecordColumns(CsvWriter out) {
        this.out = out;
    }

    /** Writes the header for rows that hold one record of each type. */
    public static RecordColumns start(CsvWriter out, List<Class<? extends Record>> types) {
        return start(out, types, List.of());
    }

    /** The same, with the columns named {@code first} before any other, in that order. */
    public static RecordColumns start(CsvWriter out, List<Class<? extends Record>> types, List<String> first) {
        RecordColumns table = new RecordColumns(out);
        for (int part = 0; part < types.size(); part++) {
            table.addColumns(part, types.get(part), List.of());
        }
        table.columns.sort(Comparator.comparingInt(
                column -> first.contains(column.name()) ? first.indexOf(column.name()) : first.size()));
        out.row(table.columns.stream().map(Column::name).toList());
        return table;
    }

    /** The records in the order of their types. Null leaves a record's cells empty. */
    public void row(@Nullable Record... parts) {
        List<@Nullable Object> cells = new ArrayList<>();
        columns.forEach(column -> cells.add(cell(parts[column.part()], column.path())));
        out.row(cells);
    }

    private void addColumns(int part, Class<?> type, List<Method> outer) {
        for (RecordComponent component : type.getRecordComponents()) {
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            List<Method> path =
                    Stream.concat(outer.stream(), Stream.of(accessor)).toList();
            if (component.getType().isRecord()) {
                addColumns(part, component.getType(), path);
            } else {
                columns.add(new Column(component.getName(), part, path));
            }
        }
    }

    private static @Nullable Object cell(@Nullable Record part, List<Method> path) {
        Object value = part;
        for (Method accessor : path) {
            try {
                value = value == null ? null : accessor.invoke(value);
            } catch (ReflectiveOperationException fault) {
                throw new LinkageError(accessor + " cannot be read", fault);
            }
        }
        return value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining(" "))
                : value;
    }
}
