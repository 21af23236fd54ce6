package io.byway.formats.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a reader has to tell the user, beside the network. */
public final class Remarks {
    private static final int EXAMPLES = 5;

    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> unseen = new LinkedHashSet<>();
    private final Set<String> gaps = new LinkedHashSet<>();
    private final Map<String, List<String>> skipped = new LinkedHashMap<>();
    private List<String> areas = List.of();
    private @Nullable String area;

    /** A rule that was applied, or a choice that was made. */
    public void note(String note) {
        notes.add(printable(note));
    }

    /** A note on a part of the routing domain that the file shows only through summaries, or not at all. */
    public void unseen(String note) {
        note(note);
        unseen.add(printable(note));
    }

    /** Something in the file that is not in the network. */
    public void skip(String reason, String item) {
        skipped.computeIfAbsent(reason, key -> new ArrayList<>()).add(printable(item));
    }

    /** A sign that the file is only a part of what its source holds. */
    public void gap(String sign) {
        gaps.add(printable(sign));
    }

    public void chose(String area, List<String> areas) {
        this.area = area;
        this.areas = areas;
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> unseen() {
        return List.copyOf(unseen);
    }

    public List<String> gaps() {
        return List.copyOf(gaps);
    }

    /** The skipped items by reason. */
    public Map<String, List<String>> skipped() {
        return skipped;
    }

    public @Nullable String area() {
        return area;
    }

    public List<String> areas() {
        return areas;
    }

    /** The first few of a list that may be long. */
    public static String some(List<String> items) {
        String first = String.join(", ", items.subList(0, Math.min(EXAMPLES, items.size())));
        return items.size() > EXAMPLES ? first + " and " + (items.size() - EXAMPLES) + " more" : first;
    }

    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }
}
