package io.byway.formats.inventory;

import io.byway.model.Interface;
import java.util.List;

/**
 * The interfaces that a row is about, or why there are none.
 *
 * @param found more than one only for a row about every router, or about both ends of a link
 */
record Match(Outcome outcome, List<Interface> found, String reason) {
    enum Outcome {
        FOUND,
        /** The row makes sense, but the network has no such link now. A link that is down is in no database. */
        ABSENT,
        /** It names a neighbour or an interface that the network does not have. */
        UNKNOWN,
        /** It fits several interfaces, or contradicts itself. */
        REFUSED
    }

    static Match of(List<Interface> found) {
        return new Match(Outcome.FOUND, found, "");
    }

    static Match none(Outcome outcome, String reason) {
        return new Match(outcome, List.of(), reason);
    }
}
