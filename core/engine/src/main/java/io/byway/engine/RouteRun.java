package io.byway.engine;

import io.byway.engine.coverage.RouteCount;
import io.byway.engine.coverage.Tally;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.route.AreaRoutes;
import io.byway.engine.route.Domain;
import io.byway.engine.route.Forwarding;
import io.byway.engine.route.Group;
import io.byway.engine.spf.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;

/** Counts one shard's part of {@link RouteTables}. */
final class RouteRun {
    /** Bounds the destinations that a table's gaps name, so that a small network names them all and a large one a few. */
    private static final int NAMED_PER_TABLE = 20_000;

    private static final int MIN_NAMED_PER_PORT = 3;

    private final Plan plan;
    private final RouteTables tables;
    private final Domain domain;
    private final Topology whole;
    private final Partial partial;
    private final IntUnaryOperator portSlot;
    private final List<BitSet> exposed;
    private final AtomicLong connectedPairs = new AtomicLong();

    /** {@code portSlot} gives the place in the partial of the port that a hop leaves by. */
    RouteRun(Plan plan, RouteTables tables, Partial partial, IntUnaryOperator portSlot) {
        this.plan = plan;
        this.tables = tables;
        this.partial = partial;
        this.portSlot = portSlot;
        domain = tables.domain();
        whole = domain.whole().topology();
        exposed = plan.tables().stream().map(table -> new BitSet()).toList();
        partial.tallies.forEach(tally -> partial.ports.forEach(port -> tally.gaps.add(new ArrayList<>())));
    }

    void count(Workers workers) {
        int first = partial.shard.first(whole.routers());
        workers.run(partial.routers.size(), () -> {
            Forwarding.Walker walker = tables.walker();
            return slot -> count(first + slot, slot, walker);
        });
        partial.connectedPairs = connectedPairs.get();
        for (int i = 0; i < exposed.size(); i++) {
            partial.tallies.get(i).exposedDestinations = members(exposed.get(i)).toLongArray();
        }
    }

    private void count(int router, int slot, Forwarding.Walker walker) {
        int maxNamed = Math.max(MIN_NAMED_PER_PORT, NAMED_PER_TABLE / Math.max(1, whole.ports()));
        List<RouteCount> counts = plan.tables().stream()
                .map(table -> new RouteCount(
                        tables.algorithm(domain.area(0), table.scheme()).traits(), plan.figures(), maxNamed))
                .toList();
        AreaRoutes.OfRouter all = AreaRoutes.of(domain, router);
        for (AreaRoutes routes : all.areas()) {
            for (int hop : routes.primaryHops()) {
                int port = portSlot.applyAsInt(routes.area().wholeHop(hop));
                int[] weights = routes.weights(hop);
                partial.cases[port] += Arrays.stream(weights).sum();
                PrimaryHop primary = new PrimaryHop(routes.tree(), hop);
                for (int i = 0; i < counts.size(); i++) {
                    counts.get(i)
                            .add(
                                    tables.repair(plan.tables().get(i), routes, primary, walker),
                                    weights,
                                    partial.tallies.get(i),
                                    port);
                }
            }
        }
        partial.pairs[slot] = all.destinations();
        connectedPairs.addAndGet(tables.reachedRouters(router));
        for (int i = 0; i < counts.size(); i++) {
            Tally tally = partial.tallies.get(i);
            BitSet groups = counts.get(i).finish(all.destinations(), tally, slot);
            synchronized (exposed) {
                exposed.get(i).or(groups);
            }
        }
    }

    private BitSet members(BitSet groups) {
        BitSet members = new BitSet();
        int start = 0;
        for (Group group : domain.groups()) {
            members.set(start, start + group.size(), groups.get(group.number()));
            start += group.size();
        }
        return members;
    }
}
