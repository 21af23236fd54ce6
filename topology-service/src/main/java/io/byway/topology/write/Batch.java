package io.byway.topology.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.engine.Plan;
import io.byway.formats.ChangeJson;
import io.byway.formats.inventory.Inventory;
import io.byway.messages.Chunk;
import io.byway.messages.ChunkKey;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.Fork;
import io.byway.messages.LogEntry;
import io.byway.messages.LogEntry.Action;
import io.byway.messages.NetworkName;
import io.byway.messages.NetworkSize;
import io.byway.messages.RouteDumps;
import io.byway.messages.Settings;
import io.byway.messages.Snapshots;
import io.byway.messages.StoredTopology;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Network;
import io.byway.service.http.ProblemException;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.NetworkState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/**
 * The networks as they will be once the current transaction commits, and the edits that can be made to them. Each edit
 * either throws and changes nothing, or returns the revision that holds it.
 *
 * <p>{@code source} is who asked, for the history: {@code api}, {@code telemetry} and the like.
 */
public final class Batch {
    /** In one request. Larger edits are better sent as a whole file. */
    public static final int MAX_CHANGES = 100_000;

    private static final StoredTopology NOTHING = StoredTopology.of(Network.of(List.of(), List.of()));

    private final Catalog catalog;
    private final Outbox outbox;
    private final Map<String, NetworkState> edited = new LinkedHashMap<>();
    private final List<LogEntry> appended = new ArrayList<>();
    private final Map<String, Map<String, LogEntry>> entriesById = new HashMap<>();

    Batch(Catalog catalog, Outbox outbox) {
        this.catalog = catalog;
        this.outbox = outbox;
    }

    public Optional<NetworkState> find(String name) {
        NetworkState state = edited.get(name);
        return state == null
                ? catalog.find(name)
                : Optional.of(state).filter(found -> !found.head().deletes());
    }

    public NetworkState get(String name) {
        return find(name).orElseThrow(() -> ProblemException.noSuchNetwork(name));
    }

    /** Empty if there is no such network. It works even if the network's records are damaged. */
    public OptionalLong revision(String name) {
        return head(name).filter(found -> !found.deletes()).stream()
                .mapToLong(LogEntry::revision)
                .findFirst();
    }

    /** The newest entry of every network. */
    public List<LogEntry> heads() {
        Map<String, LogEntry> heads = new TreeMap<>();
        catalog.heads().forEach(head -> heads.put(head.network(), head));
        edited.forEach((name, state) -> heads.put(name, state.head()));
        return heads.values().stream().filter(head -> !head.deletes()).toList();
    }

    /** Creates the network, or replaces it and its demands. Its settings and inventory stay. The same again is no new revision. */
    public long replace(String name, Network network, String source) {
        NetworkState now = find(name).orElseGet(() -> unborn(name, Settings.DEFAULT, null));
        return restore(name, network, now.inventory(), now.head().settings(), source);
    }

    /** The same, with what is kept beside it. The settings may name a scheme that has stopped applying. */
    public long restore(String name, Network network, Inventory inventory, Settings settings, String source) {
        Network topology = network.withTraffic(
                List.of(),
                network.demands().isEmpty() ? null : network.caveats().estimate());
        NetworkState now = find(name).orElseGet(() -> unborn(name, Settings.DEFAULT, null));
        boolean same = !now.head().deletes()
                && now.topology().equals(topology)
                && now.demands().equals(network.demands())
                && now.inventory().equals(inventory)
                && now.head().settings().equals(settings);
        return same
                ? now.revision()
                : new Edit(now, Action.REPLACE, source)
                        .network(now.stored().withBare(topology).withInventory(inventory), network.demands())
                        .settings(settings)
                        .append();
    }

    /** Applies all of the changes or none, leaving out those whose ids have been applied before. */
    public long change(String name, List<ChangeJson.Entry> changes, String source) {
        if (changes.size() > MAX_CHANGES) {
            throw new BadInputException("more than " + MAX_CHANGES + " changes at once; PUT the whole network instead");
        }
        NetworkState now = get(name);
        Set<String> ids = new LinkedHashSet<>();
        List<ChangeJson.Entry> fresh = new ArrayList<>();
        Map<Long, Set<ChangeJson.Entry>> decoded = new HashMap<>();
        long applied = 0;
        for (ChangeJson.Entry change : changes) {
            Optional<LogEntry> earlier = change.id() == null ? Optional.empty() : entryWith(now, change.id());
            if (earlier.isPresent()) {
                applied = Math.max(applied, earlier.get().revision());
                requireRetry(change, earlier.get(), decoded);
            }
            if (earlier.isEmpty() && change.id() != null && !ids.add(change.id())) {
                requireRepeat(change, fresh);
            } else if (earlier.isEmpty()) {
                fresh.add(change);
            }
        }
        if (fresh.isEmpty()) {
            return applied == 0 ? now.revision() : applied;
        }
        List<Change> edits = fresh.stream().map(ChangeJson.Entry::change).toList();
        long revision = new Edit(now, Action.CHANGE, source)
                .network(now.stored().apply(edits), survivors(now.demands(), edits))
                .changes(ChangeJson.write(fresh), List.copyOf(ids))
                .append();
        LogEntry stored = get(name).head();
        ids.forEach(id ->
                entriesById.computeIfAbsent(name, absent -> new HashMap<>()).put(id, stored));
        return revision;
    }

