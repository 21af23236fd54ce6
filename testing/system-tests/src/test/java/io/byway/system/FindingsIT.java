package io.byway.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.hamcrest.Matchers.containsString;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkJson;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.harness.Records;
import io.byway.harness.Wait;
import io.byway.messages.TopicNames;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Findings and history in the services. The network is a triangle of 10 Gbit/s links whose router C also has T behind it.
 * A sends 6 Gbit/s to each of B and C, so when either of its links fails the other carries 120%.
 */
class FindingsIT {
    private static final Network NETWORK = network();
    private static final Change CUT = new Change.LinkDown(new LinkRef.ById("C-T"));
    private static final Change MEND = new Change.LinkUp(new LinkRef.ById("C-T"));

    private final Api api = SharedByway.api();
    private final Records kafka = SharedByway.get().kafka();

    private static Network network() {
        Network bare = TestNetworks.parse("A-B 1, B-C 1, A-C 1, C-T 1");
        return Network.of(
                        bare.routers(),
                        bare.links().stream()
                                .map(link -> link.withCapacity(10e9))
                                .toList())
                .withDemands(List.of(new Demand("A", "B", 6e9), new Demand("A", "C", 6e9)));
    }

    @Test
    void theRouteTheReportsAndTheSeriesGiveOneVerdict() {
        load("judged");
        JsonNode found = api.get("reports/judged/findings").accepted();

        assertThat(found.required("verdict").asText()).isEqualTo("critical");
        assertThat(found.required("scheme").asText()).isEqualTo("tilfa");
        assertThat(values(found, "overload", "link")).containsExactlyInAnyOrder("A-B", "A-C");
        assertThat(values(found, "overload", "mlu")).containsOnly("1.2");
        assertThat(values(found, "single-point-of-failure", "failure")).containsExactly("C-T");
        assertThat(api.get("reports/judged/findings?maxMlu=1.25")
                        .accepted()
                        .required("verdict")
                        .asText())
                .isEqualTo("warning");
        assertThat(api.get("reports").accepted())
                .filteredOn(report -> report.path("network").asText().equals("judged"))
                .extracting(
                        report -> report.required("verdict").asText(),
                        report -> report.requiredAt("/findingCounts/critical").asInt())
                .containsExactly(tuple("critical", 2));
        Wait.until("the series has the overloads", () -> series("judged", "overload") == 2);
        assertThat(series("judged", "unreachable")).isZero();
        assertThat(api.metric("byway_verdict_peak_mlu_ratio.network=\"judged\".*"))
                .isEqualTo(1.2);

        SharedByway.read("reports/judged/findings?output=html")
                .contentType(containsString("text/html"))
                .header("Content-Disposition", containsString("judged-1-findings.html"))
                .body(containsString("A-B reaches 120%"));

        change("judged", CUT);
        Wait.until("the series has the outage", () -> series("judged", "unreachable") == 1);
        assertThat(api.metric("byway_unreachable_pairs.network=\"judged\".*")).isEqualTo(6);
    }

    @Test
    void aTableIsJudgedWhetherOrNotTheSettingsComputeIt() {
        load("tables");
        JsonNode onRequest =
                api.get("reports/tables/findings?protect=node+srlg").accepted();
        api.report(
                "tables",
                api.put("networks/tables/settings", "{\"protect\": [\"node+srlg\"]}")
                        .revision());
        JsonNode computed = api.get("reports/tables/findings").accepted();

        assertThat(computed.required("protect").asText()).isEqualTo("node+srlg");
        assertThat(List.of(computed, onRequest))
                .allSatisfy(found -> assertThat(values(found, "single-point-of-failure", "failure"))
                        .containsExactlyInAnyOrder("C-T", "C"));
    }

    @Test
    void aDumpHasTheCommandLinesFindingsWhateverTheSettingsCompute() throws IOException {
        Path dump = Checkout.root().resolve("examples/isis.txt");
        Path inventory = dump.resolveSibling("inventory.csv");
        api.put("networks/dumped", Files.readString(dump)).accepted();
        api.put("networks/dumped/settings", "{\"schemes\": [\"tilfa\"]}").accepted();
        api.report(
                "dumped",
                api.put("networks/dumped/inventory", Files.readString(inventory))
                        .revision());
        JsonNode checked = CommandLine.byway(List.of(), "check", dump, "--inventory", inventory, "--output", "json")
                .json();
        JsonNode served = api.get("reports/dumped/findings").accepted();

        assertThat(served.required("scheme").asText()).isEqualTo("deployed");
        assertThat(served.required("findings")).isEqualTo(checked.required("findings"));
    }

