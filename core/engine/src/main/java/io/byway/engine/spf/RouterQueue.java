package io.byway.engine.spf;

import java.util.Arrays;

/**
 * A binary heap of routers by distance, lowest number first among equals, beside a plain line for those that are known to
 * come in order. A router may be in it more than once.
 */
public final class RouterQueue {
    private static final int ROUTER_BITS = 18;
    static final int MAX_ROUTERS = 1 << ROUTER_BITS;

    private long[] heap = new long[64];
    private int size;
    private long[] line = {};
    private int lineStart;
    private int lineEnd;
    private long lastKey;

    public boolean isEmpty() {
        return size == 0 && lineStart == lineEnd;
    }

    public void clear() {
        size = 0;
        lineStart = 0;
        lineEnd = 0;
    }

    public void add(int router, long key) {
        if (size + 1 == heap.length) {
            heap = Arrays.copyOf(heap, 2 * heap.length);
        }
        rise(size++, key << ROUTER_BITS | router);
    }

    /** In constant time, for a key that is no less than any that came this way before. Equals may then leave in any order. */
    void addInOrder(int router, long key) {
        if (lineEnd == line.length) {
            line = Arrays.copyOf(line, 2 * lineEnd + 64);
        }
        line[lineEnd++] = key << ROUTER_BITS | router;
    }

    /** Removes the nearest router; {@link #lastKey} then gives its key. */
    public int poll() {
        boolean fromLine = lineStart < lineEnd && (size == 0 || line[lineStart] < heap[0]);
        long entry = fromLine ? line[lineStart++] : pollHeap();
        lastKey = entry >>> ROUTER_BITS;
        return (int) entry & (MAX_ROUTERS - 1);
    }

    private long pollHeap() {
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
        return top;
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
