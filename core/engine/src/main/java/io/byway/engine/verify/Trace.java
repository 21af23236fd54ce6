package io.byway.engine.verify;

import java.util.List;

/**
 * What happened to the packets of one repair.
 *
 * @param detail where and why, unless they were delivered
 * @param legs those that they completed. Toward a prefix, the last may be the one branch that went wrong, as far as it came.
 */
public record Trace(Outcome outcome, String detail, List<Leg> legs) {
    public enum Outcome {
        DELIVERED,
        /** A branch came back to the repairing router, which would repair it again. */
        LOOP,
        /** A branch met the failure elsewhere, an overloaded router or a dead end. */
        DROP,
        /** Delivered, but not at the cost that the row states. */
        WRONG_COST,
        /** A label came to a router that could not read it. */
        UNKNOWN_LABEL
    }
}
