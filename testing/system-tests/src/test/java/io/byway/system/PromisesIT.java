package io.byway.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.EngineVersion;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.NetworkJson;
import io.byway.harness.Api;
import io.byway.harness.CommandLine;
import io.byway.harness.Records;
import io.byway.harness.Wait;
import io.byway.messages.ChunkKey;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import io.byway.messages.Job;
import io.byway.messages.Receipt;
import io.byway.messages.ShardResult;
import io.byway.messages.TopicNames;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The promises that need no process to be killed; {@link FaultsIT} has the others. */
class PromisesIT {
    private static final List<Scheme> LFA = List.of(Scheme.LFA);
    private static final Network SQUARE = TestNetworks.parse("A-B 1, B-C 1, C-D 1, D-A 1, A-C 1");
    private static final Change DOWN = new Change.LinkDown(new LinkRef.ById("A-C"));

    private final Api api = SharedByway.api();
    private final Records kafka = SharedByway.get().kafka();

    @Test
    void repeatedLateAndReorderedRecordsChangeNothing() {
        api.report("replay", api.load("replay", SQUARE, LFA));
        api.report("replay-gone", api.load("replay-gone", SQUARE, LFA));
        List<ConsumerRecord<String, byte[]>> old = kafka.readInternal().stream()
                .filter(record -> record.key() != null && record.key().startsWith("replay"))
                .toList();
        long revision = api.change("replay", DOWN).revision();
        JsonNode figures = api.report("replay", revision).required("schemes");
        api.delete("networks/replay-gone");

        kafka.replay(old, new Random(1));
        // Records of a partition are read in order, so a later network's report shows that the replay has been read.
        api.report("replay-marker", api.load("replay-marker", SQUARE, List.of()));

        assertThat(old)
                .extracting(ConsumerRecord::topic)
                .contains(TopicNames.NETWORKS, TopicNames.JOBS, TopicNames.RESULTS);
        assertThat(api.get("reports/replay").revision()).isEqualTo(revision);
        assertThat(api.get("reports/replay").json().path("schemes")).isEqualTo(figures);
        assertThat(api.get("networks/replay").body()).isEqualTo(NetworkJson.write(SQUARE.apply(List.of(DOWN))));
        assertThat(api.get("networks/replay-gone").status()).isEqualTo(404);
        assertThat(api.get("reports/replay-gone").status()).isEqualTo(404);
    }

    @Test
    void aLinkThatComesBackIsReportedWithoutAJob() {
        JsonNode before = api.report("back", api.load("back", SQUARE, LFA));
        List<JsonNode> rows = api.rows("back", "scheme=lfa");
        JsonNode during = api.report("back", api.change("back", DOWN).revision());
        long revision =
                api.change("back", new Change.LinkUp(new LinkRef.ById("A-C"))).revision();

        assertThat(api.report("back", revision).required("schemes"))
                .isEqualTo(before.required("schemes"))
                .isNotEqualTo(during.required("schemes"));
        assertThat(api.rows("back", "scheme=lfa")).isEqualTo(rows);
        assertThat(kafka.readAll(TopicNames.JOBS))
                .filteredOn(job -> "back".equals(job.key()))
                .extracting(job -> Job.from(job.value()).revision())
                .contains(revision - 1)
                .doesNotContain(revision);
    }

    @Test
    void newDemandsAloneGiveWhatAFullRunGivesWithoutStoringTheTablesAgain() {
        Network before = TestNetworks.withTraffic(TestNetworks.mesh(12, 24, 5, 2), 1);
        Network after = before.withDemands(TestNetworks.withTraffic(before, 2).demands());
        List<Scheme> schemes = List.of(Scheme.TILFA, Scheme.TUNNEL_MLU);
        JsonNode earlier = api.report("busier", api.load("busier", before, schemes));
        long revision =
                api.put("networks/busier/demands", NetworkJson.write(after)).revision();
        JsonNode joined = api.report("busier", revision);
        JsonNode whole = api.report("busier-whole", api.load("busier-whole", after, schemes));

        assertThat(joined.required("schemes"))
                .isEqualTo(whole.required("schemes"))
                .isNotEqualTo(earlier.required("schemes"));
        assertThat(joined.required("traffic")).isEqualTo(whole.required("traffic"));
        for (Scheme scheme : schemes) {
            assertThat(api.rows("busier", "scheme=" + scheme))
                    .isNotEmpty()
                    .isEqualTo(api.rows("busier-whole", "scheme=" + scheme));
        }
        DocumentStore results = new DocumentStore();
        kafka.readAll(TopicNames.RESULTS).stream()
                .filter(record -> record.key().startsWith("busier/"))
                .forEach(record -> results.accept(ChunkKey.parse(record.key()), record.value()));
        ShardResult stored = ShardResult.from(results.between("busier", DocumentKey.Kind.RESULT, revision, revision)
                .get(0));
        assertThat(stored.has(new Table(Scheme.TUNNEL_MLU, Protect.LINK))).isTrue();
        assertThat(stored.has(new Table(Scheme.TILFA, Protect.LINK))).isFalse();
    }

