package io.byway.optimizer.incremental;

/**
 * How good an assignment is. Meeting the load limit comes first.
 *
 * @param excess by how much the MLU is above the limit; zero when it is within
 * @param value protected pairs, the negated Fortz-Thorup cost, or the negated peak
 */
public record Score(double excess, double value) {
    /** The excess of an assignment that uses an idle costed-out hop. Today's metrics beat it, so it is never a result. */
    public static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    public static final Score WORST = new Score(FORBIDDEN, Double.NEGATIVE_INFINITY);

    public boolean beats(Score other) {
        return excess < other.excess || (excess == other.excess && value > other.value);
    }

    public boolean withinLimit() {
        return excess == 0;
    }
}
