package io.byway.formats.inventory;

import io.byway.formats.Skipped;
import io.byway.formats.json.Json;
import io.byway.formats.json.JsonInput;
import io.byway.formats.json.JsonObject;
import io.byway.formats.sheet.Sheets;
import io.byway.formats.source.Source;
import io.byway.formats.table.Column;
import io.byway.formats.table.NamedColumns;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads rows from tables, or from the JSON in which the services keep and show them: {@code {"rows": [{"place":
 * "inventory.csv:2", "router": "ams", …}]}}.
 *
 * @param needed tells the user which columns make a header
 */
record RowFile(NamedColumns table, String needed) {
    private static final String PLACE = "place";

    <T> List<T> read(
            String name, byte[] content, Consumer<String> notes, BiFunction<String, Map<String, String>, T> reader) {
        List<Source> sources = Sheets.all(name, content, sheet -> !isJson(sheet) && table.recognises(sheet));
        List<T> rows = new ArrayList<>();
        for (Source source : sources) {
            if (isJson(source)) {
                rows.addAll(source.whole(() -> readJson(source, reader)));
            } else if (table.recognises(source)) {
                rows.addAll(table.read(source, (line, cells) -> reader.apply(source.name() + ":" + line, cells)));
            } else {
                throw source.error("found no header row; " + needed);
            }
        }
        Source first = sources.get(0);
        if (rows.isEmpty()) {
            throw first.error("there are no rows");
        }
        first.remarks().notes().forEach(notes);
        Skipped.of(first.remarks()).forEach(skipped -> notes.accept(skipped.message()));
        return List.copyOf(rows);
    }

    static JsonObject json(String place, Map<String, String> cells) {
        JsonObject json = new JsonObject().with(PLACE, place);
        cells.forEach(json::with);
        return json;
    }

    static String json(Stream<JsonObject> rows) {
        return rows.map(JsonObject::toString).collect(Collectors.joining(",\n  ", "{\"rows\": [\n  ", "\n]}\n"));
    }

    private static boolean isJson(Source source) {
        return source.head().startsWith("{");
    }

    /** Other fields pass, so that a service's reply can be sent back to it. */
    private <T> List<T> readJson(Source source, BiFunction<String, Map<String, String>, T> reader) {
        Set<String> fields = new HashSet<>(Set.of(PLACE));
        table.columns().forEach(column -> fields.add(column.name()));
        List<T> rows = new ArrayList<>();
        JsonInput input = new JsonInput(source);
        input.eachField(key -> {
            if (key.equals("rows")) {
                input.eachItem(key, row -> {
                    row.allowOnly(fields);
                    String place = row.find(PLACE).map(Json::text).orElse(source.name() + ":" + row.line());
                    rows.add(reader.apply(place, cells(row)));
                });
            } else {
                input.skip();
            }
        });
        input.end();
        return rows;
    }

    private Map<String, String> cells(Json row) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            row.find(column.name())
                    .map(Json::text)
                    .filter(text -> !text.isBlank())
                    .ifPresent(text -> cells.put(column.name(), text));
        }
        return cells;
    }
}
