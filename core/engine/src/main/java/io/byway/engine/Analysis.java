package io.byway.engine;

import io.byway.engine.coverage.PrimarySets;
import io.byway.engine.repair.HopRepairs;
import io.byway.engine.repair.Labels;
import io.byway.engine.repair.PrimaryHop;
import io.byway.engine.repair.RepairScheme;
import io.byway.engine.repair.Sids;
import io.byway.engine.route.AreaGraph;
import io.byway.engine.scheme.SchemeContext;
import io.byway.engine.spf.Distances;
import io.byway.engine.spf.Element;
import io.byway.engine.spf.ShortestPathTree;
import io.byway.engine.spf.Topology;
import io.byway.engine.table.Recipe;
import io.byway.engine.traffic.BaseTraffic;
import io.byway.engine.traffic.Channels;
import io.byway.engine.traffic.Rounding;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one network under one plan. Safe for several threads; it keeps its distances, so later shards and
 * rows are quicker than the first. Interrupting the calling thread ends a run with a {@code CancellationException}.
 */
public final class Analysis {
    private static final int ROUTERS_PER_BATCH = 32;
    private static final int ROWS_PER_BATCH = 200_000;
    private static final double IMPLAUSIBLE_MLU = 1e-4;

    /** Receives each router's part of each table, in the form that {@link TableReader} reads. */
    @FunctionalInterface
    public interface TableSink {
        /** Called in no particular order, but never by two threads at once. */
        void accept(Table table, String router, byte[] encoded);
    }

    /** Hears how far an analysis has come. Several threads call it, so it must be safe for them, and quick. */
    @FunctionalInterface
    public interface Listener {
        Listener NONE = (step, done, total) -> {};

        /** {@code step} is for people. {@code done} is 0 when a step, or a further pass of it, starts. */
        void advanced(String step, int done, int total);
    }

    private final Plan plan;
    private final InterfaceNames names;
    private final Workers workers;
    private final Topology topology;
    private final Distances distances;
    private final PrimarySets primaries;
    private final @Nullable BaseTraffic traffic;
    private final boolean hasUtilisation;
    private final Schemes schemes;
    private final @Nullable RouteTables routes;
    private final Partial.Header header;

    public Analysis(Network network, Plan plan, int threads) {
        plan.tables().forEach(table -> Plan.of(network, table));
        if (plan.destinations() == Destinations.PREFIXES && !network.igp().hasPrefixes()) {
            throw new BadInputException(
                    "the network has no prefixes; they come from a router's database, or from native JSON");
        }
        this.plan = plan;
        names = new InterfaceNames(network);
        workers = new Workers(threads);
        topology = new Topology(network);
        distances = new Distances(topology);
        primaries = new PrimarySets(distances);
        boolean needsLoads = plan.wants(Plan.Figure.TRAFFIC)
                || plan.tables().stream()
                        .map(Table::scheme)
                        .anyMatch(scheme -> scheme.has(RepairScheme.Trait.USES_LOADS));
        traffic = needsLoads && !network.demands().isEmpty() ? new BaseTraffic(distances, network.demands()) : null;
        String obstacle = traffic == null ? null : Loads.missingCapacities(topology);
        hasUtilisation = traffic != null && obstacle == null;
        Sids sids = new Sids(network, topology);
        Labels labels = new Labels(network, distances, sids, plan.maxLabels());
        routes = plan.isByRoute(network) ? new RouteTables(network, distances, sids, plan) : null;
        schemes = new Schemes(
                plan, new SchemeContext(network, hasUtilisation ? traffic : null, plan.seed(), labels, routes != null));
        header = header(network, obstacle);
    }

