package io.byway.topology.rest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.broker.EmbeddedBroker;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Verdict;
import io.byway.formats.ChangeJson;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.Snapshots;
import io.byway.messages.history.FindingCounts;
import io.byway.messages.history.Moment;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.service.history.Archive;
import io.byway.service.kafka.Publisher;
import io.byway.testkit.Beans;
import io.byway.testkit.TestNetworks;
import io.byway.topology.write.Batch;
import io.byway.topology.write.TestService;
import io.byway.topology.write.Writer;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** On a real broker without workers, so every revision but the first is passed over. */
@Timeout(120)
class PastNetworksTest {
    private static final Network TRIANGLE = TestNetworks.parse("A-B 1, B-C 1, C-A 1");
    private static final List<Demand> DEMANDS = List.of(new Demand("A", "C", 2));
    private static final Change DOWN = new Change.RouterDown("B");

    private static EmbeddedBroker broker;
    private static Beans beans;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException, InterruptedException {
        Logger.getLogger("").setLevel(Level.SEVERE);
        int port = EmbeddedBroker.freePort();
        broker = EmbeddedBroker.start(folder, port);
        beans = TestService.beans(port);
        beans.get(PastNetworks.class);
        beans.start();
        while (!beans.get(Writer.class).writing()
                || !beans.get(Archive.class).follower().caughtUp()) {
            Thread.sleep(20);
        }
    }

    @AfterAll
    static void stop() {
        beans.close();
        broker.close();
    }

    @Test
    void aRevisionThatWasNeverComputedIsRebuiltFromTheLog() {
        write(batch -> batch.replace("log", TRIANGLE, "test"));
        write(batch -> batch.change("log", List.of(new ChangeJson.Entry(null, DOWN)), "test"));
        write(batch -> batch.setDemands("log", DEMANDS, "test"));
        write(batch -> batch.recompute("log", "test"));

        assertThat(at("log", 1)).isEqualTo(TRIANGLE);
        assertThat(at("log", 2)).isEqualTo(TRIANGLE.apply(List.of(DOWN)));
        assertThat(at("log", 3)).isEqualTo(TRIANGLE.apply(List.of(DOWN)).withDemands(DEMANDS));
        assertThatThrownBy(() -> at("log", 5)).hasMessageContaining("its revisions run from 1 to 4");
    }

    /** The history holds another network than the log, to show which was read. */
    @Test
    void aRecordedRevisionIsFetchedFromKafkaOnceItHasLeftTheMemory() throws Exception {
        write(batch -> batch.replace("kept", TRIANGLE, "test"));
        Network recorded = TestNetworks.parse("X-Y 7");
        Document topology = attachment(Snapshots.ofTopology("kept", 1, recorded).bytes());
        Moment.Summary summary =
                new Moment.Summary(Verdict.OK, Scheme.LFA, Protect.LINK, new FindingCounts(0, 0, 0), 0, 1.0, null);
        List<Document> documents = new ArrayList<>(List.of(
                topology,
                new Moment(
                                "kept",
                                1,
                                0,
                                0,
                                1,
                                summary,
                                new Moment.Attachments(topology.key().part(), null, ""),
                                new byte[0])
                        .toDocument()));
        IntStream.range(0, 5).forEach(filler -> documents.add(attachment(new byte[1_000_000 + filler])));
        beans.get(Publisher.class)
                .send(documents.stream()
                        .flatMap(each -> Publisher.records(each).stream())
                        .toList());
        beans.get(Archive.class).follower().sync(Duration.ofMinutes(1));

        assertThat(at("kept", 1)).isEqualTo(recorded);
    }

    private static Document attachment(byte[] bytes) {
        return Document.namedByContent("kept", DocumentKey.Kind.ATTACHMENT, 1, bytes);
    }

    private static void write(Function<Batch, Long> edit) {
        beans.get(Writer.class).submit(edit).join();
    }

    private static Network at(String name, long revision) {
        return beans.get(PastNetworks.class).at(beans.get(Reads.class).head(name), revision, true);
    }
}
