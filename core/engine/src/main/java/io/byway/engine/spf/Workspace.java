package io.byway.engine.spf;

import java.util.Deque;

/**
 * Arrays for one search, so that a search that stops early costs only what it visits. A search borrows one in a {@code
 * try} block, and nobody else gets it until that block ends.
 */
public final class Workspace implements AutoCloseable {
    public final StampedIntSet seen;
    public final StampedIntSet flagged;

    /** By router. An entry means nothing until this search has written it. */
    public final long[] values;

    public final RouterQueue queue = new RouterQueue();
    private final Deque<Workspace> idle;

    Workspace(int routers, Deque<Workspace> idle) {
        this.idle = idle;
        seen = new StampedIntSet(routers);
        flagged = new StampedIntSet(routers);
        values = new long[routers];
    }

    @Override
    public void close() {
        seen.clear();
        flagged.clear();
        queue.clear();
        idle.push(this);
    }
}
