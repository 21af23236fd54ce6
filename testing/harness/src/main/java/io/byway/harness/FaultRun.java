package io.byway.harness;

import static java.util.Objects.requireNonNull;

import io.byway.messages.ChunkKey;
import io.byway.messages.Dispatch;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import io.byway.messages.TopicNames;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/**
 * Streams changes into several networks while the processes are killed, frozen, added and restarted; then replays old records,
 * forces compaction, restarts everything, and compares with the command line. The changes and the order of faults are
 * seeded; their timing is not. It can begin with an earlier release, which is then upgraded a process at a time.
 */
public final class FaultRun {
    /** What can be done to the system. Each lasts until the reports advance again. */
    public enum Fault {
        KILL_TOPOLOGY,
        KILL_WORKER_IN_MID_JOB,
        KILL_METRICS,
        KILL_BROKER,
        FREEZE_WORKER,
        STOP_WORKER,
        /** Workers join one by one while a job runs, and are stopped again in their own jobs. */
        SCALE_WORKERS,
        /** A second topology replica that also believes that it leads. */
        RIVAL_WRITER
    }

    /**
     * What to do. The run lasts until there have been at least this many faults and changes.
     *
     * @param kinds each is done once before any is repeated
     * @param pace the pause between a small network's changes
     */
    public record Script(long seed, List<Fault> kinds, int faults, int changes, Duration pace) {}

    /**
     * What happened.
     *
     * @param violations the broken promises; none in a good run
     * @param revisionsChecked served reports, tables and items of history that were recomputed
     * @param slowestRefusal from killing the broker to a write's 503
     * @param peakBytes of records on the broker's disk, at the end of any fault
     * @param bytesAfterDeletion in the compacted topics, once every network was deleted
     */
    public record Outcome(
            List<String> violations,
            int changes,
            Map<Fault, Integer> faults,
            int revisionsChecked,
            Duration slowestRefusal,
            long peakBytes,
            long bytesAfterDeletion) {}

    /** Small heaps, so that a leak in a long run ends it. */
    private static final List<String> JVM_OPTIONS =
            List.of("-Xmx384m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Dbyway.topics.compact-after=3s");

    private static final Duration PROMPT = Duration.ofSeconds(10);

    // The large network changes often only while a worker is to be caught in one of its jobs, to keep the run short.
    private static final Duration SELDOM = Duration.ofSeconds(20);
    private static final Duration OFTEN = Duration.ofMillis(500);

    private static final int ADDED_WORKERS = 2;
    private static final long NEXT_TO_NOTHING = 100_000;

    private final Path folder;
    private final Random random;
    private final Consumer<String> progress;
    private final List<String> violations = new CopyOnWriteArrayList<>();
    private final List<NetworkUnderTest> tested = new ArrayList<>();
    private final NetworkUnderTest large;
    private final List<Child> writers = new CopyOnWriteArrayList<>();
    private final Map<Fault, Integer> faults = new TreeMap<>();
    private final Cluster cluster;
    private final Map<Child, String> modules = new LinkedHashMap<>();
    private final @Nullable Path earlier;
    private final Child topology;
    private final Child metrics;
    private final List<Child> workers;
    private Duration slowestRefusal = Duration.ZERO;
    private long peakBytes;

    private FaultRun(Cluster cluster, Path folder, @Nullable Path earlier, Script script, Consumer<String> progress) {
        this.cluster = cluster;
        this.folder = folder;
        this.random = new Random(script.seed());
        this.progress = progress;
        this.earlier = earlier;
        topology = start("topology-service");
        metrics = start("metrics-service");
        workers = List.of(start("compute-service"), start("compute-service"));
        writers.add(topology);
        for (int size : new int[] {8, 16, 30}) {
            Network small = TestNetworks.mesh(size, 2 * size, 10, random.nextLong());
            tested.add(new NetworkUnderTest("small-" + size, small, script.pace(), random.nextLong(), this::broken));
        }
        // Large enough to be split into jobs, and for a worker to be caught in one.
        Network network = TestNetworks.mesh(600, 2_000, 50, random.nextLong());
        large = new NetworkUnderTest("large", network, SELDOM, random.nextLong(), this::broken);
        tested.add(large);
    }

    /**
     * The processes' logs stay in the folder.
     *
     * @param earlier a built checkout of the release to begin with, or null for no upgrade
     */
    public static Outcome run(Path folder, @Nullable Path earlier, Script script, Consumer<String> progress)
            throws IOException {
        try (Cluster cluster = new Cluster(folder, JVM_OPTIONS)) {
            return new FaultRun(cluster, folder, earlier, script, progress).run(script);
        }
    }