    public long setDemands(String name, List<Demand> demands, String source) {
        return setTraffic(name, demands, null, source);
    }

    /** The estimate is null unless the demands come from counters. */
    public long setTraffic(String name, List<Demand> demands, @Nullable Estimate estimate, String source) {
        NetworkState now = get(name);
        Network checked = now.topology().withTraffic(demands, estimate);
        Network topology = checked.withDemands(List.of());
        return checked.demands().equals(now.demands()) && topology.equals(now.topology())
                ? now.revision()
                : new Edit(now, estimate == null ? Action.DEMANDS : Action.COUNTERS, source)
                        .network(now.stored().withBare(topology), checked.demands())
                        .append();
    }

    public long setInventory(String name, Inventory inventory, String source) {
        NetworkState now = get(name);
        return inventory.equals(now.inventory())
                ? now.revision()
                : new Edit(now, Action.INVENTORY, source)
                        .network(now.stored().withInventory(inventory), now.demands())
                        .append();
    }

    public long setRoutes(String name, RouteDumps routes, String source) {
        NetworkState now = get(name);
        return routes.equals(now.stored().routes())
                ? now.revision()
                : new Edit(now, Action.ROUTES, source)
                        .network(now.stored().withRoutes(routes), now.demands())
                        .append();
    }

    public long setSettings(String name, Settings settings, String source) {
        NetworkState now = get(name);
        // Refuses a scheme that does not apply.
        Plan.of(now.described(), settings.schemes(), settings.protect());
        return settings.equals(now.head().settings())
                ? now.revision()
                : new Edit(now, Action.SETTINGS, source).settings(settings).append();
    }

    /** A new revision with nothing changed, so that one that failed is tried again. */
    public long recompute(String name, String source) {
        return new Edit(get(name), Action.RECOMPUTE, source).append();
    }

    /** Creates a network as a what-if copy of another. */
    public long fork(String name, Fork origin, List<ChangeJson.Entry> changes, String source) {
        NetworkState original = get(origin.of());
        if (find(name).isPresent()) {
            throw new ProblemException(409, "there is a network '" + name + "' already");
        }
        List<Change> edits = changes.stream().map(ChangeJson.Entry::change).toList();
        return new Edit(unborn(name, original.head().settings(), origin), Action.REPLACE, source)
                .network(original.stored().apply(edits), survivors(original.demands(), edits))
                .changes(ChangeJson.write(changes), List.of())
                .append();
    }

    /** Works even on a network whose records are damaged. */
    public long delete(String name, String source) {
        LogEntry head =
                head(name).filter(found -> !found.deletes()).orElseThrow(() -> ProblemException.noSuchNetwork(name));
        return new Edit(new NetworkState(head, NOTHING, List.of()), Action.DELETE, source).append();
    }

    /** Adds a document of any kind to the transaction. */
    public void store(Document document) {
        outbox.add(document);
    }

    /** Adds a record for any topic to the transaction. */
    public void send(ProducerRecord<String, byte[]> record) {
        outbox.add(record);
    }

    void consumed(ConsumerGroupMetadata group, Map<TopicPartition, OffsetAndMetadata> next) {
        outbox.add(group, next);
    }

    Map<String, NetworkState> edited() {
        return edited;
    }

    Optional<LogEntry> head(String name) {
        return Optional.ofNullable(edited.get(name)).map(NetworkState::head).or(() -> catalog.head(name));
    }

    /** Whether every revision after this one, committed or in this batch, is a plain change or a new estimate. */
    boolean onlyChangedSince(String name, long revision) {
        return since(name, revision)
                .allMatch(entry -> entry.action() == Action.CHANGE || entry.action() == Action.COUNTERS);
    }

    boolean recomputedSince(String name, long revision) {
        return since(name, revision).anyMatch(entry -> entry.action() == Action.RECOMPUTE);
    }

    /** That of a document that is committed or in this batch; empty if there is none. */
    String digest(DocumentKey key) {
        return Stream.concat(
                        outbox.catalogChunks().stream().map(Chunk::key), catalog.documents().chunksOf(key).stream())
                .filter(chunk -> chunk.document().equals(key))
                .map(ChunkKey::digest)
                .findFirst()
                .orElse("");
    }

    private Stream<LogEntry> since(String name, long revision) {
        return Stream.concat(
                        appended.stream().filter(entry -> entry.network().equals(name)),
                        catalog.after(name, revision).stream())
                .filter(entry -> entry.revision() > revision);
    }

