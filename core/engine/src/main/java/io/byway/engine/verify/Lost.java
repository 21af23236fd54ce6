package io.byway.engine.verify;

/** Ends a packet's way short of its destination. */
final class Lost extends Exception {
    private static final long serialVersionUID = 1L;

    final Trace.Outcome outcome;

    Lost(Trace.Outcome outcome, String detail) {
        super(detail, null, false, false);
        this.outcome = outcome;
    }

    /** A branch meets the failure. At the repairing router, it would be repaired again. */
    static Lost inFailure(Crossing crossing, String destination, String repairer) {
        return new Lost(
                crossing.from().equals(repairer) ? Trace.Outcome.LOOP : Trace.Outcome.DROP,
                "on the way to " + destination + ", " + crossing.from() + " forwards into the failure over "
                        + crossing.link());
    }
}
