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
 * Each release's data folder must open. An archive holds one, and in {@code served.json}, by route, what was served of it.
 * Never regenerate an archive: add one for each release that stores something new.
 */
class StoredDataFolderIT {
    /** Its network has a LAN, parallel links, an overloaded router, a stub and demands, with every table of every scheme. */
    @Test
    void version1IsServedAsStaleUntilItIsComputedAgain() throws IOException {
        Path folder = unpack("data-folder-v1");
        ObjectNode served = served(folder);

        try (AllInOne byway = startWithoutJobs(folder)) {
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
            assertStillServed(served, api);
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

    /** Its network has prefixes, an inventory and a history, and its last revision only changed the demands. */
    @Test
    void version2IsServedWithItsHistory() throws IOException {
        Path folder = unpack("data-folder-v2");
        ObjectNode served = served(folder);

        try (AllInOne byway = startWithoutJobs(folder)) {
            assertThat(served.required("reports/v2/history")).hasSizeGreaterThan(3);
            assertStillServed(served, byway.api().patient());
        }
    }

    private static Path unpack(String name) throws IOException {
        Path folder = SharedByway.folder(name);
        Path archive = Checkout.root().resolve("testing/system-tests/src/test/resources/" + name + ".tar.gz");
        CommandLine.run(List.of("tar", "-xzf", archive.toString(), "-C", folder.toString()))
                .requireSuccess();
        return folder;
    }

    private static ObjectNode served(Path folder) throws IOException {
        return (ObjectNode) Api.parse(Files.readString(folder.resolve("served.json")));
    }

    /** The small jobs' channel listens elsewhere, so nothing is computed unless the test passes the jobs on. */
    private static AllInOne startWithoutJobs(Path folder) {
        return AllInOne.start(
                folder,
                List.of(
                        "-Xmx512m",
                        "-XX:TieredStopAtLevel=1",
                        "-Dmp.messaging.incoming.jobs.topic=byway.idle",
                        "-Dbyway.history.kept-for=36500d"));
    }

    private static void assertStillServed(ObjectNode served, Api api) {
        served.properties()
                .forEach(route -> assertStillThere(
                        route.getKey(),
                        route.getValue(),
                        api.get(route.getKey()).accepted()));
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
