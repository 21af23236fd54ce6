package io.byway.topology.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Scheme;
import io.byway.formats.ChangeJson;
import io.byway.messages.Dispatch;
import io.byway.messages.DocumentKey;
import io.byway.messages.Job;
import io.byway.messages.KnownResults;
import io.byway.messages.Receipt;
import io.byway.messages.Settings;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Estimate;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.Retention;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.common.PartitionInfo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When a network whose first revision has been dispatched is dispatched again. The catalog's follower is never started. */
class DispatcherTest {
    private static final String NAME = "core";
    private static final List<ChangeJson.Entry> CHANGE =
            List.of(new ChangeJson.Entry(null, new Change.RouterDown("A")));

    private Catalog catalog;
    private Dispatcher dispatcher;
    private Instant now = Instant.EPOCH;

    @BeforeEach
    void dispatchTheFirstRevision() {
        catalog = new InMemoryLog().catalog();
        startWithEngine(1);
        commit(batch -> batch.replace(NAME, pair(1), "test"));
    }

    private void startWithEngine(int engine) {
        dispatcher = new Dispatcher(
                catalog,
                new MockProducer<>() {
                    @Override
                    public List<PartitionInfo> partitionsFor(String topic) {
                        return List.of(new PartitionInfo(topic, 0, null, null, null));
                    }
                },
                engine,
                () -> now);
    }

    @Test
    void changesWaitUntilARecomputeEvenIfAChangeFollowsItInTheBatch() {
        crash();
        assertThat(commit(batch -> batch.change(NAME, CHANGE, "test"))).isEqualTo(1);

        assertThat(commit(batch -> {
                    batch.recompute(NAME, "test");
                    batch.change(NAME, CHANGE, "test");
                }))
                .isEqualTo(4);
    }

    @Test
    void aReplacementFromBeforeTheCrashCountsToo() {
        commit(batch -> batch.replace(NAME, pair(2), "test"));
        assertThat(commit(batch -> batch.change(NAME, CHANGE, "test"))).isEqualTo(1);
        crash();

        assertThat(commit(batch -> {})).isEqualTo(3);
    }

    @Test
    void anUpgradeComputesTheNetworkAgainOnce() {
        finish(1, 1);
        assertThat(after(3_600)).isEqualTo(1);

        startWithEngine(2);
        assertThat(after(0)).isEqualTo(2);
        assertThat(catalog.head(NAME).orElseThrow().source()).isEqualTo("upgrade");

        finish(2, 2);
        assertThat(after(0)).isEqualTo(2);
        assertThat(after(3_600)).isEqualTo(2);
    }

    @Test
    void whileOldWorkersAnswerItIsComputedEverLessOftenButChangesDoNotWait() {
        finish(1, 1);
        startWithEngine(2);
        after(0);

        finish(2, 1);
        assertThat(List.of(after(0), after(7), after(1))).containsExactly(2L, 2L, 3L);
        finish(3, 1);
        assertThat(List.of(after(0), after(15), after(1))).containsExactly(3L, 3L, 4L);
        finish(4, 1);
        assertThat(commit(batch -> batch.change(NAME, CHANGE, "test"))).isEqualTo(5);
    }

    @Test
    void aFailureOfTheOldEngineIsTriedWithTheNew() {
        crash();
        startWithEngine(2);

        assertThat(after(0)).isEqualTo(2);
    }

    @Test
    void aStateThatWasComputedLatelyNeedsNoJobHoweverItCameBack() {
        finish(1, 1);
        finish(commit(batch -> batch.change(NAME, CHANGE, "test")), 1);

        commit(batch -> batch.change(NAME, List.of(new ChangeJson.Entry(null, new Change.RouterUp("A"))), "test"));
        assertThat(resultsRevision()).isEqualTo(1);
        assertThat(catalog.progress(NAME, 1).orElseThrow().open()).isEmpty();
        commit(batch -> batch.replace(NAME, pair(1).apply(List.of(new Change.RouterDown("A"))), "test"));
        assertThat(resultsRevision()).isEqualTo(2);

        assertThat(commit(batch -> batch.change(NAME, CHANGE, "test")))
                .as("it rests")
                .isEqualTo(4);
        now = now.plusMillis(1);
        assertThat(dispatcher.rested()).containsExactly(NAME);

        Retention retention = new Retention(catalog, 0, name -> 4);
        assertThat(LongStream.rangeClosed(1, 4)
                        .filter(revision ->
                                retention.superseded(DocumentKey.of(NAME, DocumentKey.Kind.DISPATCH, revision))))
                .containsExactly(3L);
        assertThat(after(0)).isEqualTo(5);
    }