    private Outcome run(Script script) throws IOException {
        services().forEach(Child::awaitReady);
        startSubjects();
        awaitProgress();
        if (earlier != null) {
            upgrade();
        }
        tested.forEach(NetworkUnderTest::allCurrent);
        List<ConsumerRecord<String, byte[]>> early = cluster.kafka().readInternal();
        Deque<Fault> round = new ArrayDeque<>();
        for (int done = 0; (done < script.faults() || changes() < script.changes()) && violations.isEmpty(); done++) {
            if (round.isEmpty()) {
                List<Fault> all = new ArrayList<>(script.kinds());
                Collections.shuffle(all, random);
                round.addAll(all);
            }
            suffer(round.remove());
        }
        tested.forEach(NetworkUnderTest::stop);
        tested.forEach(each -> metrics.api().report(each.name(), each.revision()));
        cluster.kafka().replay(early, random);
        int checked = tested.stream()
                .mapToInt(each -> each.checkServed(each.equals(large) ? 3 : 300))
                .sum();
        restartAfterCompaction(early);
        for (NetworkUnderTest each : tested) {
            each.checkFinal(topology.api(), metrics.api(), folder);
            checked += each.checkHistory(topology.api(), metrics.api(), cluster.kafka(), each.equals(large) ? 1 : 50);
        }
        return new Outcome(List.copyOf(violations), changes(), faults, checked, slowestRefusal, peakBytes, deleteAll());
    }

    private void broken(String promise) {
        violations.add(promise);
        progress.accept("Broken: " + promise);
    }

    private Child start(String module) {
        Path jar = earlier == null ? Checkout.application(module) : earlier.resolve(module + Checkout.APPLICATION);
        Child service = cluster.service(module, jar, List.of(), Map.of());
        modules.put(service, module);
        return service;
    }

    /** In any order. Reports need not advance while the releases are mixed, but writes must. */
    private void upgrade() {
        List<Child> order = new ArrayList<>(services());
        Collections.shuffle(order, random);
        large.pace(OFTEN);
        for (Child service : order) {
            String module = requireNonNull(modules.get(service));
            restart(service.runs(Checkout.application(module)), Child::stop);
            int before = changes();
            Wait.until("changes are acknowledged", () -> changes() > before + 30 || !violations.isEmpty());
            progress.accept("Upgraded a " + module + "; " + changes() + " changes so far");
        }
        large.pace(SELDOM);
        awaitProgress();
        tested.forEach(each -> Wait.until(each.name() + " is fresh after the upgrade", () -> !stale(each)));
    }

    private void startSubjects() {
        AtomicInteger turn = new AtomicInteger();
        Supplier<Api> anyWriter = () -> {
            List<Child> now = List.copyOf(writers);
            return now.get(turn.getAndIncrement() % now.size()).api();
        };
        tested.forEach(each -> each.start(anyWriter, metrics.api()));
    }

    private void suffer(Fault fault) {
        switch (fault) {
            case KILL_TOPOLOGY -> restart(topology, Child::kill);
            case KILL_METRICS -> restart(metrics, Child::kill);
            case KILL_WORKER_IN_MID_JOB -> restart(busyWorker(), Child::kill);
            case STOP_WORKER -> restart(busyWorker(), Child::stop);
            case SCALE_WORKERS -> scale();
            case KILL_BROKER -> killBroker();
            case FREEZE_WORKER -> freeze(busyWorker());
            case RIVAL_WRITER -> rival();
        }
        awaitProgress();
        if (metrics.api().patient().get("dead-letters").body().contains(TopicNames.JOBS)) {
            broken("a healthy job was parked during " + fault);
        }
        faults.merge(fault, 1, Integer::sum);
        long bytes = cluster.storedBytes("");
        peakBytes = Math.max(peakBytes, bytes);
        progress.accept(fault + ": recovered; " + changes() + " changes so far, " + bytes / 1_000_000 + " MB on disk");
    }

    private static void restart(Child service, Consumer<Child> end) {
        end.accept(service);
        service.start().awaitReady();
    }

    private Child busyWorker() {
        AtomicReference<Child> found = new AtomicReference<>();
        large.pace(OFTEN);
        Wait.until("a worker is in a large job", () -> {
            found.set(workers.get(random.nextInt(workers.size())));
            return busy(requireNonNull(found.get()));
        });
        large.pace(SELDOM);
        return requireNonNull(found.get());
    }

    /** Reports can advance only once its jobs have gone to the other worker. It then wakes, and delivers late. */
    private void freeze(Child worker) {
        worker.signal("STOP");
        awaitProgress();
        worker.signal("CONT");
    }

