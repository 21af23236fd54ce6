package io.byway.formats.json;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * A JSON value that knows its place, so that a wrong type can be reported by name and line.
 *
 * @param name its key, or its array's
 * @param literal the text of a scalar
 */
public record Json(String name, int line, Kind kind, String literal, Map<String, Json> fields, List<Json> items) {
    public enum Kind {
        OBJECT,
        ARRAY,
        STRING,
        NUMBER,
        BOOLEAN,
        NULL
    }

    /** The field, unless it is absent or null. */
    public Optional<Json> find(String key) {
        expect(kind == Kind.OBJECT, "an object");
        return Optional.ofNullable(fields.get(key)).filter(value -> value.kind != Kind.NULL);
    }

    public Json get(String key) {
        return find(key).orElseThrow(() -> new BadInputException("'" + key + "' is missing"));
    }

    public void allowOnly(Set<String> keys) {
        expect(kind == Kind.OBJECT, "an object");
        for (String key : fields.keySet()) {
            if (!keys.contains(key)) {
                throw unknownField(key, keys);
            }
        }
    }

    static BadInputException unknownField(String key, Set<String> known) {
        return new BadInputException(
                "unknown field " + Source.quote(key) + "; the fields are " + String.join(", ", new TreeSet<>(known)));
    }

    public List<Json> array() {
        expect(kind == Kind.ARRAY, "an array");
        return items;
    }

    /** The items of the array under a key; none if it is absent. */
    public <T> List<T> list(String key, Function<Json, T> item) {
        return find(key).map(Json::array).orElse(List.of()).stream().map(item).toList();
    }

    /** A string, or a number as written: ids are often numbers. */
    public String text() {
        expect(kind == Kind.STRING || kind == Kind.NUMBER, "a string");
        return literal;
    }

    public int whole() {
        return Numbers.whole(name, numeral());
    }

    public double number() {
        return Numbers.decimal(name, numeral()).doubleValue();
    }

    /** Bits per second, from a number or from text such as {@code "10G"}. */
    public double rate() {
        return kind == Kind.NUMBER ? Double.parseDouble(literal) : Numbers.rate(name, numeral(), 0);
    }

    public boolean flag(String key, boolean otherwise) {
        return find(key).map(Json::bool).orElse(otherwise);
    }

    public boolean bool() {
        expect(kind == Kind.BOOLEAN, "true or false");
        return literal.equals("true");
    }

    private String numeral() {
        expect(kind == Kind.NUMBER || kind == Kind.STRING, "a number");
        return literal;
    }

    private void expect(boolean holds, String what) {
        if (!holds) {
            throw new BadInputException((name.isEmpty() ? "the value" : Source.quote(name)) + ": expected " + what);
        }
    }
}