    @Test
    void otherDemandsSettingsOrARecomputeAreComputed() {
        finish(1, 1);
        List<Consumer<Batch>> edits = List.of(
                batch -> batch.setDemands(NAME, List.of(new Demand("A", "B", 1)), "test"),
                batch -> batch.setDemands(NAME, List.of(new Demand("A", "B", 2)), "test"),
                batch -> batch.setSettings(NAME, new Settings(List.of(Scheme.LFA), List.of()), "test"),
                batch -> batch.recompute(NAME, "test"));
        for (Consumer<Batch> edit : edits) {
            long revision = commit(edit);
            assertThat(resultsRevision()).isEqualTo(revision);
            finish(revision, 1);
        }
        assertThat(resultsRevision()).isEqualTo(5);
    }

    @Test
    void newTrafficBuildsOnTheTablesThatAreKnown() {
        finish(1, 1);
        List<Demand> demands = List.of(new Demand("A", "B", 1));

        assertThat(tablesAfter(batch -> batch.setDemands(NAME, demands, "test")))
                .hasValue(1L);
        assertThat(tablesAfter(batch -> batch.change(NAME, CHANGE, "test"))).isEmpty();
        for (int minute = 1; minute <= 12; minute++) {
            Estimate estimate = new Estimate(1, 2, 0, List.of(), now.plusSeconds(60L * minute));
            assertThat(tablesAfter(batch -> batch.setTraffic(NAME, demands, estimate, "test")))
                    .hasValue(3L);
        }
        Dispatch last = catalog.progress(NAME, 1).orElseThrow().dispatch();
        assertThat(last.resultRevisions()).contains(3L).doesNotContain(1L);
        assertThat(last.earlierTables(2)).as("another engine").isEmpty();
        assertThat(tablesAfter(batch -> batch.recompute(NAME, "test"))).isEmpty();
    }

    /** The earlier revision whose tables the edit's revision builds on. */
    private Optional<Long> tablesAfter(Consumer<Batch> edit) {
        finish(commit(edit), 1);
        return catalog.progress(NAME, 1)
                .orElseThrow()
                .dispatch()
                .earlierTables(1)
                .map(KnownResults.Tables::revision);
    }

    @Test
    void onlyEightEarlierStatesAreKeptAndNeverOneThatFailed() {
        crash();
        assertThat(computedAt(2)).isEqualTo(2);
        assertThat(computedAt(1)).isEqualTo(3);
        IntStream.rangeClosed(3, 10).forEach(this::computedAt);

        assertThat(computedAt(1)).isEqualTo(3);
        assertThat(computedAt(2)).isEqualTo(13);
    }

    /** Loads the pair with this metric, and returns the revision whose results it gets. */
    private long computedAt(int metric) {
        finish(commit(batch -> batch.replace(NAME, pair(metric), "test")), 1);
        return resultsRevision();
    }

    private long resultsRevision() {
        return catalog.progress(NAME, 1).orElseThrow().dispatch().resultsRevision();
    }

    private void finish(long revision, int engine) {
        commit(batch -> batch.store(
                new Receipt(new Job(NAME, revision, 0), Receipt.Outcome.DONE, "try", "", engine).toDocument()));
    }

    private long after(long seconds) {
        now = now.plusSeconds(seconds);
        return commit(batch -> {});
    }

    private void crash() {
        commit(batch ->
                batch.store(new Receipt(new Job(NAME, 1, 0), Receipt.Outcome.CRASHED, "try", "died", 1).toDocument()));
    }

    /** Returns the newest revision that the workers have been given. */
    private long commit(Consumer<Batch> edits) {
        Outbox outbox = new Outbox();
        Batch batch = new Batch(catalog, outbox);
        edits.accept(batch);
        dispatcher.review(NAME, batch);
        catalog.committed(outbox.catalogChunks(), batch.edited().values());
        return catalog.progress(NAME, 1).orElseThrow().dispatch().revision();
    }

    private static Network pair(int metric) {
        return Network.of(List.of(Router.of("A"), Router.of("B")), List.of(Link.of("A-B", "A", "B", metric, metric)));
    }
}
