package io.byway.engine.spf;

import java.util.Arrays;

/** A binary heap of routers by distance, lowest number first among equals. A router may be in it more than once. */
public final class RouterQueue {
    private static final int ROUTER_BITS = 18;
    static final int MAX_ROUTERS = 1 << ROUTER_BITS;

    /** More than the sum of any two distances, and small enough for a key. */
    public static final long MAX_KEY = 1L << 44;

    private long[] heap = new long[64];
    private int size;
    private long lastKey;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(int router, long key) {
        if (size + 1 == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heap.length);
        }
        rise(size++, key << ROUTER_BITS | router);
    }

    /** Removes the nearest router; {@link #lastKey} then gives its key. */
    public int poll() {
        long top = heap[0];
        long moved = heap[--size];
        // Sinks the hole to a leaf without a branch on the data, then lets the last entry rise from there.
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            child += (int) ((heap[child + 1] - heap[child]) >>> 63);
            heap[hole] = heap[child];
            hole = child;
        }
        if (hole < size) {
            rise(hole, moved);
        }
        lastKey = top >>> ROUTER_BITS;
        return (int) top & (MAX_ROUTERS - 1);
    }

    public long lastKey() {
        return lastKey;
    }

    private void rise(int from, long entry) {
        int at = from;
        while (at > 0 && heap[(at - 1) >> 1] > entry) {
            heap[at] = heap[(at - 1) >> 1];
            at = (at - 1) >> 1;
        }
        heap[at] = entry;
    }
}
