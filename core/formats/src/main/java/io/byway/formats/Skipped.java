package io.byway.formats;

import io.byway.formats.source.Remarks;
import java.util.List;

/**
 * Things in a file that were left out for one reason.
 *
 * @param reason what they are, in the plural, such as {@code self-loops}
 */
public record Skipped(String reason, List<String> items) {
    public Skipped {
        items = List.copyOf(items);
    }

    public static List<Skipped> of(Remarks remarks) {
        return remarks.skipped().entrySet().stream()
                .map(entry -> new Skipped(entry.getKey(), entry.getValue()))
                .toList();
    }

    /** One line, with the count and the first few items. */
    public String message() {
        return "skipped " + reason + " (" + items.size() + "): " + Remarks.some(items);
    }
}
