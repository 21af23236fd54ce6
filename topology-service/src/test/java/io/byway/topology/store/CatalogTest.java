package io.byway.topology.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.engine.Plan;
import io.byway.formats.ChangeJson;
import io.byway.formats.inventory.Inventory;
import io.byway.messages.Chunk;
import io.byway.messages.Dispatch;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.Job;
import io.byway.messages.NetworkSize;
import io.byway.messages.Receipt;
import io.byway.messages.Settings;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import io.byway.topology.write.InMemoryLog;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a new replica makes of a log of five revisions, and what retention may take from it. */
class CatalogTest {
    private static final Network PAIR = TestNetworks.parse("A-B 1");
    private static final Network TRIANGLE = TestNetworks.parse("A-B 1, B-C 1, C-A 1");
    private static final List<Demand> DEMANDS = List.of(new Demand("A", "C", 2));
    private static final Network LATEST = TRIANGLE.withDemands(DEMANDS)
            .apply(List.of(new Change.RouterDown("B"), new Change.RouterOverload("C", true)));

    private final InMemoryLog log = new InMemoryLog();

    @BeforeEach
    void write() {
        log.commit(batch -> batch.replace("core", PAIR.withDemands(List.of(new Demand("A", "B", 1))), "test"));
        log.commit(batch -> batch.replace("core", TRIANGLE, "test"));
        change(new Change.RouterDown("B"));
        log.commit(batch -> batch.setDemands("core", DEMANDS, "test"));
        change(new Change.RouterOverload("C", true));
    }

    @Test
    void recordsMayComeInAnyOrderAndTwice() {
        List<Chunk> chunks = new ArrayList<>(log.written());
        chunks.addAll(log.written());
        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(chunks, new Random(seed));
            assertThat(core(InMemoryLog.replay(chunks))).isEqualTo(LATEST);
        }
    }

    @Test
    void theInventoryAndTheMarkOfAnEstimateSurviveARestartAndRetention() {
        Inventory inventory = Inventory.read("in", "router,site\nA,Aachen".getBytes(UTF_8), note -> {});
        Estimate estimate = new Estimate(6, 6, 0.01, List.of("doubtful"), Instant.ofEpochSecond(1));
        log.commit(batch -> batch.setInventory("core", inventory, "test"));
        log.commit(batch -> batch.setTraffic("core", DEMANDS, estimate, "test"));
        change(new Change.RouterUp("B"));
        Retention retention = new Retention(log.catalog(), System.currentTimeMillis(), name -> 0);

        Network restarted = core(log.replayWithout(retention::superseded));

        assertThat(restarted.routers().get(0).site()).isEqualTo("Aachen");
        assertThat(restarted.caveats().estimate()).isEqualTo(estimate);
        assertThatThrownBy(() -> core(log.replayWithout(key(Kind.TOPOLOGY, 7)::equals)))
                .hasMessageContaining("are missing");
    }

    @Test
    void aMissingRecordIsAnErrorAndNeverAnotherNetwork() {
        for (DocumentKey lost : List.of(key(Kind.ENTRY, 3), key(Kind.DEMANDS, 4), key(Kind.TOPOLOGY, 2))) {
            assertThatThrownBy(() -> core(log.replayWithout(lost::equals))).hasMessageContaining("are missing");
        }
    }

    @Test
    void retentionTakesOnlyWhatIsSuperseded() {
        Retention retention = new Retention(log.catalog(), System.currentTimeMillis(), name -> 0);

        assertThat(log.written().stream().map(chunk -> chunk.key().document()).filter(retention::superseded))
                .containsExactlyInAnyOrder(key(Kind.TOPOLOGY, 1), key(Kind.DEMANDS, 1));
        assertThat(core(log.replayWithout(retention::superseded))).isEqualTo(LATEST);
    }

    @Test
    void aComputedRevisionStaysUntilTheHistoryHasIt() {
        Plan plan = Settings.DEFAULT.plan(PAIR);
        for (long revision : List.of(1L, 2L)) {
            log.commit(batch -> {
                batch.store(new Dispatch("core", revision, 0, 0, NetworkSize.NOTHING, plan, 1, revision - 1, 1)
                        .toDocument());
                batch.store(new Receipt(new Job("core", revision, 0), Receipt.Outcome.DONE, "try", "", 1).toDocument());
                return revision;
            });
        }

        assertThat(new Retention(log.catalog(), 0, name -> 0).superseded(key(Kind.TOPOLOGY, 1)))
                .isFalse();
        assertThat(new Retention(log.catalog(), 0, name -> 1).superseded(key(Kind.TOPOLOGY, 1)))
                .isTrue();
    }

    @Test
    void ofADeletedNetworkOnlyTheDeletionStaysForEver() {
        log.commit(batch -> batch.delete("core", "test"));
        Retention inAYear = new Retention(
                log.catalog(), System.currentTimeMillis() + Duration.ofDays(365).toMillis(), name -> 0);

        assertThat(log.written().stream().map(chunk -> chunk.key().document()).filter(key -> !inAYear.superseded(key)))
                .containsExactly(key(Kind.ENTRY, 6));
    }

    @Test
    void anUploadKeepsTheDemandsThatItCanUnlessItIsIncomplete() {
        NetworkState stored = log.catalog().find("core").orElseThrow();
        List<String> notes = new ArrayList<>();

        assertThat(stored.replacedBy(TRIANGLE, notes).demands()).isEqualTo(DEMANDS);
        assertThat(stored.replacedBy(PAIR, notes).demands()).isEmpty();
        assertThat(notes)
                .containsExactly(
                        "kept 1 stored demands", "kept 0 stored demands, and dropped 1 whose routers are gone");
        assertThatThrownBy(() -> stored.replacedBy(PAIR.withIncomplete(List.of("cut short")), notes))
                .hasMessageContaining("would drop 1 of the 1 stored demands");
    }

    private void change(Change change) {
        log.commit(batch -> batch.change("core", List.of(new ChangeJson.Entry(null, change)), "test"));
    }

    private static Network core(Catalog catalog) {
        return catalog.find("core").orElseThrow().network();
    }

    private static DocumentKey key(Kind kind, long revision) {
        return DocumentKey.of("core", kind, revision);
    }
}
