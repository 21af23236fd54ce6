package io.byway.engine;

import io.byway.engine.coverage.HopSummary;
import io.byway.engine.coverage.NotViaAddresses;
import io.byway.engine.coverage.PrimarySets;
import io.byway.engine.coverage.ProtectionRate;
import io.byway.engine.coverage.RouterCount;
import io.byway.engine.coverage.Tally;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.PlrFailure;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Repairs;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.engine.table.TableWriter;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One shard's work, in two passes. The first computes its routers' tables. The second rates the links and routers that
 * they own, from the {@link HopSummary} of every hop into them; hops from other shards' routers are computed again for
 * that, so that shards need nothing from each other.
 */
final class ShardRun {
    private final Plan plan;
    private final Distances distances;
    private final PrimarySets primaries;
    private final Topology topology;
    private final Schemes schemes;
    private final Workers workers;
    /** By table: whether it is computed in full. Of the others, only the traffic that they protect is counted. */
    private final boolean[] inFull;

    private final int first;
    private final int end;
    private final Partial partial = new Partial();
    private final int[] portSlot;
    private final HopSummary[] summaries;

    ShardRun(
            Plan plan,
            Shard shard,
            Distances distances,
            PrimarySets primaries,
            Schemes schemes,
            Workers workers,
            Predicate<Table> wanted) {
        this.plan = plan;
        inFull = new boolean[plan.tables().size()];
        for (int i = 0; i < inFull.length; i++) {
            inFull[i] = wanted.test(plan.tables().get(i));
        }
        this.distances = distances;
        this.primaries = primaries;
        this.schemes = schemes;
        this.workers = workers;
        topology = distances.topology();
        first = shard.first(topology.routers());
        end = shard.end(topology.routers());
        summaries = new HopSummary[topology.hops()];
        Arrays.fill(summaries, new HopSummary(plan.tables().size()));
        portSlot = new int[topology.ports()];
        Arrays.fill(portSlot, Topology.NONE);
        partial.shard = shard;
        layOut();
    }

    private void layOut() {
        IntStream.range(first, end).forEach(router -> partial.routers.add(topology.routerId(router)));
        for (int hop = topology.adjacencyStart(first); hop < topology.adjacencyStart(end); hop++) {
            if (portSlot[topology.port(hop)] == Topology.NONE) {
                portSlot[topology.port(hop)] = partial.ports.size();
                String link = topology.linkId(topology.link(hop));
                String to = topology.isLan(topology.link(hop)) ? link : topology.routerId(topology.head(hop));
                partial.ports.add(new Partial.Port(link, topology.routerId(topology.tail(hop)), to));
            }
        }
        partial.pairs = new int[end - first];
        partial.cases = new int[partial.ports.size()];
        for (int i = 0; i < plan.tables().size(); i++) {
            Tally tally = new Tally();
            tally.protectedPairs = new int[end - first];
            tally.unprotectedCases = new int[partial.ports.size()];
            tally.unprotectableCases = new int[partial.ports.size()];
            partial.tallies.add(tally);
        }
    }

    Partial partial() {
        return partial;
    }

    /** The place in the partial of the port that one of the shard's hops leaves by. */
    int portSlot(int hop) {
        return portSlot[topology.port(hop)];
    }

    void computeTables(@Nullable BaseTraffic traffic, Analysis.@Nullable TableSink sink) {
        for (int i = 0; i < plan.tables().size(); i++) {
            for (int port = 0;
                    port < partial.ports.size() && has(plan.tables().get(i), RepairScheme.Trait.FOLLOWS_SETTINGS);
                    port++) {
                partial.tallies.get(i).gaps.add(new ArrayList<>());
            }
        }
        workers.run(end - first, () -> {
            NotViaAddresses addresses = new NotViaAddresses(distances);
            return slot -> computeRouter(first + slot, traffic, addresses, sink);
        });
    }

