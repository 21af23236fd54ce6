package io.byway.messages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyState;
import io.byway.messages.study.StudyStore;
import io.byway.messages.telemetry.Heartbeat;
import io.byway.messages.telemetry.LinkState;
import io.byway.model.Demand;
import io.byway.model.Link;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Version 1 of the records of studies and telemetry must stay readable. {@code version-1-live.txt} holds a key, a tab and a
 * Base64 value a line. Never regenerate it: add a file for each new version.
 */
class StoredLiveFormatsTest {
    private static final Map<String, byte[]> RECORDS = new LinkedHashMap<>();

    @BeforeAll
    static void read() throws IOException {
        try (InputStream file = StoredLiveFormatsTest.class.getResourceAsStream("/version-1-live.txt")) {
            for (String line : new String(file.readAllBytes(), UTF_8).lines().toList()) {
                int tab = line.indexOf('\t');
                RECORDS.put(line.substring(0, tab), Base64.getDecoder().decode(line.substring(tab + 1)));
            }
        }
    }

    private static List<String> keys(String pattern) {
        return RECORDS.keySet().stream().filter(key -> key.matches(pattern)).toList();
    }

    @Test
    void aStudyWithItsJobNetworkAndNotes() {
        StudyStore book = new StudyStore();
        keys("v1/study/.*").forEach(key -> book.accept(ChunkKey.parse(key), RECORDS.get(key)));

        StoredStudy study = book.find(StudyJob.from(RECORDS.get("study-job"))).orElseThrow();
        StudyNote ending = study.ending().orElseThrow();

        assertThat(study.job()).isEqualTo(new StudyJob("v1", 4, "00ff"));
        assertThat(study.order().request().path("maxChanges").asInt()).isEqualTo(3);
        assertThat(study.order().maxSeconds()).isEqualTo(3600);
        assertThat(book.network(study.order()).links()).containsExactly(Link.of("A-B", "A", "B", 1, 2));
        assertThat(book.network(study.order()).demands()).containsExactly(new Demand("A", "B", 2e9));
        assertThat(study.state(9_000)).isEqualTo(StudyState.CANCELLED);
        assertThat(study.cancelRequested()).isTrue();
        assertThat(study.attempts()).isEqualTo(2);
        assertThat(ending.progress().path("done").asDouble()).isEqualTo(0.75);
        assertThat(ending.result().path("changes").isArray()).isTrue();
        assertThat(ending.reason()).isEqualTo("cut short");
    }

    @Test
    void heartbeat() {
        String key = keys("v1/source/.*").get(0);

        assertThat(new DocumentStore()
                        .accept(ChunkKey.parse(key), RECORDS.get(key))
                        .map(Heartbeat::from))
                .contains(new Heartbeat("v1", 1, "watch", 5_000, 60L));
    }

    /** The keys too, or a withdrawal would miss what an earlier release stored. */
    @Test
    void linkState() {
        LinkState.Session session = new LinkState.Session("192.0.2.1", "192.0.2.9");
        LinkState.Reporter reporter = new LinkState.Reporter(session, "0000.0");
        List<String> keys = keys("\\w+ .*");
        List<LinkState> stored =
                keys.stream().map(key -> LinkState.from(key, RECORDS.get(key))).toList();

        assertThat(stored).extracting(LinkState::key).isEqualTo(keys);
        assertThat(stored)
                .containsExactly(
                        new LinkState.Node(reporter, "isis-l2", "0000.0000.0001", "A", true, 6_000),
                        new LinkState.HalfLink(
                                reporter,
                                "isis-l2",
                                "0000.0000.0001",
                                "0000.0000.0002",
                                new LinkState.Port("10.0.0.1", "3"),
                                new LinkState.Port("10.0.0.2", "4"),
                                10,
                                1e10,
                                List.of("7"),
                                6_000),
                        new LinkState.Peer(session, true, 6_000),
                        new LinkState.Alive("192.0.2.1", 6_000));
    }
}
