package io.byway.metrics.history;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Verdict;
import io.byway.messages.history.FindingCounts;
import io.byway.messages.history.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ThinningTest {
    private static final long MINUTE = 60_000;
    private static final int LIMIT = 200;

    @Test
    void aHistoryThatFitsIsKeptWhole() {
        List<Moment> moments =
                LongStream.rangeClosed(1, LIMIT).mapToObj(ThinningTest::flap).toList();

        assertThat(Thinning.toFit(moments, ThinningTest::fits)).isEqualTo(moments);
    }

    @Test
    void theMomentThatWasInForceAtTheHorizonStays() {
        List<Moment> moments = List.of(flap(1), flap(5), flap(9));

        assertThat(Thinning.since(6 * MINUTE, moments))
                .extracting(Moment::revision)
                .containsExactly(5L, 9L);
        assertThat(Thinning.since(99 * MINUTE, moments))
                .extracting(Moment::revision)
                .containsExactly(9L);
    }

    @Test
    void aFlappingLinkPushesOutNoOtherEventHoweverMild() {
        Set<Long> events = Set.of(7L, 8L, 1_500L, 2_999L);
        List<Moment> kept = new ArrayList<>();
        for (long revision = 1; revision <= 3_000; revision++) {
            kept.add(
                    events.contains(revision) ? moment(revision, "event" + revision, 0, 0, 0.99, 0.6) : flap(revision));
            kept = new ArrayList<>(Thinning.toFit(kept, ThinningTest::fits));
        }

        assertThat(kept).hasSizeBetween(LIMIT / 2, LIMIT);
        assertThat(kept).extracting(Moment::revision).containsAll(events).endsWith(2_998L, 2_999L, 3_000L);
    }

    @Test
    void whenNoTwoMomentsAreAlikeTheWorstByEachMeasureStay() {
        Random random = new Random(1);
        List<Moment> kept = new ArrayList<>();
        for (int revision = 1; revision <= 2_000; revision++) {
            kept.add(moment(
                    revision,
                    "findings" + revision,
                    revision == 11 ? 9 : random.nextInt(3),
                    revision == 12 ? 99 : random.nextInt(5),
                    revision == 13 ? 0.1 : random.nextDouble(0.5, 1),
                    revision == 14 ? 3 : random.nextDouble(2)));
            kept = new ArrayList<>(Thinning.toFit(kept, ThinningTest::fits));
        }

        assertThat(kept).hasSizeBetween(LIMIT / 2, LIMIT);
        assertThat(kept).extracting(Moment::revision).contains(11L, 12L, 13L, 14L, 2_000L);
        assertThat(Thinning.toFit(kept, any -> false))
                .extracting(Moment::revision)
                .containsExactly(11L, 12L, 13L, 14L, 2_000L);
    }

    private static boolean fits(List<Moment> kept) {
        return kept.size() <= LIMIT;
    }

    private static Moment flap(long revision) {
        return revision % 2 == 0 ? moment(revision, "up", 0, 0, 1, 0.5) : moment(revision, "down", 1, 0, 0.9, 1.2);
    }

    private static Moment moment(
            long revision, String findings, int critical, long unreachable, double coverage, double peak) {
        return new Moment(
                "core",
                revision,
                revision - 1,
                revision * MINUTE,
                1,
                new Moment.Summary(
                        Verdict.OK,
                        Scheme.TILFA,
                        Protect.LINK,
                        new FindingCounts(critical, 0, 0),
                        unreachable,
                        coverage,
                        peak),
                new Moment.Attachments("topology", null, findings),
                new byte[0]);
    }
}
