package io.byway.system;

import static io.byway.system.SharedByway.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.hasSize;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Scheme;
import io.byway.formats.Generators;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.Wait;
import io.byway.messages.TopicNames;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyNote.Event;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.StudyRequest;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optimisations through the services. */
class StudiesIT {
    /** No setting reaches the known bound on this network, so a study of it runs until it is stopped. */
    private static final Network HARD = Generators.glp(60, 1);

    private static final String ENDLESS = "{\"seconds\": 3000, \"protect\": \"node\"}";

    private final AllInOne byway = SharedByway.get();
    private final Api api = SharedByway.api();

    private String start(String network, String request) {
        Api.Reply reply = api.post("networks/" + network + "/studies", request);
        assertThat(reply.status()).as(reply.body()).isEqualTo(202);
        return network + "/studies/" + reply.json().path("id").asText();
    }

    /** The problem document, for as long as a slow replica has not read the study. */
    private JsonNode get(String study) {
        return api.get("reports/" + study).json();
    }

    private JsonNode await(String study, String state) {
        Wait.until(
                study + " is " + state, () -> get(study).path("state").asText().equals(state));
        return get(study);
    }

    private void awaitProgress(String study, int attempts) {
        Wait.until(study + " advances", () -> {
            JsonNode now = get(study);
            return now.path("attempts").asInt() >= attempts
                    && now.at("/progress/evaluations").asLong() > 0;
        });
    }

    private JsonNode cancel(String study) {
        assertThat(api.delete("networks/" + study).status()).isEqualTo(202);
        // The study of a worker that falls silent shows as cancelled before its result is in.
        Wait.until(study + " has no worker", () -> {
            JsonNode now = get(study);
            return now.has("endedAt") || now.path("attempts").asInt(-1) == 0;
        });
        return await(study, "cancelled");
    }

    @Test
    void aStudyGivesTheOptimisersResultAndItsChangesGiveThatCoverage() {
        Network network = Generators.waxman(14, 3);
        api.load("studied", network, List.of(Scheme.LFA));
        StudyRequest request =
                StudyRequest.builder().maxChanges(2).iterations(2_000L).seed(7).build();

        JsonNode result =
                await(start("studied", Api.asJson(request).toString()), "done").path("result");

        assertThat(result).isEqualTo(Api.asJson(Optimizer.run(network, request)));
        assertThat(result.path("changes")).isNotEmpty();
        long revision = api.post(
                        "networks/studied/changes", result.path("changes").toString())
                .revision();
        assertThat(api.report("studied", revision).at("/schemes/0/coverage"))
                .isEqualTo(result.requiredAt("/after/coverage"));
    }

    @Test
    void aStudyLowersThePeakAndTheReportThenAgrees() {
        // When A-B fails, A's 90 joins C's 30, while the way over D is idle.
        Network kite = TestNetworks.parse("A-B 1, A-C 1, C-B 1, A-D 5, D-B 5");
        Network network = kite.withLinks(kite.links().stream()
                        .map(link -> link.withCapacity(100.0))
                        .toList())
                .withDemands(List.of(new Demand("A", "B", 90), new Demand("C", "B", 30)));
        api.load("relieved", network, List.of(Scheme.TILFA));

        JsonNode study = await(
                start("relieved", "{\"goal\": \"failures\", \"scheme\": \"tilfa\", \"iterations\": 1000}"), "done");

        JsonNode peak = study.requiredAt("/result/after/peakMlu");
        assertThat(peak.asDouble())
                .isLessThan(study.requiredAt("/result/before/peakMlu").asDouble());
        assertThat(study.requiredAt("/result/findings/peakMlu")).isEqualTo(peak);
        long revision = api.post(
                        "networks/relieved/changes", study.at("/result/changes").toString())
                .revision();
        assertThat(api.report("relieved", revision).at("/schemes/0/peakMlu")).isEqualTo(peak);
    }

    @Test
    void theExactMethodFindsItsSolverInAWorker() {
        api.load("exact", Generators.waxman(6, 2), List.of(Scheme.LFA));

        JsonNode study = await(
                start("exact", "{\"method\": \"exact\", \"protect\": \"node\", \"maxMetric\": 2, \"seconds\": 100}"),
                "done");

        assertThat(study.at("/result/ending").asText()).isEqualTo("optimal");
    }

