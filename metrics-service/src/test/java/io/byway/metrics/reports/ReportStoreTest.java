package io.byway.metrics.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Analysis;
import io.byway.engine.EngineVersion;
import io.byway.engine.Partial;
import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Shard;
import io.byway.messages.Dispatch;
import io.byway.messages.Document;
import io.byway.messages.Job;
import io.byway.messages.KnownResults;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkSize;
import io.byway.messages.Receipt;
import io.byway.messages.Settings;
import io.byway.messages.ShardResult;
import io.byway.messages.Snapshots;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A square whose revisions have two jobs each. Reports are assembled on the test's thread. */
class ReportStoreTest {
    private static final String NAME = "core";
    private static final Network SQUARE = TestNetworks.ring(4, 1);
    private static final Plan PLAN = Plan.of(SQUARE, List.of(Scheme.TILFA), List.of(Protect.LINK));
    private static final int ENGINE = EngineVersion.current();

    private final ReportStore store = new ReportStore(
            new Freshness(() -> true, head -> Optional.empty(), Duration.ofMinutes(2), () -> Instant.EPOCH));
    private final Assembler assembler = new Assembler(
            store,
            Runnable::run,
            claimed -> store.show(Assembler.newest(claimed).assemble()),
            name -> {});

    @Test
    void aRevisionIsShownOnlyWithAllOfItsResults() {
        dispatch(1, 1);
        accept(result(1, 1, ENGINE));
        accept(result(1, 1, ENGINE));
        assertThat(state().computed()).isNull();
        assertThat(store.settled(NAME, 1)).isFalse();

        accept(result(1, 0, ENGINE));
        assertThat(shown().report().schemes().get(0).protectedPairs()).isEqualTo(12);
        assertThat(store.settled(NAME, 1)).isTrue();
        assertThat(state().status().stale()).isFalse();
    }

    @Test
    void lateResultsDoNotTakeTheReportBack() {
        dispatch(1, 1);
        compute(2, 1);
        accept(result(1, 0, ENGINE));
        accept(result(1, 1, ENGINE));

        assertThat(shown().revision()).isEqualTo(2);
        assertThat(store.superseded(result(1, 0, ENGINE).key())).isTrue();
        assertThat(store.superseded(result(2, 0, ENGINE).key())).isFalse();
    }

    @Test
    void aStateThatComesBackIsShownFromTheResultsThatWereKeptForIt() {
        KnownResults first = new KnownResults("up", 1, null);
        KnownResults second = new KnownResults("down", 2, null);
        compute(1, 1);
        dispatch(2, 1, second, List.of(first));
        accept(result(2, 0, ENGINE));
        accept(result(2, 1, ENGINE));
        assertThat(store.superseded(result(1, 0, ENGINE).key())).isFalse();

        dispatch(3, 1, first, List.of());
        assertThat(shown().revision()).isEqualTo(3);
        assertThat(shown().report().revision()).isEqualTo(3);
        assertThat(store.superseded(result(1, 0, ENGINE).key())).isFalse();
        assertThat(store.superseded(result(2, 0, ENGINE).key())).isTrue();
    }

    @Test
    void trafficAloneIsShownOnlyWithTheTablesThatItBuildsOn() {
        dispatch(2, 1, new KnownResults("busy", 2, new KnownResults.Tables("square", 1, 2)), List.of());
        for (int shard = 0; shard < 2; shard++) {
            Partial partial = new Analysis(SQUARE, PLAN, 1).runTraffic(new Shard(shard, 2), null);
            accept(ShardResult.toDocument(new Job(NAME, 2, shard), ENGINE, 0, partial, Map.of()));
        }
        accept(result(1, 0, ENGINE));
        accept(result(1, 1, ENGINE + 1));
        assertThat(state().computed()).isNull();

        accept(result(1, 1, ENGINE));
        assertThat(shown().report())
                .isEqualTo(new Analysis(SQUARE, PLAN, 1).results().report(NAME, 2L));
        assertThat(store.superseded(result(1, 0, ENGINE).key())).isFalse();
    }

