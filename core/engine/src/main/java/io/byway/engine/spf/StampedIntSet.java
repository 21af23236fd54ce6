package io.byway.engine.spf;

import java.util.Arrays;

/** A set of small numbers, such as routers, that empties in constant time. */
public final class StampedIntSet {
    private final int[] stamps;
    private int stamp = 1;

    public StampedIntSet(int bound) {
        stamps = new int[bound];
    }

    public void clear() {
        if (++stamp == Integer.MAX_VALUE) {
            Arrays.fill(stamps, 0);
            stamp = 1;
        }
    }

    public boolean contains(int value) {
        return stamps[value] == stamp;
    }

    /** Adds the value, and says whether it is new. */
    public boolean add(int value) {
        boolean added = stamps[value] != stamp;
        stamps[value] = stamp;
        return added;
    }

    public void remove(int value) {
        stamps[value] = 0;
    }
}
