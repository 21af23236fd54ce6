package io.byway.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkJson;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One network in a fault run. A thread sends it changes, each retried under one id until it is acknowledged, so each
 * must make exactly the next revision, unless an upgrade has made one between. Now and then it sends an inventory instead.
 * Another thread keeps what is served, to be checked against that model.
 */
final class NetworkUnderTest {
    static final List<Scheme> SCHEMES = List.of(Scheme.LFA, Scheme.TILFA);

    private static final Table SAMPLED = new Table(Scheme.TILFA, Protect.NODE);
    private static final String SAMPLED_ROUTER = "r0";
    private static final int CHANGES_PER_INVENTORY = 25;
    private static final Duration RETRY = Duration.ofMillis(100);

    private final String name;
    private final Network first;
    private final Random random;
    private final Consumer<String> violations;
    private final NavigableMap<Long, Change> acknowledged = new ConcurrentSkipListMap<>();
    private final NavigableMap<Long, JsonNode> figuresServed = new TreeMap<>();
    private final NavigableMap<Long, JsonNode> rowsServed = new TreeMap<>();
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean running = true;
    private volatile Duration pace;
    private volatile long shown;
    private volatile long revision;
    private volatile String site = "";

    /** The first revision that no earlier release can have had a hand in. */
    private volatile long currentFrom = Long.MAX_VALUE;

    NetworkUnderTest(String name, Network first, Duration pace, long seed, Consumer<String> violations) {
        this.name = name;
        this.first = first;
        this.pace = pace;
        this.random = new Random(seed);
        this.violations = text -> violations.accept(name + ": " + text);
    }

    /** {@code topology} is asked for each try, since there may be several replicas. */
    void start(Supplier<Api> topology, Api metrics) {
        revision = topology.get().patient().load(name, first, SCHEMES);
        shown = metrics.report(name, revision).path("revision").asLong();
        threads.add(new Thread(() -> send(topology), name + "-sender"));
        threads.add(new Thread(() -> watch(metrics), name + "-watcher"));
        threads.forEach(thread -> {
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((dead, fault) -> violations.accept(fault.toString()));
            thread.start();
        });
    }

    /** Says that every service is of this release, so that figures are checked and inventories sent from now on. */
    void allCurrent() {
        // The revision after the last acknowledged may be on its way.
        currentFrom = revision + 2;
    }

    void stop() {
        running = false;
        Wait.until(
                name + " has its last acknowledgement", () -> threads.stream().noneMatch(Thread::isAlive));
    }

    /** The pause between an acknowledgement and the next change. */
    void pace(Duration pause) {
        pace = pause;
    }

    String name() {
        return name;
    }

    int changes() {
        return acknowledged.size();
    }

    long revision() {
        return revision;
    }

    long shown() {
        return shown;
    }

    /** Recomputes up to this many of the revisions that were served, spread over the run. Returns how many. */
    int checkServed(int most) {
        return checkFigures(figuresServed, most)
                + check(rowsServed, most, analysis -> analysis.rows(SAMPLED, SAMPLED_ROUTER));
    }

    /** Compares the stored network with the model, and the last report and a whole table with the command line's. */
    void checkFinal(Api topology, Api metrics, Path folder) throws IOException {
        Network expected = at(revision());
        if (!NetworkJson.read(
                        name,
                        topology.get("networks/" + name + "?inventory=false")
                                .body()
                                .getBytes(UTF_8))
                .equals(expected)) {
            violations.accept("the stored network is not the result of the acknowledged changes");
        }
        if (!topology.get("networks/" + name)
                .accepted()
                .at("/routers/0/site")
                .asText()
                .equals(site)) {
            violations.accept("the stored inventory is not the last that was acknowledged");
        }
        JsonNode report = metrics.report(name, revision());
        if (report.path("revision").asLong() != revision()) {
            violations.accept("the last report is of revision " + report.path("revision") + ", not " + revision());
        }
        Path file = Files.writeString(folder.resolve(name + ".json"), NetworkJson.write(expected));
        JsonNode offline = CommandLine.byway("analyze", file, "--scheme", "lfa,tilfa", "--output", "json")
                .json();
        if (!report.path("schemes").equals(offline.path("schemes"))) {
            violations.accept("the last report differs from the command line's");
        }
        String rows = CommandLine.byway("repairs", file, "--scheme", "tilfa", "--protect", "node", "--output", "csv")
                .requireSuccess()
                .out();
        if (!rows.equals(metrics.get("reports/" + name + "/repairs?scheme=tilfa&protect=node&output=csv")
                .body())) {
            violations.accept("the last table differs from the command line's");
        }
    }

