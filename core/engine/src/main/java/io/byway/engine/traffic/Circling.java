package io.byway.engine.traffic;

import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.RepairLists;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Topology;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Whether traffic toward a failed router circles. Each neighbour takes the failure for that of its own link, and repairs
 * toward the router by way of another neighbour, which does the same (RFC 5286 §1.1).
 */
final class Circling {
    private final BaseTraffic base;
    private final Topology topology;
    private final int lost;
    private final Map<Integer, HopRepairs> tables;
    private final Set<Integer> onTheWay = new HashSet<>();
    private final Set<Integer> leadNowhere = new HashSet<>();

    /** {@code tables} holds the rows of each primary hop into the lost router. */
    Circling(BaseTraffic base, int lost, Map<Integer, HopRepairs> tables) {
        this.base = base;
        this.lost = lost;
        this.tables = tables;
        topology = base.distances().topology();
    }

    boolean happens() {
        return tables.keySet().stream().anyMatch(hop -> base.onHop(hop, lost) > 0 && circlesFrom(hop));
    }

    private boolean circlesFrom(int hop) {
        if (leadNowhere.contains(hop)) {
            return false;
        }
        if (!onTheWay.add(hop) || nextArrivals(hop).anyMatch(this::circlesFrom)) {
            return true;
        }
        leadNowhere.add(hop);
        return false;
    }

    /** The hops on which the repaired packets meet the lost router again, and are repaired once more. */
    private Stream<Integer> nextArrivals(int hop) {
        HopRepairs rows = Objects.requireNonNull(tables.get(hop));
        int aCase = rows.link().plr().caseOf(lost);
        Repairs repairs = rows.holding(aCase);
        if (!repairs.has(aCase)) {
            return Stream.of();
        }
        RepairLists lists = repairs.lists();
        int list = repairs.list(aCase);
        if (lists.end(list) == lost) {
            // A parallel link is seen to be down too, and a not-via packet is never repaired twice.
            return lists.step(list) == RepairLists.Step.LINK
                    ? Stream.of(lists.lastHop(list)).filter(tables::containsKey)
                    : Stream.of();
        }
        int release = lists.end(list);
        long[] from = base.distances().from(release);
        return tables.keySet().stream()
                .filter(next -> topology.carries(topology.tail(next), release)
                        && from[topology.tail(next)] + topology.metric(next) == from[lost]);
    }
}
