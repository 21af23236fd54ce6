package io.byway.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.byway.formats.source.Numbers;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A JSON object being written on one line, so that files compare well line by line. */
public final class JsonObject {
    private final StringJoiner fields = new StringJoiner(", ", "{", "}");

    /** Adds a string, number, boolean, object or list of them. Null adds nothing. */
    public JsonObject with(String key, @Nullable Object value) {
        if (value != null) {
            fields.add('"' + key + "\": " + render(value));
        }
        return this;
    }

    /** Adds the flag only if it is set. */
    public JsonObject withFlag(String key, boolean set) {
        return with(key, set ? true : null);
    }

    /** Adds the list only if it has items. */
    public <T> JsonObject withList(String key, List<T> items, Function<T, Object> value) {
        return items.isEmpty() ? this : with(key, items.stream().map(value).toList());
    }

    /** One value of a kind that {@link #with} takes. */
    public static String render(Object value) {
        if (value instanceof String text) {
            return '"' + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
        }
        if (value instanceof List<?> items) {
            return items.stream().map(JsonObject::render).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    @Override
    public String toString() {
        return fields.toString();
    }
}
