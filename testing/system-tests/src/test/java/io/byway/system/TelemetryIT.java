package io.byway.system;

import static io.byway.system.SharedByway.request;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.NetworkJson;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Wait;
import io.byway.messages.TopicNames;
import io.byway.model.Link;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/** Telemetry that arrives on Kafka. */
class TelemetryIT {
    private static final String NODES = "gobmp.parsed.ls_node";
    private static final String LINKS = "gobmp.parsed.ls_link";
    private static final String NETWORK = "bgpls-isis-l2";

    private final AllInOne byway = SharedByway.get();
    private final Api api = SharedByway.api();

    private static ProducerRecord<String, byte[]> message(
            String topic, String action, int collector, int router, String more) {
        String json =
                "{'action':'%s','router_ip':'192.0.2.%d','peer_ip':'192.0.2.9','protocol_id':2,'domain_id':0,'igp_router_id':'0000.0000.000%d',%s}"
                        .formatted(action, collector, router, more);
        return new ProducerRecord<>(
                topic, "hash" + collector, json.replace('\'', '"').getBytes(UTF_8));
    }

    private static ProducerRecord<String, byte[]> half(String action, int collector, int from, int to, int metric) {
        return message(
                LINKS,
                action,
                collector,
                from,
                "'remote_igp_router_id':'0000.0000.000" + to + "','igp_metric':" + metric);
    }

    private void awaitLinks(String... expected) {
        Wait.until("the links are " + List.of(expected), () -> {
            Api.Reply reply = api.get("networks/" + NETWORK);
            return reply.ok()
                    && NetworkJson.read(NETWORK, reply.body().getBytes(UTF_8)).links().stream()
                            .map(TelemetryIT::describe)
                            .sorted()
                            .toList()
                            .equals(List.of(expected));
        });
    }

    private static String describe(Link link) {
        return link.id() + " " + link.metric() + (link.up() ? "" : " down");
    }

    private JsonNode status(String network) {
        return api.get("reports/" + network + "/status").accepted();
    }

    @Test
    void bgpLsFromTwoCollectorsSurvivesAKillAndCoalescesAFlap() throws Exception {
        try (Admin admin = Admin.create(Map.of("bootstrap.servers", "127.0.0.1:" + byway.kafkaPort()))) {
            admin.createTopics(List.of(new NewTopic(NODES, 1, (short) 1), new NewTopic(LINKS, 1, (short) 1)))
                    .all()
                    .get();
        }
        List<ProducerRecord<String, byte[]>> table = new ArrayList<>();
        table.add(new ProducerRecord<>(LINKS, "hash1", "not gobmp".getBytes(UTF_8)));
        for (int collector : List.of(1, 2)) {
            for (int router : List.of(1, 2, 3)) {
                table.add(message(NODES, "add", collector, router, "'name':'r" + router + "'"));
                table.add(half("add", collector, router, router % 3 + 1, 10));
                table.add(half("add", collector, router % 3 + 1, router, 10));
            }
        }
        Collections.shuffle(table, new Random(1));
        byway.kafka().send(table);
        awaitLinks("r1-r2 10", "r1-r3 10", "r2-r3 10");
        Wait.until(
                "the bad record is parked", () -> api.get("dead-letters").body().contains(LINKS));
        assertThat(api.get("dead-letters").body()).contains("not JSON");

        api.put(
                        "networks/" + NETWORK,
                        api.get("networks/" + NETWORK).body().replaceFirst("\\{", "{\"incomplete\": [\"cut\"],"))
                .accepted();
        Wait.until(
                "the routers' whole picture has replaced an incomplete upload",
                () -> !api.get("networks/" + NETWORK).accepted().has("incomplete"));

        byway.kafka().send(List.of(half("del", 1, 1, 2, 0), half("add", 1, 1, 3, 11)));
        awaitLinks("r1-r2 10", "r1-r3 11", "r2-r3 10");
        long before = status(NETWORK).required("latestRevision").asLong();
        byway.process().kill();
        byway.process().start().awaitReady();

        List<ProducerRecord<String, byte[]>> flaps = new ArrayList<>();
        for (int flap = 0; flap < 1_001; flap++) {
            flaps.add(half(flap % 2 == 0 ? "del" : "add", 2, 1, 2, 10));
        }
        flaps.add(half("add", 2, 2, 3, 12));
        byway.kafka().send(flaps);
        awaitLinks("r1-r2 10 down", "r1-r3 11", "r2-r3 12");
        long after = api.get("networks/" + NETWORK + "/changes")
                .accepted()
                .at("/0/revision")
                .asLong();
        assertThat(after - before).isBetween(1L, 100L);
        assertThat(api.report(NETWORK, after).requiredAt("/schemes/0/coverage").asDouble())
                .isZero();
        assertThat(api.rows(NETWORK, "scheme=lfa&protect=link"))
                .as("the triangle has become a line")
                .hasSize(6)
                .allMatch(row -> row.path("reason").asText().equals("disconnected"));

        Wait.until("the quiet feed is confirmed well after its last change", () -> {
            JsonNode report = api.get("reports/" + NETWORK).json();
            return report.has("telemetry")
                    && report.path("ageSeconds").asDouble()
                                    - report.requiredAt("/telemetry/ageSeconds").asDouble()
                            > 1;
        });
        assertThat(status(NETWORK).path("latestRevision").asLong()).isEqualTo(after);
    }

    @Test
    void anEmptyRecordOrAHeartbeatConfirmsANetworkWithoutARevision() {
        api.report("quiet", api.load("quiet", TestNetworks.ring(4, 1), List.of()));
        assertThat(status("quiet").has("telemetry")).isFalse();

        byway.kafka().send(TopicNames.TELEMETRY, "quiet", "[]");
        Wait.until(
                "the record counts",
                () -> status("quiet").at("/telemetry/source").asText().equals("telemetry"));
        assertThat(api.post("networks/quiet/heartbeat", "{\"source\": \"nms\"}").revision())
                .isEqualTo(1);
        Wait.until(
                "the heartbeat counts",
                () -> status("quiet").at("/telemetry/source").asText().equals("nms"));

        request()
                .body("{\"staleAfterSeconds\": 0}")
                .post("networks/quiet/heartbeat")
                .then()
                .statusCode(400);
        request()
                .body("{\"source\": \"a/b\"}")
                .post("networks/quiet/heartbeat")
                .then()
                .statusCode(400);
        request().post("networks/nowhere/heartbeat").then().statusCode(404);
    }
}
