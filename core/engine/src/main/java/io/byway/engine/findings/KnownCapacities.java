package io.byway.engine.findings;

import io.byway.engine.Analysis;
import io.byway.engine.Findings;
import io.byway.engine.Results;
import io.byway.engine.Table;
import io.byway.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Loads for a network in which only some links have a capacity. It has no MLU, but one link that the inventory lacks must
 * not hide the overloads of the rest.
 */
final class KnownCapacities {
    /** This takes a second analysis, on the thread that asks for the findings. */
    private static final int MAX_ROUTERS = 1_000;

    /** Bits per second that no demand comes near. */
    private static final double UNBOUNDED = 1e18;

    private KnownCapacities() {}

    /** As if the other links had room for anything. Null if no link has a capacity, or the network is too large. */
    static @Nullable Results analyse(Network network, Table table, @Nullable Integer maxLabels) {
        boolean any = network.links().stream().anyMatch(link -> link.up() && link.capacity() != null)
                || network.lans().stream().anyMatch(lan -> lan.up() && lan.capacity() != null);
        if (!any || network.routers().size() > MAX_ROUTERS) {
            return null;
        }
        Network filled = network.withLinks(network.links().stream()
                        .map(link -> link.capacity() == null ? link.withCapacity(UNBOUNDED) : link)
                        .toList())
                .withLans(network.lans().stream()
                        .map(lan -> lan.capacity() == null ? lan.withCapacity(UNBOUNDED) : lan)
                        .toList());
        return new Analysis(filled, Findings.plan(filled, table).withMaxLabels(maxLabels), 1).results();
    }
}
