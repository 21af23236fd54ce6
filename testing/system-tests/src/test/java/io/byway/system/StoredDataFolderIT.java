package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.messages.TopicNames;
import io.byway.model.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

/**
 * A data folder of version 1 must open. The archive holds one, with a network that has a LAN, parallel links, an
 * overloaded router, a stub and demands; and in {@code served.json}, by route, what was served of it: every table of every
 * scheme. Never regenerate it: add an archive for each new version.
 */
class StoredDataFolderIT {
    /** The small jobs' channel listens elsewhere, so nothing is computed until the test passes the jobs on. */
    @Test
    void itServesWhatItServedThenAsStaleUntilItIsComputedAgain() throws IOException {
        Path folder = SharedByway.folder("version-1");
        Path archive = Checkout.root().resolve("testing/system-tests/src/test/resources/data-folder-v1.tar.gz");
        CommandLine.run(List.of("tar", "-xzf", archive.toString(), "-C", folder.toString()))
                .requireSuccess();
        ObjectNode served = (ObjectNode) Api.parse(Files.readString(folder.resolve("served.json")));

        try (AllInOne byway = AllInOne.start(
                folder,
                List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-Dmp.messaging.incoming.jobs.topic=byway.idle"))) {
            Api api = byway.api().patient();

            Wait.until(
                    "it has been dispatched again",
                    () -> api.get("reports/v1/status")
                                    .json()
                                    .path("pendingJobs")
                                    .asInt()
                            > 0);
            served.withArrayProperty("networks/v1/changes")
                    .insertObject(0)
                    .put("revision", 3)
                    .put("source", "upgrade");

            assertThat(served).hasSizeGreaterThan(20);
            served.properties()
                    .forEach(route -> assertStillThere(
                            route.getKey(),
                            route.getValue(),
                            api.get(route.getKey()).accepted()));
            JsonNode old = api.get("reports/v1").accepted();
            assertThat(old.required("staleReason").asText()).contains("an older version of Byway");
            assertThat(old.has("verdict")).isFalse();

            byway.kafka()
                    .send(byway.kafka().readAll(TopicNames.JOBS).stream()
                            .map(job -> new ProducerRecord<>(TopicNames.LARGE_JOBS, job.key(), job.value()))
                            .toList());
            JsonNode renewed = api.report("v1", 3);

            assertThat(renewed.required("stale").asBoolean()).isFalse();
            assertThat(renewed.has("unreachablePairs")).isTrue();
            assertThat(api.change("v1", new Change.RouterDown("A")).revision()).isEqualTo(4);
        }
    }

    /** Objects may have gained fields. */
    private static void assertStillThere(String place, JsonNode was, JsonNode now) {
        if (was.isObject()) {
            was.properties()
                    .forEach(field ->
                            assertStillThere(place + " " + field.getKey(), field.getValue(), now.path(field.getKey())));
        } else if (was.isArray()) {
            assertThat(now).as(place).hasSize(was.size());
            for (int i = 0; i < was.size(); i++) {
                assertStillThere(place + " " + i, was.get(i), now.path(i));
            }
        } else {
            assertThat(now).as(place).isEqualTo(was);
        }
    }
}
