package io.byway.formats.inventory;

import io.byway.model.Network;
import java.util.List;

/**
 * A network with an inventory applied.
 *
 * @param summary how much of it the inventory covers, on one line
 * @param notes what is worth knowing but no fault, such as rows for links that are down
 */
public record Described(Network network, String summary, List<String> notes) {
    public Described {
        notes = List.copyOf(notes);
    }

    /** The rows that match nothing or several things, or that disagree: a sentence each, with file and line. */
    public List<String> unmatched() {
        return network.caveats().unmatched();
    }
}
