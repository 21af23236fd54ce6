package io.byway.formats.lsdb;

import io.byway.formats.json.Json;
import io.byway.formats.json.JsonInput;
import io.byway.formats.source.Source;
import java.util.regex.Pattern;

/** A JSON document within a terminal log. It is parsed only on demand, since it may be another command's, or cut short. */
public final class JsonBlock {
    private static final Pattern START = Pattern.compile("\\s*+(?:\\{\\s*+(?:[\"}]|$)|\\[\\s*+(?:\\{|$))");

    private final Source source;
    private final int firstLine;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    JsonBlock(Source source, int firstLine) {
        this.source = source;
        this.firstLine = firstLine;
    }

    static boolean startsIn(String line) {
        return START.matcher(line).lookingAt();
    }

    /** Takes the line up to the end of the document, and returns the rest. */
    String take(String line) {
        boolean quoted = false;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (quoted && c == '\\') {
                i++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '{' || c == '[')) {
                depth++;
            } else if (!quoted && (c == '}' || c == ']') && --depth == 0) {
                text.append(line, 0, i + 1);
                return line.substring(i + 1);
            }
        }
        text.append(line).append('\n');
        return "";
    }

    boolean isOpen() {
        return depth > 0;
    }

    public int firstLine() {
        return firstLine;
    }

    public boolean mentions(String piece) {
        return text.indexOf(piece) >= 0;
    }

    /** With the line numbers of the log. */
    public Json parse() {
        return JsonInput.document(new Source(source.name(), "\n".repeat(firstLine - 1) + text, source.remarks()));
    }
}