    private Partial.Header header(Network network, @Nullable String whyNoMlu) {
        List<String> notes = new ArrayList<>();
        network.incomplete().forEach(reason -> notes.add(Report.INCOMPLETE + reason));
        notes.addAll(network.caveats().notes());
        notes.addAll(plan.notes());
        notes.addAll(schemes.assumptions());
        notes.addAll(routeNotes());
        Double baseMlu = null;
        String hottestLink = null;
        if (traffic != null && plan.wants(Plan.Figure.TRAFFIC)) {
            if (whyNoMlu != null) {
                notes.add("MLU is left out: " + whyNoMlu);
            } else {
                Channels channels = traffic.channels();
                baseMlu = Rounding.figure(channels.mlu(traffic.loads()));
                hottestLink = topology.linkId(channels.link(channels.hottest(traffic.loads())));
                if (network.igp().hasSeveralAreas()) {
                    notes.add("loads are computed as if the areas were one graph; real traffic may keep to its area");
                }
                if (baseMlu < IMPLAUSIBLE_MLU) {
                    notes.add("no link is even 0.01% full; rates without a unit are bits per second");
                }
            }
            if (traffic.unroutable() > 0) {
                notes.add(String.format(
                        Locale.ROOT,
                        "%.4g bit/s of demands join routers that cannot reach each other, and load no link",
                        traffic.unroutable()));
            }
        }
        return new Partial.Header(
                network.routers().size(),
                network.links().size(),
                network.lans().size(),
                plan.tables(),
                plan.figures().stream().sorted().toList(),
                notes,
                baseMlu,
                hottestLink,
                (int) network.routers().stream().filter(Router::up).count(),
                routes == null ? null : new Partial.ByRoute(routes.prefixes(), plan.maxLabels()));
    }

    /** What tables {@link Plan#isByRoute by route} had to assume; the report's notes hold it too. */
    public List<String> routeNotes() {
        return routes == null ? List.of() : routes.domain().notes();
    }

    /** The whole analysis. */
    public Results results() {
        return results(Listener.NONE);
    }

    public Results results(Listener listener) {
        return Results.of(List.of(run(Shard.WHOLE, null, listener, false)));
    }

    /** Computes every table for the shard's routers, and every figure for the failures that they own. */
    public Partial run(Shard shard, @Nullable TableSink sink) {
        return run(shard, sink, Listener.NONE, false);
    }

    /**
     * Computes only what depends on the demands, for {@link Results#withTraffic}: the loads, and the tables of the schemes
     * that choose by load. The sink gets only those tables.
     */
    public Partial runTraffic(Shard shard, @Nullable TableSink sink) {
        return run(shard, sink, Listener.NONE, true);
    }

    private Partial run(Shard shard, @Nullable TableSink sink, Listener listener, boolean onlyTraffic) {
        boolean rates = routes == null && (plan.wants(Plan.Figure.PROTECTION_RATE) || plan.wants(Plan.Figure.STATE));
        boolean scoresLoads = hasUtilisation && plan.wants(Plan.Figure.TRAFFIC);
        Steps steps = new Steps(listener, 2 + (rates ? 1 : 0) + (scoresLoads ? 1 : 0));
        Workers watched = new Workers(workers.threads(), steps);
        steps.start("the paths");
        if (onlyTraffic) {
            computeAll(distances, router -> true, watched);
        } else {
            computeDistances(watched);
        }
        steps.start("the repairs");
        ShardRun run = new ShardRun(
                plan,
                shard,
                distances,
                primaries,
                schemes,
                watched,
                table -> !onlyTraffic || header.dependsOnTraffic(table));
        Partial partial = run.partial();
        partial.header = header;
        partial.onlyTraffic = onlyTraffic;
        if (routes == null) {
            run.computeTables(plan.wants(Plan.Figure.TRAFFIC) ? traffic : null, sink);
            if (rates) {
                steps.start("the figures");
                run.rateElements();
            }
        } else if (!onlyTraffic) {
            new RouteRun(plan, routes, partial, run::portSlot).count(watched);
            if (sink != null) {
                boolean prefixes = plan.destinations() == Destinations.PREFIXES;
                byte[] recipe = new Recipe(EngineVersion.current(), prefixes, plan.maxLabels(), plan.seed()).toBytes();
                partial.routers.forEach(router -> plan.tables().forEach(table -> sink.accept(table, router, recipe)));
            }
        }
        if (traffic != null && scoresLoads) {
            steps.start("the failures' loads");
            FailureScores scores = new FailureScores(plan, schemes, traffic, partial);
            List<Element> elements = scores.elements().filter(run::owns).toList();
            watched.run(elements.size(), i -> scores.score(elements.get(i)));
            if (shard.index() == 0) {
                partial.channels = channels(traffic);
            }
        }
        return partial;
    }

