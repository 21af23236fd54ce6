package io.byway.engine.route;

import io.byway.engine.repair.Labels;
import io.byway.engine.repair.OwnLabel;
import io.byway.engine.repair.Sids;
import io.byway.engine.spf.Advertisers;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Topology;
import io.byway.model.Network;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** One area, with its destinations. Its routers have the numbers that they have in the whole network; its hops do not. */
public final class AreaGraph {
    /** What the prefixes that share one computation have in common. */
    record Destination(Advertisers advertisers, OwnLabel label) {}

    private final int number;
    private final @Nullable String id;
    private final Distances distances;
    private final Labels labels;
    private final int[] wholeHop;

    AreaGraph(
            int number,
            @Nullable String id,
            Network graph,
            List<Destination> shared,
            Topology whole,
            Sids sids,
            IntPredicate announced,
            @Nullable Integer maxLabels) {
        this.number = number;
        this.id = id;
        Topology topology = new Topology(
                graph, shared.stream().map(Destination::advertisers).toList());
        distances = new Distances(topology);
        labels = new Labels(
                graph, distances, sids, shared.stream().map(Destination::label).toList(), announced, maxLabels);
        // Both number their hops in the same order, and the area has some of the whole network's.
        wholeHop = new int[topology.hops()];
        int next = 0;
        for (int hop = 0; hop < wholeHop.length; hop++) {
            while (whole.tail(next) != topology.tail(hop)
                    || whole.head(next) != topology.head(hop)
                    || !whole.linkId(whole.link(next)).equals(topology.linkId(topology.link(hop)))) {
                next++;
            }
            wholeHop[hop] = next++;
        }
    }

    public int number() {
        return number;
    }

    public @Nullable String id() {
        return id;
    }

    public Distances distances() {
        return distances;
    }

    public Topology topology() {
        return distances.topology();
    }

    public Labels labels() {
        return labels;
    }

    /** Whether the router has a working adjacency here. */
    public boolean has(int router) {
        return topology().degree(router) > 0;
    }

    /** The hop's number in the whole network. */
    public int wholeHop(int hop) {
        return wholeHop[hop];
    }
}