    private void scale() {
        List<Child> added = new ArrayList<>();
        while (added.size() < ADDED_WORKERS) {
            busyWorker();
            added.add(cluster.worker());
        }
        added.forEach(Child::awaitReady);
        large.pace(OFTEN);
        for (Child worker : added) {
            Wait.until("an added worker is in a large job", () -> busy(worker));
            worker.stop();
        }
        large.pace(SELDOM);
    }

    private static boolean busy(Child worker) {
        return worker.api().metric("byway_worker_busy\\{lane=\"large\",?}") > 0;
    }

    private void rival() {
        try (Child rival = cluster.topology().awaitReady()) {
            int before = changes();
            writers.add(rival);
            Wait.until(
                    "both writers have committed",
                    () -> changes() > before + 10 && rival.api().metric("byway_revisions_total") > 0);
            writers.remove(rival);
        }
    }

    private void killBroker() {
        cluster.broker().kill();
        long start = System.nanoTime();
        Api.Reply write = topology.api().put("networks/refused", "a,b,metric\nA,B,1\n");
        Duration taken = Duration.ofNanos(System.nanoTime() - start);
        slowestRefusal = taken.compareTo(slowestRefusal) > 0 ? taken : slowestRefusal;
        if (write.status() != 503 || taken.compareTo(PROMPT) > 0) {
            broken("with Kafka away, a write got " + write + " after " + taken);
        }
        Wait.until("the report is marked stale", () -> stale(tested.get(0)));
        services().stream()
                .map(service -> service.api().get("/q/health/live"))
                .filter(live -> !live.ok())
                .forEach(live -> broken("with Kafka away, liveness failed: " + live));
        cluster.broker().start();
        Wait.until("the report is fresh again", () -> !stale(tested.get(0)));
        awaitProgress();
        if (topology.api().get("networks/refused").status() != 404) {
            broken("a write that was refused appeared once Kafka was back");
        }
    }

    private boolean stale(NetworkUnderTest network) {
        return metrics.api()
                .get("reports/" + network.name())
                .accepted()
                .required("stale")
                .asBoolean();
    }

    /** Until each small network shows a change that is sent after now, and the large one all that it has been sent. */
    private void awaitProgress() {
        List<Long> targets = tested.stream()
                .map(each -> each.revision() + (each.equals(large) ? 0 : 1))
                .toList();
        Wait.until(
                "every network's reports advance",
                () -> !violations.isEmpty()
                        || IntStream.range(0, tested.size())
                                .allMatch(i -> tested.get(i).shown() >= targets.get(i)));
    }

    private void restartAfterCompaction(List<ConsumerRecord<String, byte[]>> early) {
        Set<String> oldResults = early.stream()
                .filter(record -> record.topic().equals(TopicNames.RESULTS) && record.value() != null)
                .map(ConsumerRecord::key)
                .collect(Collectors.toSet());
        Wait.until("the replayed results are compacted away", () -> {
            Wait.pause(Duration.ofSeconds(1));
            DocumentStore stored = cluster.kafka().documents(TopicNames.NETWORKS);
            return cluster.kafka().readAll(TopicNames.RESULTS).stream()
                    .filter(record -> record.value() != null && oldResults.contains(record.key()))
                    .allMatch(
                            record -> keptForReuse(ChunkKey.parse(record.key()).document(), stored));
        });
        services().forEach(Child::kill);
        cluster.broker().kill();
        cluster.broker().start();
        // No worker comes back, so what is served now can only have come from the compacted topics.
        Stream.of(topology, metrics).map(Child::start).toList().forEach(Child::awaitReady);
        progress.accept("Restarted everything after compaction");
    }

    private static boolean keptForReuse(DocumentKey result, DocumentStore stored) {
        return stored.newest(result.network(), DocumentKey.Kind.DISPATCH, Long.MAX_VALUE)
                .map(Dispatch::from)
                .filter(dispatch -> dispatch.resultRevisions().contains(result.revision()))
                .isPresent();
    }

    private long deleteAll() {
        tested.forEach(each -> Wait.until(
                each.name() + " is deleted",
                () -> topology.api().delete("networks/" + each.name()).status() == 404));
        Wait.until("the deleted networks' records have left the disk", () -> compactedBytes() < NEXT_TO_NOTHING);
        return compactedBytes();
    }

    private long compactedBytes() {
        return Stream.of(TopicNames.NETWORKS, TopicNames.RECEIPTS, TopicNames.RESULTS, TopicNames.HISTORY)
                .mapToLong(cluster::storedBytes)
                .sum();
    }

    private int changes() {
        return tested.stream().mapToInt(NetworkUnderTest::changes).sum();
    }

    private List<Child> services() {
        return Stream.concat(Stream.of(topology, metrics), workers.stream()).toList();
    }
}