    private List<Partial.Channel> channels(BaseTraffic base) {
        Channels channels = base.channels();
        double[] loads = base.loads();
        return IntStream.range(0, loads.length)
                .mapToObj(channel -> new Partial.Channel(
                        topology.linkId(channels.link(channel)),
                        channels.from(channel),
                        channels.to(channel),
                        Objects.requireNonNull(topology.capacity(channels.link(channel))),
                        loads[channel]))
                .toList();
    }

    /** Streams one of the plan's tables, ordered by router, destination and next hop. */
    public void forEachRow(Table table, Consumer<RepairRow> action) {
        forEachRow(table, null, action);
    }

    /** The same toward one destination, as {@link #rows(Table, String, String)} takes it; toward all for null. */
    public void forEachRow(Table table, @Nullable String destination, Consumer<RepairRow> action) {
        computeDistances(workers);
        Integer prefixes = routes == null || destination != null ? null : routes.prefixes();
        int size = prefixes == null
                ? ROUTERS_PER_BATCH
                : Math.max(1, Math.min(ROUTERS_PER_BATCH, ROWS_PER_BATCH / (prefixes + 1)));
        for (int start = 0; start < topology.routers(); start += size) {
            int first = start;
            RepairRow[][] batch = new RepairRow[Math.min(size, topology.routers() - first)][];
            workers.run(
                    batch.length,
                    i -> batch[i] = rows(table, first + i, destination).toArray(RepairRow[]::new));
            Arrays.stream(batch).flatMap(Arrays::stream).forEach(action);
        }
    }

    /** One router's part of one of the plan's tables. */
    public List<RepairRow> rows(Table table, String router) {
        return rows(table, router, null);
    }

    /**
     * Only the rows toward one destination; all for null. Where the destinations are prefixes, it is a prefix, an address
     * for the router's longest match, or a router for its loopback.
     */
    public List<RepairRow> rows(Table table, String router, @Nullable String destination) {
        return rows(table, topology.router(router), destination);
    }

    InterfaceNames names() {
        return names;
    }

    private List<RepairRow> rows(Table table, int router, @Nullable String destination) {
        return names.name(unnamedRows(table, router, destination));
    }

    private List<RepairRow> unnamedRows(Table table, int router, @Nullable String destination) {
        requirePlanned(table);
        if (routes != null) {
            return routes.rows(table, router, destination);
        }
        if (destination == null) {
            return rows(table, router);
        }
        String wanted = topology.routerId(topology.router(destination));
        return rows(table, router).stream()
                .filter(row -> row.destination().equals(wanted))
                .toList();
    }

    private List<RepairRow> rows(Table table, int router) {
        ShortestPathTree tree = tree(router);
        List<RepairRow> rows = new ArrayList<>();
        for (int hop = topology.adjacencyStart(router); hop < topology.adjacencyEnd(router); hop++) {
            if (tree.destinationsVia(hop).length > 0) {
                HopRepairs repairs = repair(table, new PrimaryHop(tree, hop));
                for (int aCase = 0; aCase < repairs.cases(); aCase++) {
                    rows.add(RepairRows.of(repairs, aCase));
                }
            }
        }
        rows.sort(Comparator.comparing(RepairRow::destination));
        return rows;
    }

    Topology topology() {
        return topology;
    }

    ShortestPathTree tree(int router) {
        return new ShortestPathTree(distances, router);
    }

    /** Null unless the tables are by route. */
    @Nullable
    RouteTables routes() {
        return routes;
    }

    private void requirePlanned(Table table) {
        if (!plan.tables().contains(table)) {
            throw new IllegalArgumentException(table + " is not in the plan");
        }
    }

    RepairScheme algorithm(Table table) {
        requirePlanned(table);
        return schemes.algorithm(table.scheme());
    }

    private HopRepairs repair(Table table, PrimaryHop hop) {
        return hop.repairs(algorithm(table), table.protect().scope());
    }

    private void computeDistances(Workers by) {
        if (routes == null || traffic != null) {
            computeAll(distances, router -> true, by);
        }
        for (int i = 0; routes != null && i < routes.domain().areas(); i++) {
            AreaGraph area = routes.domain().area(i);
            computeAll(area.distances(), area::has, by);
        }
    }

    private static void computeAll(Distances rows, IntPredicate wanted, Workers by) {
        int[] order = Arrays.stream(rows.quickestOrder()).filter(wanted).toArray();
        by.run(order.length, i -> rows.from(order[i]));
    }
}