    private void computeRouter(
            int router, @Nullable BaseTraffic traffic, NotViaAddresses addresses, Analysis.@Nullable TableSink sink) {
        ShortestPathTree tree = new ShortestPathTree(distances, router);
        List<Table> tables = plan.tables();
        List<RouterCount> counts = tables.stream()
                .map(table -> new RouterCount(
                        schemes.algorithm(table.scheme()).traits(), plan.figures(), topology, addresses))
                .toList();
        List<TableWriter> writers =
                tables.stream().map(table -> new TableWriter()).toList();
        double carried = 0;
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            int[] destinations = tree.destinationsVia(hop);
            if (destinations.length == 0) {
                continue;
            }
            int port = portSlot[topology.port(hop)];
            partial.cases[port] += destinations.length;
            double[] rates = rates(traffic, hop, destinations);
            boolean carriesTraffic = false;
            for (double rate : rates) {
                carried += rate;
                carriesTraffic |= rate > 0;
            }
            PrimaryHop primary = new PrimaryHop(tree, hop);
            if (ratesElements()) {
                summaries[hop] = new HopSummary(tables.size());
            }
            if (plan.wants(Plan.Figure.PROTECTION_RATE)) {
                primaries.note(tree, hop);
            }
            for (int i = 0; i < tables.size(); i++) {
                if (!inFull[i]) {
                    if (carriesTraffic) {
                        counts.get(i).addTraffic(schemes.repair(tables.get(i), primary), rates);
                    }
                    continue;
                }
                HopRepairs rows = schemes.repair(tables.get(i), primary);
                counts.get(i).add(rows, partial.tallies.get(i), port);
                counts.get(i).addTraffic(rows, rates);
                if (sink != null) {
                    writers.get(i).write(rows);
                }
                if (ratesElements() && isRated(i)) {
                    summarise(summaries[hop], i, rows.wide());
                }
            }
        }
        int pairs = -1;
        for (int destination = 0; destination < topology.routers(); destination++) {
            pairs += tree.distance(destination) < Distances.UNREACHABLE ? 1 : 0;
        }
        partial.pairs[router - first] = pairs;
        for (int i = 0; i < tables.size(); i++) {
            counts.get(i).finish(pairs, partial.tallies.get(i), router - first);
        }
        synchronized (partial) {
            partial.traffic = partial.traffic.add(Rounding.part(carried));
            for (int i = 0; sink != null && i < tables.size(); i++) {
                if (inFull[i]) {
                    sink.accept(
                            tables.get(i),
                            topology.routerId(router),
                            writers.get(i).toBytes());
                }
            }
        }
    }

    private static double[] rates(@Nullable BaseTraffic traffic, int hop, int[] destinations) {
        return traffic == null
                ? new double[0]
                : Arrays.stream(destinations)
                        .mapToDouble(destination -> traffic.onHop(hop, destination))
                        .toArray();
    }

    private boolean ratesElements() {
        return plan.wants(Plan.Figure.PROTECTION_RATE) || plan.wants(Plan.Figure.STATE);
    }

    /** Whether the element is in this shard's share of the work. */
    boolean owns(Element element) {
        return owns(element.owner(topology));
    }

    private boolean owns(int router) {
        return router >= first && router < end;
    }

    void rateElements() {
        if (IntStream.range(0, inFull.length).noneMatch(this::isRated)) {
            return;
        }
        workers.run(topology.routers(), router -> {
            if (!owns(router)) {
                summariseForeign(router);
            }
        });
        List<Element> elements = Stream.of(Element.Kind.LINK, Element.Kind.ROUTER)
                .flatMap(kind -> Element.all(kind, topology))
                .filter(this::owns)
                .toList();
        workers.run(elements.size(), () -> {
            ProtectionRate rate = new ProtectionRate(distances, primaries, hop -> summaries[hop]);
            NotViaAddresses addresses = new NotViaAddresses(distances);
            return i -> rate(elements.get(i), rate, addresses);
        });
    }

    private boolean isRated(int table) {
        return inFull[table] && !plan.tables().get(table).protect().coversGroups();
    }

    private void summarise(HopSummary summary, int table, Repairs repairs) {
        boolean withNotViaTargets = repairs.plr().losesNextHop()
                && plan.wants(Plan.Figure.STATE)
                && has(plan.tables().get(table), RepairScheme.Trait.NOT_VIA);
        summary.add(table, repairs, withNotViaTargets);
    }

    private boolean has(Table table, RepairScheme.Trait trait) {
        return schemes.algorithm(table.scheme()).traits().contains(trait);
    }

    private void summariseForeign(int router) {
        ShortestPathTree tree = new ShortestPathTree(distances, router);
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            PrimaryHop primary = new PrimaryHop(tree, hop);
            HopSummary summary = new HopSummary(plan.tables().size());
            for (int i = 0; i < plan.tables().size(); i++) {
                Table table = plan.tables().get(i);
                Element lost = table.protect() == Protect.NODE
                        ? Element.router(topology.head(hop))
                        : Element.link(topology.link(hop));
                if (isRated(i) && owns(lost) && !isCertain(table, primary)) {
                    summarise(
                            summary,
                            i,
                            primary.around(
                                    schemes.algorithm(table.scheme()),
                                    table.protect().scope()));
                }
            }
            summaries[hop] = summary;
        }
    }

    /** A scheme that repairs all that can be need not run, unless the failure cuts more than the next hop off. */
    private boolean isCertain(Table table, PrimaryHop primary) {
        PlrFailure plr = primary.failure(table.protect().scope());
        return has(table, RepairScheme.Trait.COMPLETE)
                && plr.repairable().length == plr.cases() - (plr.losesNextHop() ? 1 : 0);
    }

    private void rate(Element element, ProtectionRate rate, NotViaAddresses addresses) {
        Protect protect = element.isRouter() ? Protect.NODE : Protect.LINK;
        int[] tables = IntStream.range(0, plan.tables().size())
                .filter(i -> isRated(i) && plan.tables().get(i).protect() == protect)
                .toArray();
        double[] shares = plan.wants(Plan.Figure.PROTECTION_RATE) ? rate.shares(element, tables) : new double[0];
        for (int i = 0; i < tables.length; i++) {
            int table = tables[i];
            Tally found = new Tally();
            if (shares.length > 0) {
                found.ratedElements = 1;
                found.rateSum = Rounding.part(shares[i]);
            }
            if (element.isRouter()) {
                BitSet targets = new BitSet();
                for (int hop : topology.hopsInto(element.number())) {
                    targets.or(summaries[hop].notViaTargets(table));
                }
                addresses.count(element.failure(distances), targets, found);
            }
            partial.tallies.get(table).add(found);
        }
    }
}
