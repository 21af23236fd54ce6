package io.byway.formats.sndlib;

import io.byway.formats.source.Source;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** SNDlib's native syntax: sections in brackets, with an entry on each line. */
final class NativeSyntax {
    private static final Pattern OTHER_TYPE = Pattern.compile("\\?SNDlib.{0,40}type: (model|solution)");
    private static final Pattern TOKEN = Pattern.compile("[()=]|[^\\s\\h()=]+");
    private static final List<String> SECTIONS = List.of("META", "NODES", "LINKS", "DEMANDS", "ADMISSIBLE_PATHS");

    private final Source source;
    private final Instance instance;
    private String section = "";
    private int depth;

    private NativeSyntax(Source source) {
        this.source = source;
        instance = new Instance(source);
    }

    static Instance read(Source source) {
        Matcher type = OTHER_TYPE.matcher(source.head());
        if (type.find()) {
            throw source.error(
                    "this is an SNDlib " + type.group(1) + " file; give the network file that belongs to it");
        }
        NativeSyntax syntax = new NativeSyntax(source);
        int number = 0;
        for (String line : source.lines()) {
            number++;
            List<String> words = TOKEN.matcher(line)
                    .results()
                    .map(MatchResult::group)
                    .takeWhile(word -> !word.startsWith("#") && !word.equals("?SNDlib"))
                    .toList();
            if (!words.isEmpty()) {
                syntax.line(number, words);
            }
        }
        if (syntax.depth > 0) {
            throw source.error(number, "the file is cut short within " + Source.quote(syntax.section));
        }
        return syntax.instance;
    }

    private void line(int line, List<String> words) {
        if (depth == 1 && section.equals("META") && !words.equals(List.of(")"))) {
            // Free text, whose brackets need not match.
            if (words.size() > 2 && words.get(0).equals("unit")) {
                instance.unit = String.join(" ", words.subList(2, words.size()));
            }
            return;
        }
        int before = depth;
        depth += Collections.frequency(words, "(") - Collections.frequency(words, ")");
        if (before == 0) {
            boolean opens = words.size() >= 2 && words.get(1).equals("(") && words.size() == 3 - depth;
            boolean empty = words.size() == 1 && SECTIONS.contains(words.get(0));
            expect(opens || empty, line, words, "a section such as NODES (");
            section = words.get(0);
        } else if (!words.equals(List.of(")"))) {
            expect(depth > 0, line, words, "the section's closing bracket on a line of its own");
            entry(line, words);
        }
    }

    private void entry(int line, List<String> words) {
        boolean pair =
                words.size() >= 5 && words.get(1).equals("(") && words.get(4).equals(")");
        switch (section) {
            case "NODES" -> {
                boolean unplaced =
                        words.size() == 1 || words.subList(1, words.size()).equals(List.of("(", ")"));
                expect(pair || unplaced, line, words, "id ( longitude latitude )");
                instance.nodes.add(
                        new Instance.Node(line, words.get(0), pair ? words.get(2) : "", pair ? words.get(3) : ""));
            }
            case "LINKS" -> {
                expect(
                        pair && words.size() >= 9,
                        line,
                        words,
                        "id ( source target ) capacity cost routing-cost setup-cost");
                instance.edges.add(
                        new Instance.Edge(line, words.get(0), words.get(2), words.get(3), words.get(5), words.get(7)));
            }
            case "DEMANDS" -> {
                expect(pair && words.size() == 8, line, words, "id ( source target ) routing-unit value max-length");
                instance.flows.add(new Instance.Flow(line, words.get(2), words.get(3), words.get(5), words.get(6)));
            }
            default -> {} // admissible paths say nothing about the topology
        }
    }

    private void expect(boolean holds, int line, List<String> words, String what) {
        if (!holds) {
            throw source.error(line, "expected " + what + ", but found " + Source.quote(String.join(" ", words)));
        }
    }
}
