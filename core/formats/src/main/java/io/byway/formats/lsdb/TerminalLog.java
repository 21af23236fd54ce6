package io.byway.formats.lsdb;

import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A router's output as it looked on the screen: without colours, erased characters, pager prompts or empty lines. */
public final class TerminalLog {
    /** A line with single spaces between its words and none around them. */
    public record Line(int number, int indent, String text) {}

    /** No router prints a line this long that matters here, and patterns stay quick on short ones. */
    private static final int MAX_LINE = 500;

    private static final int TAB = 8;
    private static final Pattern ESCAPE = Pattern.compile("\\e(?:\\[[0-9;?]{0,20}[A-Za-z]|[=>])");
    private static final Pattern PAGER = Pattern.compile(
            "(?i) ?<?-{2,4} ?\\(?more(?: ?\\(?\\d{1,3}%)?\\)? ?-{2,4}>? ?|Press any key to continue \\(Q to quit\\)");
    private static final Pattern PROMPT = Pattern.compile("[\\w*\\[][\\w@:/.()\\[\\]~-]*[#>](?: ?[a-z/].*)?");

    private TerminalLog() {}

    public static List<Line> lines(Source source) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        boolean waiting = false;
        for (String raw : source.lines()) {
            String shown =
                    erase(raw.indexOf('\033') < 0 ? raw : ESCAPE.matcher(raw).replaceAll(""));
            boolean paged = (shown.contains("--") || shown.contains("Press"))
                    && PAGER.matcher(shown).find();
            Line line = tidy(++number, paged ? PAGER.matcher(shown).replaceAll("") : shown);
            waiting = line.text().isEmpty() && (waiting || paged);
            if (!line.text().isEmpty() && line.text().length() <= MAX_LINE) {
                lines.add(line);
            }
        }
        if (waiting) {
            source.remarks().gap("the output stops at a pager's prompt; turn paging off (terminal length 0)");
        }
        return lines;
    }

    public static boolean isPrompt(String text) {
        return text.length() <= MAX_LINE && PROMPT.matcher(text).matches();
    }

    /** Whether the file stops within this line, so that a number on it may have lost digits. */
    public static boolean stopsWithin(Source source, Line line) {
        return !source.text().endsWith("\n") && source.text().lines().count() == line.number();
    }

    public static String cutWithin(Line line) {
        return "the dump seems to stop within line " + line.number() + "; if it is whole, end it with a line break";
    }

    private static String erase(String raw) {
        StringBuilder shown = new StringBuilder(raw.length());
        for (int i = 0; i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c == '\b') {
                shown.setLength(Math.max(0, shown.length() - 1));
            } else if (c == '\t' || !Character.isISOControl(c)) {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    private static Line tidy(int number, String shown) {
        StringBuilder text = new StringBuilder(shown.length());
        int indent = 0;
        boolean gap = false;
        for (int i = 0; i < shown.length(); i++) {
            char c = shown.charAt(i);
            if (c != '\t' && !Character.isSpaceChar(c)) {
                text.append(gap ? " " : "").append(c);
                gap = false;
            } else if (text.isEmpty()) {
                indent += c == '\t' ? TAB : 1;
            } else {
                gap = true;
            }
        }
        return new Line(number, indent, text.toString());
    }
}