    @Test
    void theHistoryHasEachRevisionWithItsNetworkAndFindings() {
        load("past");
        change("past", CUT);
        change("past", MEND);
        JsonNode history = api.get("reports/past/history").accepted();
        JsonNode outage = history.get(1);
        String then = outage.required("changedAt").asText();

        assertThat(history)
                .extracting(
                        item -> item.required("revision").asLong(),
                        item -> item.required("unreachablePairs").asLong())
                .containsExactly(tuple(3L, 0L), tuple(2L, 6L), tuple(1L, 0L));
        assertThat(outage.required("changes")).isEqualTo(Api.parse(ChangeJson.writeChanges(List.of(CUT))));
        assertThat(history.get(0).required("schemes"))
                .isEqualTo(api.get("reports/past").accepted().required("schemes"));
        assertThat(api.get("reports/past/history?limit=1&to=" + then).accepted())
                .containsExactly(outage);
        assertThat(api.get("reports/past/history?from=" + then).accepted()).hasSize(2);
        assertThat(api.get("networks/past?revision=2").body())
                .isEqualTo(NetworkJson.write(NETWORK.apply(List.of(CUT))));
        assertThat(values(api.get("reports/past/findings?revision=2&baseline=1").accepted(), "unreachable", "status"))
                .containsExactly("new");
        assertThat(values(api.get("reports/past/findings?baseline=2").accepted(), "unreachable", "status"))
                .containsExactly("resolved");

        String fork = api.post("networks/past/forks", ChangeJson.writeChanges(List.of(CUT)))
                .accepted()
                .required("name")
                .asText();
        api.report(fork, 1);
        assertThat(values(api.get("reports/" + fork + "/findings?baseline=past").accepted(), "unreachable", "status"))
                .containsExactly("new");
        assertThat(api.get("reports/" + fork + "/history").accepted()).isEmpty();

        api.delete("networks/past");
        load("past");
        assertThat(api.get("reports/past/history").accepted()).hasSize(1);
        assertThat(api.get("networks/past?revision=2").status()).isEqualTo(409);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            findings?maxMlu=NaN        | 400 | takes a number such as 0.8
            findings?scheme=best       | 400 | best
            findings?revision=99       | 409 | its revisions run from 1 to 1
            findings?baseline=nowhere  | 404 | there is no network 'nowhere'
            findings?output=pdf        | 400 | json or html
            history?from=yesterday     | 400 | takes a time with its zone
            history?limit=0            | 400 | limit must be from 1
            """)
    void aBadQuerySaysWhatIsWrong(String query, int status, String detail) {
        load("queried");

        SharedByway.request()
                .get("reports/queried/" + query)
                .then()
                .statusCode(status)
                .body("detail", containsString(detail));
    }

    /** The second replica's client id sorts first, so Kafka gives it the publishing whenever it is there. */
    @Test
    void everyEventReachesTheTopicInOrderThoughThePublishingReplicaIsKilled() {
        load("told");
        try (Child replica = secondReplica()) {
            awaitPublisher(replica.start());
            change("told", CUT);
            Wait.until("the outage is announced", () -> outages().size() == 1);
            replica.kill();
            change("told", MEND);
            change("told", CUT);
            Wait.until("the first replica has taken over", () -> outages().size() == 3);
            awaitPublisher(replica.start());
            change("told", MEND);
            Wait.until("the restarted replica has gone on", () -> outages().size() == 4);

            assertThat(outages()).containsExactly("2 new", "3 resolved", "4 new", "5 resolved");
            assertThat(open())
                    .hasSize(api.get("reports/told/findings")
                            .accepted()
                            .required("findings")
                            .size());
            Api restarted = replica.api().patient();
            restarted.report("told", 5);
            assertThat(restarted.get("reports/told/history").accepted())
                    .hasSize(5)
                    .isEqualTo(api.get("reports/told/history").accepted());
            assertThat(restarted.get("reports/told/findings?revision=2").accepted())
                    .isEqualTo(api.get("reports/told/findings?revision=2").accepted());

            api.delete("networks/told");
            Wait.until("the deletion has ended every finding", () -> open().isEmpty());
        }
    }

    private Child secondReplica() {
        int port = Child.freePort();
        List<String> command = List.of(
                Checkout.java(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dkafka.bootstrap.servers=127.0.0.1:" + kafka.port(),
                "-Dquarkus.http.port=" + port,
                "-Dmp.messaging.incoming.history.client.id=a-second-replica",
                "-jar",
                Checkout.application("metrics-service").toString());
        return new Child(command, Map.of(), SharedByway.folder("replica").resolve("metrics.log"), port);
    }

    private void awaitPublisher(Child replica) {
        replica.awaitReady();
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + kafka.port()))) {
            Wait.until(
                    "the second replica publishes",
                    () -> admin
                            .describeConsumerGroups(List.of("byway.findings"))
                            .all()
                            .toCompletionStage()
                            .toCompletableFuture()
                            .join()
                            .get("byway.findings")
                            .members()
                            .stream()
                            .anyMatch(member -> member.clientId().startsWith("a-second")
                                    && !member.assignment().topicPartitions().isEmpty()));
        }
    }

    /** Without the repeats that a hand-over may cause, which are the same to the byte. */
    private Stream<JsonNode> events() {
        return kafka.readAll(TopicNames.FINDINGS).stream()
                .filter(record -> record.key().equals("told"))
                .map(record -> new String(record.value(), UTF_8))
                .distinct()
                .map(Api::parse);
    }

    private List<String> outages() {
        return events().filter(event -> event.required("kind").asText().equals("unreachable"))
                .map(event -> event.required("revision") + " "
                        + event.required("status").asText())
                .toList();
    }

    private Set<String> open() {
        Map<String, String> statuses = new HashMap<>();
        events().forEach(event -> statuses.put(
                event.required("key").asText(), event.required("status").asText()));
        statuses.values().removeAll(Set.of("resolved", "withdrawn"));
        return statuses.keySet();
    }

    private void load(String name) {
        api.report(name, api.load(name, NETWORK, List.of()));
    }

    private void change(String name, Change change) {
        api.report(name, api.change(name, change).revision());
    }

    private double series(String network, String kind) {
        return api.metric("byway_findings.network=\"" + network + "\",kind=\"" + kind + "\".*");
    }

    private static List<String> values(JsonNode findings, String kind, String field) {
        return findings.required("findings")
                .valueStream()
                .filter(finding -> finding.required("kind").asText().equals(kind))
                .map(finding -> finding.required(field).asText())
                .toList();
    }
}
