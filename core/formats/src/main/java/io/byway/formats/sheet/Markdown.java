package io.byway.formats.sheet;

import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the fenced blocks and the tables in text that was copied from a wiki, a ticket or a chat. */
final class Markdown {
    private static final Pattern FENCE = Pattern.compile("\\h{0,8}(?:`{3,20}|~{3,5})\\h?[\\w-]{0,20}\\h{0,40}");
    private static final Pattern RULE = Pattern.compile("(?=.*\\|)(?=.*-)[\\h|:-]++");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");
    private static final Pattern EMPHASIS = Pattern.compile("(\\*\\*|`)(.+)\\1");
    private static final int MAX_BLOCKS = 20;

    private Markdown() {}

    /** Each block with the prose above it, which may name the unit. None where the text is not Markdown. */
    static List<Source> blocks(Source page) {
        String head = page.head();
        if (!head.contains("```") && !head.contains("~~~") && !(head.contains("|") && head.contains("--"))) {
            return List.of();
        }
        List<String> lines = page.lines();
        List<Source> blocks = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < lines.size() && blocks.size() < MAX_BLOCKS; i++) {
            boolean fenced = isFence(lines.get(i));
            if (fenced || startsTable(lines, i)) {
                int end = i + 1;
                while (end < lines.size() && (fenced ? !isFence(lines.get(end)) : hasBar(lines.get(end)))) {
                    end++;
                }
                blocks.add(block(page, lines.subList(start, end), start));
                start = fenced ? end + 1 : end;
                i = start - 1;
            }
        }
        return blocks;
    }

    static Source withoutFences(Source page) {
        String text = page.lines().stream()
                .map(line -> isFence(line) ? "" : line)
                .collect(Collectors.joining("\n", "", page.text().endsWith("\n") ? "\n" : ""));
        return new Source(page.name(), text, page.remarks());
    }

    private static Source block(Source page, List<String> lines, int linesBefore) {
        StringBuilder text = new StringBuilder("\n".repeat(linesBefore));
        boolean table = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            table |= startsTable(lines, i);
            if (!isFence(line) && !RULE.matcher(line).matches()) {
                text.append(table ? Worksheet.line(cells(line)) : line);
            }
            text.append('\n');
        }
        return new Source(page.name(), text.toString(), page.remarks());
    }

    private static List<String> cells(String line) {
        String inner = line.strip();
        inner = inner.startsWith("|") ? inner.substring(1) : inner;
        inner = inner.endsWith("|") ? inner.substring(0, inner.length() - 1) : inner;
        List<String> cells = new ArrayList<>();
        for (String cell : BAR.split(inner, -1)) {
            String plain = cell.strip().replace("\\|", "|").replace("\\_", "_");
            cells.add(EMPHASIS.matcher(plain).matches() ? plain.replaceAll("^[*`]+|[*`]{1,2}$", "") : plain);
        }
        return cells;
    }

    private static boolean startsTable(List<String> lines, int line) {
        return line + 1 < lines.size()
                && hasBar(lines.get(line))
                && lines.get(line + 1).contains("--")
                && RULE.matcher(lines.get(line + 1)).matches();
    }

    private static boolean hasBar(String line) {
        return line.indexOf('|') >= 0;
    }

    private static boolean isFence(String line) {
        return FENCE.matcher(line).matches();
    }
}
