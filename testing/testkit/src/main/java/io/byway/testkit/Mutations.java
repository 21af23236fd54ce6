package io.byway.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Seeded damage to a sample file, for fuzzing its reader. */
public final class Mutations {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*");
    private static final Pattern WORD = Pattern.compile("[\\w.]+|[^\\w\\s]");
    private static final List<String> PIECES = List.of(
            "",
            "0",
            "-1",
            "1e999",
            "1e-999",
            "99999999999999999999",
            "NaN",
            "null",
            "[]",
            "{}",
            "\"",
            "\"\"",
            "[",
            "]",
            "(",
            ")",
            "<",
            "&",
            "&#0;",
            "<!DOCTYPE a ",
            ",",
            ";",
            "\n",
            "\t",
            "#",
            "\0",
            "\b",
            "\033[",
            "1,5",
            "lan:",
            "ffffffff",
            "٣",
            "x".repeat(2000));

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Mutations() {}

    /** The text after one to three edits. */
    public static String mutate(String sample, Random random) {
        String text = sample;
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            text = edit(text, random);
        }
        return text;
    }

    /** The text with one piece repeated up to about this length, either as it is or with a number that counts up. */
    public static String enlarge(String text, int length, Random random) {
        if (text.isEmpty()) {
            return text;
        }
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(1 << random.nextInt(12)));
        if (random.nextInt(4) > 0) {
            from = text.lastIndexOf('\n', from - 1) + 1;
            to = text.indexOf('\n', to - 1) < 0 ? text.length() : text.indexOf('\n', to - 1) + 1;
        }
        String piece = text.substring(from, to);
        List<MatchResult> numbers = DIGITS.matcher(piece).results().toList();
        String counter = numbers.isEmpty() || random.nextInt(4) == 0
                ? ""
                : numbers.get(random.nextInt(numbers.size())).group();
        StringBuilder large = new StringBuilder(text.substring(0, to));
        for (int copy = 0; large.length() < length; copy++) {
            large.append(counter.isEmpty() ? piece : piece.replace(counter, Integer.toString(copy)));
        }
        return large + text.substring(to);
    }

    private static String edit(String text, Random random) {
        // Half of the edits touch only numbers, so as to get past the syntax.
        List<MatchResult> words =
                (random.nextBoolean() ? WORD : NUMBER).matcher(text).results().toList();
        if (words.isEmpty()) {
            return text;
        }
        MatchResult word = words.get(random.nextInt(words.size()));
        String before = text.substring(0, word.start());
        String after = text.substring(word.end());
        List<String> lines = new ArrayList<>(text.lines().toList());
        int line = random.nextInt(lines.size());
        switch (random.nextInt(7)) {
            case 0 -> lines.remove(line);
            case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
            case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
            case 3 -> lines = List.of(text.substring(0, random.nextInt(text.length())));
            case 4 ->
                lines = List.of(before + words.get(random.nextInt(words.size())).group() + after);
            default -> lines = List.of(before + PIECES.get(random.nextInt(PIECES.size())) + after);
        }
        return String.join("\n", lines);
    }
}
