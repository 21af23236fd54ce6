package io.byway.formats.lsdb;

import io.byway.formats.json.Json;
import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A part of a router's JSON, reached by paths such as {@code links/link}. A path runs through arrays, and ignores the
 * module's name that RFC 7951 puts before some keys and values.
 */
public record JsonTree(Json json) {
    public int line() {
        return json.line();
    }

    /** Its key, or its array's. */
    public String name() {
        return local(json.name());
    }

    public List<JsonTree> all(String path) {
        Stream<JsonTree> nodes = Stream.of(this);
        for (String key : path.split("/", -1)) {
            nodes = nodes.flatMap(node -> node.json.fields().entrySet().stream()
                    .filter(field -> local(field.getKey()).equals(key))
                    .flatMap(field -> spread(field.getValue())));
        }
        return nodes.toList();
    }

    public boolean has(String path) {
        return !all(path).isEmpty();
    }

    /** The objects directly within it. */
    public List<JsonTree> children() {
        return (json.kind() == Json.Kind.ARRAY ? json.items() : json.fields().values())
                .stream()
                        .flatMap(JsonTree::spread)
                        .filter(child -> !child.json.fields().isEmpty())
                        .toList();
    }

    public String text() {
        return json.literal();
    }

    /** The value at the first of these paths that has one, or empty text. */
    public String text(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> all(path).stream())
                .filter(node -> node.json.kind() != Json.Kind.NULL)
                .map(JsonTree::text)
                .findFirst()
                .orElse("");
    }

    public boolean isSet(String path) {
        return text(path).equals("true");
    }

    /** Whether a list of flags holds this one. */
    public boolean lists(String path, String flag) {
        return all(path).stream().anyMatch(node -> local(node.text()).equals(flag));
    }

    public Optional<Long> number(String... paths) {
        String text = text(paths);
        if (!text.matches("\\d{0,10}")) {
            throw new BadInputException(paths[0] + " " + Source.quote(text) + " is not a whole number in range");
        }
        return text.isEmpty() ? Optional.empty() : Optional.of(Long.parseLong(text));
    }

    public int whole(int otherwise, String... paths) {
        return number(paths)
                .map(value -> Numbers.whole(paths[0], value.toString()))
                .orElse(otherwise);
    }

    public long required(String... paths) {
        return number(paths).orElseThrow(() -> new BadInputException("'" + paths[0] + "' is missing"));
    }

    /** Whether a SID sub-TLV of the IETF's models is of algorithm 0 and the default topology. */
    public boolean isShortestPathSid() {
        return local(text("algorithm")).matches("|0|prefix-sid-algorithm-shortest-path")
                && text("mt-id").matches("|0");
    }

    private static Stream<JsonTree> spread(Json value) {
        return value.kind() == Json.Kind.ARRAY
                ? value.items().stream().map(JsonTree::new)
                : Stream.of(new JsonTree(value));
    }

    private static String local(String name) {
        return name.substring(name.indexOf(':') + 1);
    }
}
