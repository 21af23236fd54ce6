package io.byway.formats.lsdb;

import io.byway.formats.source.Limits;
import io.byway.formats.source.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What routers printed in a session: lines of text, as they looked on the screen, and JSON documents. */
public final class TerminalLog {
    /** A line with single spaces between its words and none around them. */
    public record Line(int number, int indent, String text) {}

    public static final String AT_PAGER = "the output stops at a pager's prompt; turn paging off (terminal length 0)";

    /** No router prints a line this long that matters here, and patterns stay quick on short ones. */
    private static final int MAX_LINE = 500;

    private static final int MAX_DOCUMENTS = 5000;
    private static final int TAB = 8;
    private static final Pattern PROMPT =
            Pattern.compile("(?:[\\w*\\[][\\w@:/.()\\[\\]~-]*[#>]|<[\\w.-]+>|\\[[~*]?[\\w.-]+])(?: ?[a-z/].*)?");

    private final Source source;
    private final List<Line> lines = new ArrayList<>();
    private final List<JsonBlock> documents = new ArrayList<>();
    private @Nullable JsonBlock open;
    private final BitSet blank = new BitSet();
    private int length;
    private boolean atPager;

    public TerminalLog(Source source) {
        this.source = source;
        for (String raw : source.lines()) {
            length++;
            String shown = Screen.withoutControls(raw);
            boolean paged = Screen.hasPager(shown);
            shown = paged ? Screen.withoutPager(shown) : shown;
            atPager = shown.isBlank() && (atPager || paged);
            blank.set(length, shown.isBlank() && !paged);
            Line line = tidy(length, outsideJson(shown));
            if (!line.text().isEmpty() && line.text().length() <= MAX_LINE && !Screen.isSyslog(line.text())) {
                lines.add(line);
            }
        }
    }

    public Source source() {
        return source;
    }

    /** Those outside JSON documents, and not empty. */
    public List<Line> lines() {
        return lines;
    }

    public List<JsonBlock> documents() {
        return documents;
    }

    public boolean shows(Pattern pattern) {
        return find(pattern).isPresent();
    }

    /** The first text that the pattern finds in a line outside JSON documents. */
    public Optional<String> find(Pattern pattern) {
        return lines.stream()
                .map(line -> pattern.matcher(line.text()))
                .filter(Matcher::find)
                .map(Matcher::group)
                .findFirst();
    }

    public void reportPager() {
        if (atPager) {
            source.remarks().gap(AT_PAGER);
        }
    }

    public boolean stopsAtPager() {
        return atPager;
    }

    /** Whether an empty line follows this one, as one does a whole table in some outputs. */
    public boolean hasBlankAfter(Line line) {
        boolean stopsInIndent = !source.text().endsWith("\n") && blank.nextClearBit(line.number() + 1) > length;
        return blank.get(line.number() + 1) && !stopsInIndent;
    }

    public static boolean isPrompt(String text) {
        return text.length() <= MAX_LINE && PROMPT.matcher(text).matches();
    }

    /** Whether the file stops within this line, so that a number on it may have lost digits. */
    public boolean stopsWithin(Line line) {
        return line.number() == length && !source.text().endsWith("\n");
    }

    public static String cutWithin(Line line) {
        return "the dump seems to stop within line " + line.number() + "; if it is whole, end it with a line break";
    }

    public static String garbled(Line line) {
        return "line " + line.number() + " has a stray byte where it matters";
    }

    private String outsideJson(String line) {
        if (open != null && isPrompt(line.strip()) && !line.strip().matches("\\[\\w+]")) {
            open = null;
        }
        String rest = line;
        while (open != null || JsonBlock.startsIn(rest)) {
            JsonBlock document = open;
            if (document == null) {
                document = new JsonBlock(source, length);
                documents.add(document);
                source.at(length, () -> Limits.require(documents.size(), MAX_DOCUMENTS, "JSON documents"));
            }
            rest = document.take(rest);
            open = document.isOpen() ? document : null;
            if (rest.isEmpty()) {
                break;
            }
        }
        return rest;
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