    /** Returns how many revisions of the history were recomputed. */
    int checkHistory(Api topology, Api metrics, Records kafka, int most) {
        HistoryCheck history = new HistoryCheck(name, topology, metrics, violations);
        NavigableMap<Long, JsonNode> figures = history.figures(revision).tailMap(currentFrom, true);
        history.pastNetworks(List.copyOf(figures.keySet()), this::at);
        history.announcements(kafka);
        return checkFigures(figures, most);
    }

    private int checkFigures(NavigableMap<Long, JsonNode> figures, int most) {
        return check(
                figures, most, analysis -> analysis.results().report(name, null).schemes());
    }

    private int check(NavigableMap<Long, JsonNode> served, int most, Function<Analysis, Object> expected) {
        List<Long> revisions = List.copyOf(served.keySet());
        int checked = 0;
        for (int i = 0; i < revisions.size(); i += 1 + revisions.size() / most, checked++) {
            Network network = at(revisions.get(i));
            Analysis analysis = new Analysis(network, Plan.of(network, SCHEMES, List.of()), 1);
            if (!Api.asJson(expected.apply(analysis)).equals(served.get(revisions.get(i)))) {
                violations.accept("what was served as revision " + revisions.get(i) + " is not of that revision");
            }
        }
        return checked;
    }

    private Network at(long revision) {
        return first.apply(List.copyOf(acknowledged.headMap(revision, true).values()));
    }

    private void send(Supplier<Api> topology) {
        while (running) {
            Change change = nextChange();
            String body = ChangeJson.write(List.of(new ChangeJson.Entry(name + changes(), change)));
            acknowledged.put(write(topology, api -> api.post("networks/" + name + "/changes", body)), change);
            if (revision >= currentFrom && changes() % CHANGES_PER_INVENTORY == 0) {
                String next = "site" + changes();
                write(topology, api -> api.put("networks/" + name + "/inventory", "router,site\n*," + next + "\n"));
                site = next;
            }
            long sent = System.nanoTime();
            Wait.until("the next change is due", () -> !running || System.nanoTime() - sent >= pace.toNanos());
        }
    }

    /** Tries until the write is acknowledged, and returns its revision. */
    private long write(Supplier<Api> topology, Function<Api, Api.Reply> request) {
        long made = persist(topology, request).revision();
        if (made != revision + 1 && !onlyUpgradesBefore(made, topology)) {
            throw new AssertionError("a write after revision " + revision + " got revision " + made);
        }
        revision = made;
        return made;
    }

    private boolean onlyUpgradesBefore(long made, Supplier<Api> topology) {
        long upgrades = persist(topology, api -> api.get("networks/" + name + "/changes"))
                .accepted()
                .valueStream()
                .filter(item -> item.path("revision").asLong() > revision
                        && item.path("revision").asLong() < made)
                .filter(item -> item.path("source").asText().equals("upgrade"))
                .count();
        return made == revision + upgrades + 1;
    }

    private static Api.Reply persist(Supplier<Api> topology, Function<Api, Api.Reply> request) {
        Api.Reply reply = request.apply(topology.get());
        while (reply.status() == 0 || reply.status() == 503) {
            Wait.pause(RETRY);
            reply = request.apply(topology.get());
        }
        return reply;
    }

    private Change nextChange() {
        LinkRef link = new LinkRef.ById(
                first.links().get(random.nextInt(first.links().size())).id());
        return switch (random.nextInt(8)) {
            case 0 -> new Change.LinkDown(link);
            case 1, 2, 3 -> new Change.LinkUp(link);
            default -> new Change.LinkMetric(link, 1 + random.nextInt(20), 1 + random.nextInt(20), null);
        };
    }

    private void watch(Api metrics) {
        String rows = "/repairs?scheme=tilfa&protect=node&router=" + SAMPLED_ROUTER;
        while (running) {
            keep(metrics.get("reports/" + name), "schemes", figuresServed);
            keep(metrics.get("reports/" + name + rows), "rows", rowsServed);
            Wait.pause(RETRY);
        }
    }

    private void keep(Api.Reply reply, String field, Map<Long, JsonNode> served) {
        // An earlier topology service takes a revision that two engines shared for a report, and lets the last one go.
        boolean noneWhileUpgrading = reply.status() == 404 && currentFrom == Long.MAX_VALUE;
        if (reply.status() == 0 || reply.status() == 503 || noneWhileUpgrading) {
            return;
        }
        JsonNode json = reply.accepted();
        long revision = json.path("revision").asLong();
        if (revision < shown) {
            violations.accept("revision " + revision + " was served after " + shown);
        }
        shown = Math.max(shown, revision);
        if (revision < currentFrom) {
            return;
        }
        JsonNode earlier = served.putIfAbsent(revision, json.path(field));
        if (earlier != null && !earlier.equals(json.path(field))) {
            violations.accept("revision " + revision + " was served with two different sets of " + field);
        }
    }
}