    @Test
    void reportsAdvanceDuringAStudyAndStudiesAreBoundedCancelledAndSweptAway() {
        long studied = api.load("busy", HARD, List.of(Scheme.LFA));
        String running = start("busy", ENDLESS);
        double before =
                api.report("busy", studied).requiredAt("/schemes/1/coverage").asDouble();
        Wait.until(
                "the study has gained",
                () -> get(running).at("/progress/coverage").asDouble() > before);

        for (int metric = 100; metric < 105; metric++) {
            Change change =
                    new Change.LinkMetric(new LinkRef.ById(HARD.links().get(0).id()), metric, null, null);
            api.report("busy", api.change("busy", change).revision());
        }
        await(running, "running");

        List<String> queued = new ArrayList<>();
        while (queued.size() < 19) {
            queued.add(start("busy", ENDLESS));
        }
        Wait.until(
                "all are listed", () -> api.get("reports/busy/studies").json().size() == 20);
        assertThat(api.post("networks/busy/studies", ENDLESS).status()).isEqualTo(429);
        assertThat(cancel(queued.get(0)).has("result")).isFalse();

        JsonNode cancelled = cancel(running);
        assertThat(cancelled.path("revision").asLong()).isEqualTo(studied);
        assertThat(cancelled.at("/result/after/coverage").asDouble())
                .isGreaterThan(cancelled.requiredAt("/result/before/coverage").asDouble());

        api.delete("networks/busy");
        Wait.until("the study has gone", () -> api.get("reports/" + running).status() == 404);
        Wait.until(
                "the deleted network's studies have stopped and left nothing",
                () -> api.metric("byway_worker_busy\\{lane=\"studies\",?}") == 0
                        && storedKeys("busy").isEmpty());
    }

    private Set<String> storedKeys(String network) {
        Set<String> keys = new HashSet<>();
        byway.kafka().readAll(TopicNames.STUDIES).stream()
                .filter(record -> record.key().startsWith(network + "/"))
                .forEach(record -> {
                    if (record.value() == null) {
                        keys.remove(record.key());
                    } else {
                        keys.add(record.key());
                    }
                });
        return keys;
    }

    @Test
    void theStudyOfAKilledWorkerIsTakenUpByAnother() {
        api.load("orphan", HARD, List.of(Scheme.LFA));
        int port = Child.freePort();
        Map<String, String> environment = Map.of(
                "KAFKA_BOOTSTRAP_SERVERS",
                "127.0.0.1:" + byway.kafkaPort(),
                "QUARKUS_HTTP_HOST",
                "127.0.0.1",
                "QUARKUS_HTTP_PORT",
                String.valueOf(port));
        List<String> command = List.of(
                Checkout.java(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Checkout.application("compute-service").toString());
        String study;
        try (Child doomed = new Child(
                        command, environment, SharedByway.folder("study").resolve("worker.log"), port)
                .start()
                .awaitReady()) {
            study = startOn(doomed);
        }

        awaitProgress(study, 2);

        assertThat(cancel(study).at("/result/ending").asText()).isEqualTo("cancelled");
    }

    /** Studies go to the workers in turn. */
    private String startOn(Child worker) {
        long deadline = System.nanoTime() + Wait.PATIENCE.toNanos();
        while (deadline - System.nanoTime() > 0) {
            String study = start("orphan", ENDLESS);
            awaitProgress(study, 1);
            if (worker.api().metric("byway_worker_busy\\{lane=\"studies\",?}") > 0
                    && api.metric("byway_worker_busy\\{lane=\"studies\",?}") == 0) {
                return study;
            }
            cancel(study);
        }
        throw new AssertionError("the second worker got no study");
    }

    @Test
    void aStudyIsParkedAfterFourDeathsButNotAfterThreeAndAHandBack() {
        long revision = api.load("fatal", HARD, List.of(Scheme.LFA));
        String ahead = start("fatal", ENDLESS);
        awaitProgress(ahead, 1);
        String fatal = queueAfter(revision, Event.RUNNING, Event.RUNNING, Event.RUNNING, Event.RUNNING);
        String unlucky = queueAfter(revision, Event.RUNNING, Event.RUNNING, Event.RUNNING, Event.HANDED_BACK);

        cancel(ahead);

        assertThat(await(fatal, "failed").path("reason").asText()).startsWith("4 workers died");
        assertThat(await(unlucky, "done").path("attempts").asInt()).isEqualTo(5);
        Wait.until(
                "it is a dead letter",
                () -> api.get("dead-letters").body().contains("study " + id(fatal) + ": 4 workers died"));
    }

    /** Queues a short study, with these as the last words of workers that took it up long ago. */
    private String queueAfter(long revision, Event... lastWords) {
        String study = start("fatal", "{\"iterations\": 10}");
        StudyJob job = new StudyJob("fatal", revision, id(study));
        byway.kafka()
                .store(IntStream.range(0, lastWords.length)
                        .mapToObj(i ->
                                new StudyNote(job, "worker" + i, 0, lastWords[i], 0, null, null, null).toDocument())
                        .toList());
        return study;
    }

    private static String id(String study) {
        return study.substring(study.lastIndexOf('/') + 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        {'maxChange': 1}     | unknown field 'maxChange'
        {'maxChanges': 1.5}  | 'maxChanges' has a value of the wrong type
        {'goal': 'fast'}     | choose from lfa, traffic, extend
        {'goal': 'traffic'}  | needs demands and capacities
        {'pinned': ['X-Y']}  | unknown link 'X-Y'
        {'seconds': 3601}    | at most 3600 seconds
        []                   | must be a JSON object
        """)
    void aBadRequestIsRefusedAtOnce(String request, String why) {
        api.report("refusing", api.load("refusing", TestNetworks.ring(4, 1), List.of()));

        SharedByway.request()
                .body(request.replace('\'', '"'))
                .post("networks/refusing/studies")
                .then()
                .statusCode(400)
                .body("detail", containsString(why));

        read("reports/refusing/studies").body("", hasSize(0));
    }
}
