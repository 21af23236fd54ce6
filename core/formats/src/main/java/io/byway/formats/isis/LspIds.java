package io.byway.formats.isis;

import io.byway.formats.source.Numbers;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Starts LSPs and neighbour entries from their ids, for the JSON forms. */
final class LspIds {
    private static final Pattern LSP = Pattern.compile(Dialect.LSP_ID);
    private static final Pattern NODE = Pattern.compile("(" + Dialect.SYSTEM_ID + ")(?:\\.(\\p{XDigit}{2}))?");

    private LspIds() {}

    static Lsp lsp(String id) {
        Matcher parts = parts(LSP, id, "an LSP's id");
        return new Lsp(parts.group(1), Integer.parseInt(parts.group(2), 16), Integer.parseInt(parts.group(3), 16));
    }

    static Neighbour neighbour(String id, String topology, Neighbour.Style style, long metric) {
        Matcher parts = parts(NODE, id, "a neighbour's id");
        int pseudonode = parts.group(2) == null ? 0 : Integer.parseInt(parts.group(2), 16);
        return new Neighbour(
                parts.group(1), pseudonode, topology, style, Numbers.whole("metric", Long.toString(metric)));
    }

    private static Matcher parts(Pattern pattern, String id, String what) {
        Matcher parts = pattern.matcher(id);
        if (!parts.matches()) {
            throw new BadInputException(Source.quote(id) + " is not " + what);
        }
        return parts;
    }
}
