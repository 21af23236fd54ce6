package io.byway.formats.roundtrip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One dialect's templates, from a file in which {@code @name} starts each and {@code $name} is a blank to fill in. */
record Layout(String name, Map<String, String> templates) {
    private static final Path FOLDER = Path.of("src/test/resources/layouts");
    private static final Pattern BLANK = Pattern.compile("\\$([a-z][a-zA-Z0-9]*)\n?");

    static List<Layout> of(String protocol) throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(file -> file.getFileName().toString().startsWith(protocol))
                    .sorted()
                    .map(Layout::read)
                    .toList();
        }
    }

    boolean has(String template) {
        return templates.containsKey(template);
    }

    /** Empty if the dialect has no such template. A blank on a line of its own is filled with whole lines. */
    String fill(String template, Map<String, Object> values) {
        String text = templates.getOrDefault(template, "");
        return BLANK.matcher(text).replaceAll(blank -> {
            Object value = values.get(blank.group(1));
            if (value == null) {
                throw new IllegalArgumentException(name + " has no value for " + blank.group());
            }
            boolean ownLine = blank.start() == 0 || text.charAt(blank.start() - 1) == '\n';
            boolean lines =
                    ownLine && (value.toString().isEmpty() || value.toString().endsWith("\n"));
            return Matcher.quoteReplacement(value + (blank.group().endsWith("\n") && !lines ? "\n" : ""));
        });
    }

    String join(Stream<String> items) {
        return String.join(
                name.endsWith("json") ? "," : "",
                items.filter(item -> !item.isEmpty()).toList());
    }

    @Override
    public String toString() {
        return name;
    }

    private static Layout read(Path file) {
        try {
            Map<String, String> templates = new HashMap<>();
            for (String section : Files.readString(file).split("(?m)^@", -1)) {
                String[] parts = section.split("\n", 2);
                templates.put(parts[0], parts.length > 1 ? parts[1] : "");
            }
            return new Layout(file.getFileName().toString().replace(".txt", ""), templates);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
