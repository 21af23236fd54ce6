package io.byway.formats.routes;

import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import io.byway.model.Prefix;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one kind of output, a line at a time. */
abstract class RouteReader {
    static final String ADDRESS =
            "(\\d+\\.\\d+\\.\\d+\\.\\d+|\\p{XDigit}*:[\\p{XDigit}:.]*:[\\p{XDigit}.]*|\\p{XDigit}*::\\p{XDigit}*)";
    static final String PREFIX = "([\\p{XDigit}:.]+/\\d+)";

    final RouteSink sink;
    private @Nullable RouteDraft open;

    RouteReader(RouteSink sink) {
        this.sink = sink;
    }

    /** Whether the line is part of this kind of output. */
    abstract boolean take(String line);

    /** Tells the reader that took the last lines that no empty line follows them. */
    void stopsAbruptly() {}

    /** Ends the route that is being read. */
    void finish() {
        if (open != null) {
            sink.add(open);
        }
        open = null;
    }

    RouteDraft start(String prefix, boolean showsBackups) {
        finish();
        open = new RouteDraft(Prefix.parse(prefix), showsBackups);
        return open;
    }

    /** Passes over the lines of a route that is not the IGP's. */
    void discard() {
        open = null;
    }

    @Nullable
    RouteDraft open() {
        return open;
    }

    /** Null unless the pattern matches the start of the line. */
    static @Nullable Matcher at(Pattern pattern, String line) {
        Matcher matcher = pattern.matcher(line);
        return matcher.lookingAt() ? matcher : null;
    }

    /** Labels by their numbers or names, in the order given. Implicit null is no label. */
    static List<Integer> labels(String... words) {
        List<Integer> labels = new ArrayList<>();
        for (String word : words) {
            String name = word.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
            int label = switch (name) {
                case "", "implicitnull", "impnull", "implnull", "none", "nolabel", "pop" -> 3;
                case "explicitnull", "expnull", "expnullv4", "ipv4explicitnull" -> 0;
                case "expnullv6", "ipv6explicitnull" -> 2;
                default -> {
                    if (!name.matches("\\d{1,7}") || Integer.parseInt(name) >= 1 << 20) {
                        throw new BadInputException(Source.quote(word) + " is not an MPLS label");
                    }
                    yield Integer.parseInt(name);
                }
            };
            if (label != 3) {
                labels.add(label);
            }
        }
        return labels;
    }
}
