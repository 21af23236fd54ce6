package io.byway.formats.lsdb;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Patterns for the start of a line, in any case, each with what to do about it. The first that matches is taken. */
public final class Rules {
    private record Rule(Matcher matcher, Consumer<Matcher> action) {}

    /** Patterns are constants in the code, and a watcher reads every few seconds. */
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private static final Pattern STRAY = Pattern.compile("[^ -~]+");

    private final List<Rule> rules = new ArrayList<>();

    public Rules on(String pattern, Consumer<Matcher> action) {
        rules.add(new Rule(
                COMPILED.computeIfAbsent(pattern, key -> Pattern.compile(key, Pattern.CASE_INSENSITIVE))
                        .matcher(""),
                action));
        return this;
    }

    /** Returns whether a rule matched. */
    public boolean apply(String line) {
        for (Rule rule : rules) {
            if (rule.matcher().reset(line).lookingAt()) {
                rule.action().accept(rule.matcher());
                return true;
            }
        }
        return false;
    }

    /** Whether the line's rule would have read one more digit or, if it has none, the line begins what a rule reads. */
    public boolean mayBeCut(String line) {
        boolean begun = false;
        for (Rule rule : rules) {
            Matcher matcher = rule.matcher();
            if (matcher.reset(line).lookingAt()) {
                return matcher.reset(line + "0").lookingAt() && matcher.end() > line.length();
            }
            begun |= matcher.hitEnd();
        }
        return begun;
    }

    /** Whether a rule would have read further in the line, but for a character outside ASCII. */
    public boolean isGarbled(String line) {
        if (line.chars().allMatch(c -> c <= '~')) {
            return false;
        }
        Matcher stray = STRAY.matcher(line);
        int read = reach(line);
        int first = stray.find() ? stray.start() : 0;
        return read <= first
                && Stream.of("", "0", " ")
                        .anyMatch(guess -> reach(stray.replaceAll(guess)) > Math.max(read, first - 1));
    }

    private int reach(String line) {
        for (Rule rule : rules) {
            if (rule.matcher().reset(line).lookingAt()) {
                return rule.matcher().end();
            }
        }
        return -1;
    }
}
