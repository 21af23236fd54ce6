package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Scheme;
import io.byway.formats.Generators;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Child;
import io.byway.harness.Cluster;
import io.byway.harness.Wait;
import io.byway.messages.ChunkKey;
import io.byway.messages.TopicNames;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyStore;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** {@code byway up --kafka}. */
class ExternalKafkaIT {
    private static final List<String> JVM_OPTIONS = List.of("-Xmx512m", "-XX:TieredStopAtLevel=1");

    @Test
    void itKeepsAllInThatKafkaAndOnSigtermHandsBackItsStudy() {
        Path folder = SharedByway.folder("external");
        Path data = folder.resolve("data");
        int port = Child.freePort();
        try (Cluster cluster = new Cluster(folder, JVM_OPTIONS);
                Child up = new Child(
                        AllInOne.command(
                                JVM_OPTIONS,
                                "--port",
                                port,
                                "--kafka",
                                "127.0.0.1:" + cluster.broker().port()),
                        Map.of("BYWAY_DATA", data.toString()),
                        folder.resolve("up.log"),
                        port)) {
            Api api = up.start().awaitReady().api().patient();
            api.report("core", api.load("core", Generators.glp(60, 1), List.of(Scheme.LFA)));
            api.post("networks/core/studies", "{\"seconds\": 3000, \"protect\": \"node\"}")
                    .accepted();
            Wait.until(
                    "the study runs",
                    () -> api.get("reports/core/studies")
                            .json()
                            .at("/0/state")
                            .asText()
                            .equals("running"));

            up.stop();

            StudyStore stored = new StudyStore();
            cluster.kafka().readAll(TopicNames.STUDIES).stream()
                    .filter(record -> record.key().startsWith("core/"))
                    .forEach(record -> stored.accept(ChunkKey.parse(record.key()), record.value()));
            assertThat(stored.all())
                    .singleElement()
                    .satisfies(study -> assertThat(study.notes())
                            .extracting(StudyNote::event)
                            .containsExactly(StudyNote.Event.HANDED_BACK));
            assertThat(cluster.kafka().committed("byway.workers.studies"))
                    .as("its job is left for another worker")
                    .isEmpty();
            assertThat(data).doesNotExist();
        }
    }
}
