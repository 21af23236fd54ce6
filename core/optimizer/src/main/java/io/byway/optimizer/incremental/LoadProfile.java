package io.byway.optimizer.incremental;

import java.util.Arrays;

/**
 * Each arc's highest utilisation over the failures scored so far. No figure ever falls, so a profile that is too high
 * part of the way through stays too high.
 */
public final class LoadProfile {
    /** The cause of an arc's highest load where no failure adds to it. */
    public static final int NO_FAILURE = -1;

    private final double[] utilisation;
    private final int[] cause;
    private double peak;
    private double dropped;

    LoadProfile(int arcs) {
        utilisation = new double[arcs];
        cause = new int[arcs];
        Arrays.fill(cause, NO_FAILURE);
    }

    void raise(int arc, double reached, int failure) {
        // Of equal causes the lowest stands, whatever the order in which they come.
        if (reached > utilisation[arc] || (reached == utilisation[arc] && failure < cause[arc])) {
            utilisation[arc] = reached;
            cause[arc] = failure;
            peak = Math.max(peak, reached);
        }
    }

    void drop(double rate) {
        dropped = Math.max(dropped, rate);
    }

    public double peak() {
        return peak;
    }

    /** The most that any one failure drops, in bits per second. */
    public double dropped() {
        return dropped;
    }

    public double utilisation(int arc) {
        return utilisation[arc];
    }

    public int cause(int arc) {
        return cause[arc];
    }

    /** The Euclidean norm of the utilisations above a level. Unlike the peak, it falls when any hot arc is relieved. */
    public double excessOver(double level) {
        double squares = 0;
        for (double each : utilisation) {
            squares += each > level ? (each - level) * (each - level) : 0;
        }
        return Math.sqrt(squares);
    }
}