    @Test
    void aNetworkSplitIntoJobsGivesWhatOneThreadOfTheCommandLineGives(@TempDir Path folder) throws IOException {
        Network network = TestNetworks.mesh(600, 1_800, 5, 7);
        Path file = Files.writeString(folder.resolve("split.json"), NetworkJson.write(network));

        JsonNode report = api.report("split", api.load("split", network, List.of()));

        assertThat(kafka.readAll(TopicNames.LARGE_JOBS))
                .filteredOn(job -> "split".equals(job.key()))
                .hasSizeGreaterThan(1);
        assertThat(report.required("schemes"))
                .as("above 500 routers the default is the three deployed schemes")
                .isEqualTo(CommandLine.byway(
                                "analyze", file, "--scheme", "lfa,rlfa,tilfa", "--threads", 1, "--output", "json")
                        .json()
                        .path("schemes"));
        assertThat(api.rows("split", "scheme=rlfa&router=r99"))
                .isNotEmpty()
                .isEqualTo(
                        CommandLine.byway("repairs", file, "--scheme", "rlfa", "--router", "r99", "--output", "jsonl")
                                .jsonLines());
    }

    @Test
    void underAStormReportsAdvanceAndTheLastRevisionIsComputed() {
        long first = api.load("storm", TestNetworks.mesh(60, 150, 10, 3), List.of(Scheme.TILFA));
        Set<Long> given = ConcurrentHashMap.newKeySet();
        Set<Long> shown = ConcurrentHashMap.newKeySet();
        AtomicInteger sent = new AtomicInteger();
        ExecutorService senders = Executors.newFixedThreadPool(16);
        // The storm does not end until reports have advanced under it, however slow the workers are.
        Runnable sender = () -> {
            while (!senders.isShutdown()) {
                Change change = new Change.LinkMetric(new LinkRef.ById("r0-r1"), sent.incrementAndGet(), null, null);
                given.add(api.change("storm", change).revision());
            }
        };

        try {
            IntStream.range(0, 16).forEach(i -> senders.execute(sender));
            Wait.until("reports have advanced under a thousand changes", () -> {
                shown.add(api.report("storm", first + 1).path("revision").asLong());
                return shown.size() >= 4 && given.size() >= 1_000;
            });
        } finally {
            senders.shutdown();
        }
        Wait.until("every sender has its reply", senders::isTerminated);

        long last = first + sent.get();
        assertThat(given).hasSize(sent.get());
        assertThat(api.report("storm", last).path("revision").asLong()).isEqualTo(last);
        assertThat(kafka.readAll(TopicNames.JOBS))
                .filteredOn(job -> "storm".equals(job.key()))
                .as("revisions are skipped")
                .hasSizeBetween(4, sent.get() - 1);
    }

    @Test
    void badRecordsAreParkedWithTheirReasonsAndEveryChannelCarriesOn() {
        long revision = api.load("fed", SQUARE, LFA);
        List<String> topics = List.of(
                TopicNames.TELEMETRY,
                TopicNames.JOBS,
                TopicNames.LARGE_JOBS,
                TopicNames.NETWORKS,
                TopicNames.RECEIPTS,
                TopicNames.RESULTS);
        topics.forEach(topic -> kafka.send(topic, "fed", "{rubbish"));
        kafka.send(TopicNames.TELEMETRY, "fed", "{\"type\": \"link-down\", \"link\": \"X-Y\"}");
        kafka.send(TopicNames.TELEMETRY, "unheard-of", "[]");
        kafka.send(TopicNames.JOBS, "fed", "{\"version\": 2, \"network\": \"fed\"}");
        String change = "{\"type\": \"link-down\", \"link\": \"A-C\", \"id\": \"once\"}";
        kafka.send(TopicNames.TELEMETRY, "fed", change);
        kafka.send(TopicNames.TELEMETRY, "fed", change);
        kafka.send(TopicNames.TELEMETRY, "fed", "[{\"type\": \"router-overload\", \"router\": \"B\"}]");

        api.report("fed", revision + 2);
        Wait.until(
                "nine records are parked",
                () -> parked("fed").size() + parked("unheard-of").size() == 9);

        assertThat(api.get("networks/fed/changes?limit=2").json().findValuesAsText("type"))
                .containsExactly("router-overload", "link-down");
        assertThat(parked("fed"))
                .extracting(letter -> letter.path("topic").asText())
                .containsAll(topics);
        assertThat(api.get("dead-letters").body())
                .contains("unknown link 'X-Y'", "there is no network 'unheard-of'", "format version 2 is unknown");
        assertThat(kafka.readAll(TopicNames.DEAD_LETTERS))
                .extracting(record -> new String(record.value(), UTF_8))
                .contains("{rubbish");
        assertThat(api.metric("byway_dead_letters_total")).isGreaterThanOrEqualTo(9);
    }

