package io.byway.compute;

import io.byway.engine.HeapEstimate;
import io.byway.messages.NetworkSize;
import io.byway.model.BadInputException;
import io.byway.model.Network;

/** Refuses a network that cannot fit before it is tried, because running out of memory can take other threads with it. */
record HeapGuard(long heapBytes) {
    private static final long MIB = 1 << 20;

    /** What can be told without decoding the network. */
    void admit(NetworkSize size) {
        require(size, HeapEstimate.of(size.routers(), size.demands()));
    }

    void admit(Network network) {
        require(NetworkSize.of(network, network.demands().size()), HeapEstimate.of(network));
    }

    private void require(NetworkSize size, long needed) {
        if (needed > heapBytes) {
            throw new BadInputException(
                    size.routers() + " routers and " + size.demands() + " demands need a heap of over "
                            + needed / MIB + " MiB, but a worker has " + heapBytes / MIB
                            + " MiB; raise the workers' memory (-Xmx), then POST to the recompute route");
        }
    }
}
