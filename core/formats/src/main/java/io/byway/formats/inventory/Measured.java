package io.byway.formats.inventory;

import io.byway.model.Counter;
import io.byway.model.Network;
import java.util.List;

/**
 * Counters that have found their interfaces.
 *
 * @param network as it was when they were taken: without the links that they say were down
 * @param unmatched the rows that could not be used, a sentence each
 * @param warnings the signs that the counters belong to another topology
 */
public record Measured(
        Network network, List<Counter> counters, List<String> notes, List<String> unmatched, List<String> warnings) {
    public Measured {
        counters = List.copyOf(counters);
        notes = List.copyOf(notes);
        unmatched = List.copyOf(unmatched);
        warnings = List.copyOf(warnings);
    }
}
