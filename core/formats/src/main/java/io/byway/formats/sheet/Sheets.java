package io.byway.formats.sheet;

import io.byway.formats.source.Source;
import java.util.List;
import java.util.function.Predicate;

/**
 * Opens a file that may hold several tables: the sheets of a workbook, or the tables and fenced blocks of a Markdown
 * page. Each becomes delimited text whose line numbers are those that the user sees.
 */
public final class Sheets {
    private Sheets() {}

    /** The first table that is wanted. Where none is, the whole text or the first sheet, for a reader to judge. */
    public static Source first(String name, byte[] content, Predicate<Source> wanted) {
        return open(name, content, wanted, 1).get(0);
    }

    /** Every table that is wanted, or else as {@link #first}. They share their remarks. */
    public static List<Source> all(String name, byte[] content, Predicate<Source> wanted) {
        return open(name, content, wanted, Integer.MAX_VALUE);
    }

    private static List<Source> open(String name, byte[] content, Predicate<Source> wanted, int most) {
        if (Workbook.recognises(content)) {
            List<Source> sheets = Workbook.sheets(name, content);
            List<Source> taken = sheets.stream().filter(wanted).limit(most).toList();
            return reportOthers(taken.isEmpty() ? sheets.subList(0, 1) : taken, sheets, "other sheets");
        }
        Source text = Source.decode(name, content);
        List<Source> blocks = Markdown.blocks(text);
        List<Source> taken = blocks.stream().filter(wanted).limit(most).toList();
        if (taken.isEmpty()) {
            return List.of(blocks.isEmpty() ? text : Markdown.withoutFences(text));
        }
        if (blocks.size() > taken.size()) {
            text.remarks().note("read " + taken.size() + " of the " + blocks.size() + " tables and blocks in the file");
        }
        return taken;
    }

    private static List<Source> reportOthers(List<Source> taken, List<Source> all, String reason) {
        all.stream()
                .filter(sheet -> !taken.contains(sheet))
                .forEach(sheet -> sheet.remarks().skip(reason, sheet.name()));
        return taken;
    }
}
