package io.byway.engine;

import io.byway.engine.estimate.Estimator;
import io.byway.model.Counter;
import io.byway.model.Network;
import java.util.List;

/**
 * Estimates demands from interface counters: a gravity model, fitted to the measured loads under the network's own
 * routing (Zhang, Roughan, Duffield and Greenberg, SIGMETRICS 2003).
 *
 * <p>A pass takes O(n²) time for networks of ordinary density, and so does the memory; there are at most a few hundred.
 */
public final class Tomogravity {
    private Tomogravity() {}

    /**
     * The network with the estimated demands, and an {@link io.byway.model.Estimate} among its caveats. An interface
     * without a counter may carry anything.
     *
     * @param network as it was when the counters were taken
     * @param warnings the doubts about them so far, for the estimate to carry with its own
     */
    public static Network estimate(Network network, List<Counter> counters, List<String> warnings) {
        return Estimator.estimate(network, counters, warnings);
    }
}