    @Test
    void twoEnginesResultsAreNeverPutTogether() {
        compute(1, 1);
        dispatch(2, 1);
        accept(result(2, 0, ENGINE));
        accept(result(2, 1, ENGINE + 1));
        assertThat(shown().revision()).isEqualTo(1);

        accept(result(2, 0, ENGINE + 1));
        assertThat(shown().revision()).isEqualTo(2);
        assertThat(shown().engine()).isEqualTo(ENGINE + 1);
        assertThat(shown().report().schemes().get(0).pairs()).isEqualTo(12);
    }

    @Test
    void aNewerEnginesResultsReplaceThoseOfTheSameRevision() {
        compute(1, 1);
        accept(result(1, 0, ENGINE + 1));
        assertThat(shown().engine()).isEqualTo(ENGINE);

        accept(result(1, 1, ENGINE + 1));
        assertThat(shown().engine()).isEqualTo(ENGINE + 1);
    }

    @Test
    void aNameThatIsUsedAgainDoesNotInheritTheReport() {
        compute(1, 1);
        accept(entry(2, 1, LogEntry.Action.DELETE));
        assertThat(store.find(NAME)).isEmpty();
        assertThat(store.settled(NAME, 2)).isTrue();

        dispatch(3, 3);
        assertThat(state().computed()).isNull();
        assertThat(store.superseded(result(1, 0, ENGINE).key())).isTrue();
    }

    @Test
    void aFailedRevisionLeavesTheOldReportStale() {
        compute(1, 1);
        dispatch(2, 1);
        accept(new Receipt(new Job(NAME, 2, 0), Receipt.Outcome.FAILED, "try", "too large", ENGINE).toDocument());

        assertThat(shown().revision()).isEqualTo(1);
        assertThat(state().status().staleReason()).isEqualTo("revision 2 failed: too large");
        assertThat(store.settled(NAME, 2)).isTrue();
    }

    @Test
    void unreadableResultsFailTheirRevisionOnly() {
        dispatch(1, 1);
        accept(result(1, 0, ENGINE));
        accept(new Document(result(1, 1, ENGINE).key(), new byte[] {0, 0, 0, 1, 99}));
        assertThat(state().status().failure().reason()).contains("format version 99 is unknown");

        compute(2, 1);
        assertThat(shown().revision()).isEqualTo(2);
        assertThat(state().status().failure()).isNull();
    }

    private ReportState state() {
        return store.find(NAME).orElseThrow();
    }

    private ComputedRevision shown() {
        return state().requireComputed();
    }

    private void compute(long revision, long born) {
        dispatch(revision, born);
        accept(result(revision, 0, ENGINE));
        accept(result(revision, 1, ENGINE));
    }

    private void dispatch(long revision, long born) {
        dispatch(revision, born, null, List.of());
    }

    private void dispatch(long revision, long born, KnownResults results, List<KnownResults> kept) {
        accept(Snapshots.ofTopology(NAME, revision, SQUARE));
        accept(entry(revision, born, LogEntry.Action.REPLACE));
        accept(new Dispatch(NAME, revision, 0, 0, NetworkSize.of(SQUARE, 0), PLAN, 2, 0, ENGINE, results, kept)
                .toDocument());
    }

    private static Document entry(long revision, long born, LogEntry.Action action) {
        return new LogEntry(
                        NAME,
                        revision,
                        0,
                        action,
                        "api",
                        "[]",
                        List.of(),
                        born,
                        0,
                        NetworkSize.NOTHING,
                        Settings.DEFAULT,
                        null)
                .toDocument();
    }

    private static Document result(long revision, int shard, int engine) {
        Partial partial = new Analysis(SQUARE, PLAN, 1).run(new Shard(shard, 2), null);
        return ShardResult.toDocument(new Job(NAME, revision, shard), engine, 0, partial, Map.of());
    }

    private void accept(Document document) {
        document.chunks().forEach(chunk -> store.accept(chunk.key(), chunk.value()));
        assembler.review(NAME);
    }
}
