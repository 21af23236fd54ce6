package io.byway.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the operator's own data left uncertain. Every network that is made from this one keeps it.
 *
 * @param estimate null unless the demands come from counters
 * @param unmatched the rows of the inventory that could not be applied, a sentence each
 */
public record Caveats(@Nullable Estimate estimate, List<String> unmatched) {
    public static final Caveats NONE = new Caveats(null, List.of());

    public Caveats {
        unmatched = List.copyOf(unmatched);
        unmatched.forEach(row -> Checks.line("an unmatched row", row));
    }

    public Caveats withEstimate(@Nullable Estimate estimate) {
        return new Caveats(estimate, unmatched);
    }

    public Caveats withUnmatched(List<String> unmatched) {
        return new Caveats(estimate, unmatched);
    }

    /** The sentences that anything computed from the network should repeat. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (estimate != null) {
            notes.add(estimate.summary());
            notes.addAll(estimate.warnings());
        }
        if (!unmatched.isEmpty()) {
            notes.add("part of the inventory was not applied: " + unmatched.get(0)
                    + (unmatched.size() > 1 ? "; and " + (unmatched.size() - 1) + " more" : ""));
        }
        return notes;
    }
}