    @Test
    void aNetworkTooLargeForTheHeapFailsAloneWithItsReason() {
        long revision = api.load("huge", TestNetworks.ring(12_000, 1), List.of());

        outcome("huge", revision);
        Api.Reply reply = api.get("reports/huge");

        assertThat(reply.status()).isEqualTo(409);
        assertThat(reply.json().path("detail").asText()).contains("12000 routers", "-Xmx");
        assertThat(api.metric("byway_report_failed\\{network=\"huge\",?}")).isEqualTo(1);
        assertThat(api.report("huge", api.load("huge", SQUARE, List.of()))
                        .required("stale")
                        .asBoolean())
                .isFalse();
    }

    @Test
    void aJobThatKeepsKillingWorkersIsParkedUntilAnOperatorAsksAgain() {
        api.report("deadly", api.load("deadly", SQUARE, LFA));

        // Receipts for a revision that is yet to come are swept within seconds, so a slow try can miss.
        Wait.until("a job meets the starts of four dead workers", () -> {
            long next =
                    api.get("networks/deadly/changes").json().at("/0/revision").asLong() + 1;
            api.report("deadly", next - 1);
            kafka.store(IntStream.range(0, 4)
                    .mapToObj(attempt -> new Receipt(
                            new Job("deadly", next, 0),
                            Receipt.Outcome.STARTED,
                            "try" + attempt,
                            "",
                            EngineVersion.current()))
                    .map(Receipt::toDocument)
                    .toList());
            Change unlikeAnyBefore = new Change.LinkMetric(new LinkRef.ById("A-C"), (int) next, null, null);
            return outcome("deadly", api.change("deadly", unlikeAnyBefore).revision())
                    .has("failure");
        });
        JsonNode report = api.get("reports/deadly").accepted();
        long good = report.path("latestRevision").asLong() - 1;

        assertThat(report.path("revision").asLong()).isEqualTo(good);
        assertThat(report.path("stale").asBoolean()).isTrue();
        assertThat(report.path("failure").path("reason").asText()).contains("4 workers died");
        assertThat(api.report(
                                "deadly",
                                api.post("networks/deadly/recompute", "").revision())
                        .has("failure"))
                .isFalse();
    }

    @Test
    void everyRecordAndTheDataFolderCarryAFormatVersion() {
        api.report("versioned", api.load("versioned", TestNetworks.withTraffic(SQUARE, 1), LFA));
        Wait.until(
                "the receipt follows the result",
                () -> kafka.readInternal().stream()
                        .anyMatch(record -> record.key() != null && record.key().startsWith("versioned/receipt")));

        List<ConsumerRecord<String, byte[]>> records = kafka.readInternal().stream()
                .filter(record -> record.value() != null && record.key().startsWith("versioned"))
                .toList();

        assertThat(records)
                .extracting(record -> record.key().replaceAll("^[^/]*/?([a-z]*).*", "$1"))
                .contains("entry", "topology", "demands", "dispatch", "", "receipt", "result");
        assertThat(records)
                .allSatisfy(record -> assertThat(
                                record.topic().equals(TopicNames.JOBS)
                                        ? Api.parse(new String(record.value(), UTF_8))
                                                .path("version")
                                                .asInt()
                                        : record.value()[0])
                        .isEqualTo(1));
        assertThat(SharedByway.get().data().resolve("format")).hasContent("byway-data 1");
    }

    /** The network's status, once this revision has been reported or has failed. */
    private JsonNode outcome(String network, long revision) {
        Supplier<JsonNode> status =
                () -> api.get("reports/" + network + "/status").json();
        Wait.until(
                network + " has an outcome",
                () -> api.get("reports/" + network).json().path("revision").asLong() >= revision
                        || status.get().at("/failure/revision").asLong() >= revision);
        return status.get();
    }

    private List<JsonNode> parked(String key) {
        return api.get("dead-letters")
                .json()
                .valueStream()
                .filter(letter -> letter.path("key").asText().equals(key))
                .toList();
    }
}
