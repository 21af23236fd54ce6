package io.byway.metrics.reports;

import static java.util.Objects.requireNonNull;

import io.byway.engine.EngineVersion;
import io.byway.engine.Finding;
import io.byway.engine.Loads;
import io.byway.engine.Plan;
import io.byway.engine.RepairRow;
import io.byway.engine.Report;
import io.byway.engine.Results;
import io.byway.engine.Table;
import io.byway.engine.TableReader;
import io.byway.messages.Dispatch;
import io.byway.messages.Document;
import io.byway.messages.JobInput;
import io.byway.messages.ShardResult;
import io.byway.messages.Snapshots;
import io.byway.model.Estimate;
import io.byway.model.Network;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One complete revision of a network: its report, its compressed tables, and the network that they were computed for. */
public final class ComputedRevision {
    private final Dispatch dispatch;
    private final int engine;
    private final Results results;
    private final Report report;
    private final Instant computedAt;
    private final @Nullable Estimate estimate;
    private final NavigableMap<String, ShardResult> shardsByRouter;
    /** Those that were computed later, for other traffic. They hold the tables that depend on it. */
    private final NavigableMap<String, ShardResult> trafficShardsByRouter;

    private final SoftCache<Network> topology;
    private final SoftCache<List<Finding>> audit;
    private final SoftCache<Network> network;
    private final SoftCache<TableReader> reader;
    private final SoftCache<Loads> loads;
    private final Map<Table, SoftCache<List<Loads.Peak>>> peaks = new HashMap<>();
    private final Judgement judgement = new Judgement(this);

    ComputedRevision(JobInput input, List<Document> stored, List<Document> storedTraffic) {
        List<ShardResult> shards = stored.stream().map(ShardResult::from).toList();
        List<ShardResult> traffic =
                storedTraffic.stream().map(ShardResult::from).toList();
        shardsByRouter = byRouter(shards);
        trafficShardsByRouter = byRouter(traffic);
        dispatch = input.dispatch();
        engine = shards.get(0).engine();
        Results whole = Results.of(shards.stream().map(ShardResult::partial).toList());
        results = traffic.isEmpty()
                ? whole
                : whole.withTraffic(traffic.stream().map(ShardResult::partial).toList());
        report = results.report(dispatch.network(), dispatch.revision());
        computedAt = Instant.ofEpochMilli(
                dispatch.reusesResults()
                        ? dispatch.changedAt()
                        : Stream.concat(shards.stream(), traffic.stream())
                                .mapToLong(ShardResult::computedAt)
                                .max()
                                .orElseThrow());
        topology = new SoftCache<>(() -> Snapshots.topology(input.topology()));
        // The note spares decoding every other network.
        boolean estimated = report.notes().stream().anyMatch(note -> note.startsWith(Estimate.OPENING));
        estimate = estimated ? topology.get().caveats().estimate() : null;
        audit = new SoftCache<>(() -> Snapshots.audit(input.topology()));
        network = new SoftCache<>(() -> input.network(topology.get()));
        reader = new SoftCache<>(() -> new TableReader(topology.get()));
        loads = new SoftCache<>(() -> new Loads(network.get()));
        results.tables()
                .forEach(table ->
                        peaks.put(table, new SoftCache<>(() -> loads.get().peaks(table, seed()))));
    }

    private static NavigableMap<String, ShardResult> byRouter(List<ShardResult> shards) {
        NavigableMap<String, ShardResult> found = new TreeMap<>();
        shards.forEach(shard -> shard.routers().forEach(router -> found.put(router, shard)));
        return found;
    }

    Dispatch dispatch() {
        return dispatch;
    }

    public String name() {
        return dispatch.network();
    }

    public long revision() {
        return dispatch.revision();
    }

    /** The version of the engine that computed it. */
    public int engine() {
        return engine;
    }

    /** Whether this release's engine might give other results. */
    public boolean outdated() {
        return engine < EngineVersion.current();
    }

    public Instant changedAt() {
        return Instant.ofEpochMilli(dispatch.changedAt());
    }

    public Instant computedAt() {
        return computedAt;
    }

    public Plan plan() {
        return dispatch.plan();
    }

    public long seed() {
        return dispatch.plan().seed();
    }

    public Report report() {
        return report;
    }

    public Results results() {
        return results;
    }

    public Judgement judgement() {
        return judgement;
    }

    /** The findings about the routers' own routes, which are the same for every table. */
    List<Finding> audit() {
        return audit.get();
    }

    /** How its demands were estimated from counters, if they were. */
    public @Nullable Estimate estimate() {
        return estimate;
    }

    /** Without demands. */
    public Network topology() {
        return topology.get();
    }

    public Network network() {
        return network.get();
    }

    public Loads loads() {
        return loads.get();
    }

    /** Each link's highest load over single failures. The first call for a table simulates them all. */
    public List<Loads.Peak> peaks(Table table) {
        return requireNonNull(peaks.get(table)).get();
    }

    /** The routers that have a part of each table, in the order of the rows. */
    public List<String> routers() {
        return List.copyOf(shardsByRouter.keySet());
    }

    /**
     * Gives a router's rows toward one destination, or toward all for null. For one thread; quickest when routers are asked
     * for in order.
     */
    public Function<String, List<RepairRow>> rows(Table table, @Nullable String destination) {
        TableReader decoder = reader.get();
        Map<String, byte[]> inflated = new HashMap<>();
        return router -> {
            ShardResult later = trafficShardsByRouter.get(router);
            ShardResult shard = later != null && later.has(table) ? later : shardsByRouter.get(router);
            if (shard != null && !inflated.containsKey(router)) {
                inflated.clear();
                inflated.putAll(shard.table(table));
            }
            byte[] encoded = inflated.get(router);
            return encoded == null ? List.of() : decoder.rows(table, router, encoded, destination);
        };
    }
}