    /** Stores the topology of this revision, unless that has been done. */
    void checkpoint(NetworkState state) {
        DocumentKey key = DocumentKey.of(state.name(), DocumentKey.Kind.TOPOLOGY, state.revision());
        if (!outbox.holds(key) && catalog.documents().get(key).isEmpty()) {
            outbox.add(Snapshots.ofTopology(state.name(), state.revision(), state.stored()));
        }
    }

    private Optional<LogEntry> entryWith(NetworkState now, String id) {
        return Optional.ofNullable(
                        entriesById.getOrDefault(now.name(), Map.of()).get(id))
                .or(() -> catalog.entryWith(now.name(), id))
                .filter(entry -> entry.revision() >= now.head().born());
    }

    /** An id that comes back with other content is a new change, which must not be acknowledged and left out. */
    private static void requireRetry(
            ChangeJson.Entry change, LogEntry earlier, Map<Long, Set<ChangeJson.Entry>> decoded) {
        Set<ChangeJson.Entry> applied = decoded.computeIfAbsent(
                earlier.revision(),
                revision -> Set.copyOf(ChangeJson.read(
                        "revision " + revision, earlier.changes().getBytes(UTF_8))));
        if (!applied.contains(change)) {
            throw new ProblemException(
                    409,
                    "the id '" + change.id() + "' was that of a different change, in revision " + earlier.revision()
                            + "; 'id' is only for retries, and a link or router is named by 'link' or 'router'");
        }
    }

    /** Dropping a different change because it shares an id would lose it silently. */
    private static void requireRepeat(ChangeJson.Entry change, List<ChangeJson.Entry> earlier) {
        if (!earlier.contains(change)) {
            throw new BadInputException("two different changes have the id '" + change.id() + "'");
        }
    }

    private static List<Demand> survivors(List<Demand> demands, List<Change> changes) {
        Set<String> removed = changes.stream()
                .flatMap(change -> change instanceof Change.RouterRemove c ? Stream.of(c.router()) : Stream.empty())
                .collect(Collectors.toSet());
        return removed.isEmpty()
                ? demands
                : demands.stream()
                        .filter(demand -> !removed.contains(demand.from()) && !removed.contains(demand.to()))
                        .toList();
    }

    /** The empty state just before a network's first revision. */
    private NetworkState unborn(String name, Settings settings, @Nullable Fork fork) {
        long last = head(NetworkName.checked(name)).map(LogEntry::revision).orElse(0L);
        LogEntry none = new LogEntry(
                name, last, 0, Action.DELETE, "", "[]", List.of(), last + 1, 0, NetworkSize.NOTHING, settings, fork);
        return new NetworkState(none, NOTHING, List.of());
    }

    /** The next revision of a network while it is put together. Whatever is not set stays as it was. */
    private final class Edit {
        private final NetworkState before;
        private final Action action;
        private final String source;
        private StoredTopology topology;
        private List<Demand> demands;
        private Settings settings;
        private String changes = "[]";
        private List<String> ids = List.of();

        Edit(NetworkState before, Action action, String source) {
            this.before = before;
            this.action = action;
            this.source = source;
            this.topology = before.stored();
            this.demands = before.demands();
            this.settings = before.head().settings();
        }

        Edit network(StoredTopology topology, List<Demand> demands) {
            this.topology = topology;
            this.demands = demands;
            return this;
        }

        Edit settings(Settings settings) {
            this.settings = settings;
            return this;
        }

        Edit changes(String changes, List<String> ids) {
            this.changes = changes;
            this.ids = ids;
            return this;
        }

        /** Everything is encoded before anything is added, so that running out of memory leaves no half of an edit. */
        long append() {
            String name = before.name();
            long revision = before.revision() + 1;
            boolean newMatrix = !demands.isEmpty() && !demands.equals(before.demands());
            long demandsRevision =
                    demands.isEmpty() ? 0 : newMatrix ? revision : before.head().demandsRevision();
            LogEntry entry = new LogEntry(
                    name,
                    revision,
                    System.currentTimeMillis(),
                    action,
                    source,
                    changes,
                    ids,
                    before.head().born(),
                    demandsRevision,
                    NetworkSize.of(topology.bare(), demands.size()),
                    settings,
                    before.head().fork());
            List<Document> documents = new ArrayList<>();
            NetworkState after = new NetworkState(entry, topology, demands);
            // The topology also says whether the demands are an estimate.
            if (action.storesTopology()
                    || !topology.bare().caveats().equals(before.topology().caveats())) {
                documents.add(Snapshots.ofTopology(name, revision, after.stored()));
            }
            if (newMatrix) {
                documents.add(Snapshots.ofDemands(name, revision, demands));
            }
            documents.add(entry.toDocument());
            documents.forEach(outbox::add);
            appended.add(entry);
            edited.put(name, after);
            return revision;
        }
    }
}
