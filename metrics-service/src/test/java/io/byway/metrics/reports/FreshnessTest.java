package io.byway.metrics.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.messages.LogEntry;
import io.byway.messages.NetworkSize;
import io.byway.messages.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A network whose first revision has been reported, by a replica that has just caught up. */
class FreshnessTest {
    private Instant now = Instant.parse("2026-01-05T09:30:00Z");
    private final Freshness freshness =
            new Freshness(() -> true, head -> Optional.empty(), Duration.ofMinutes(2), () -> now);
    private final Backlog backlog = new Backlog(acceptedNow(1));

    @BeforeEach
    void report() {
        backlog.reported(1);
        freshness.caughtUp();
    }

    private LogEntry acceptedNow(long revision) {
        return new LogEntry(
                "core",
                revision,
                now.toEpochMilli(),
                LogEntry.Action.CHANGE,
                "api",
                "[]",
                List.of(),
                1,
                0,
                NetworkSize.NOTHING,
                Settings.DEFAULT,
                null);
    }

    private Status status() {
        return freshness.status(backlog, Optional.empty(), Optional.empty(), false);
    }

    @Test
    void aReplicaThatHasStoppedReadingIsStaleUntilItCatchesUp() {
        now = now.plusSeconds(30);
        assertThat(status().stale()).isFalse();

        now = now.plusSeconds(1);
        assertThat(status().stale()).isTrue();
        assertThat(status().staleReason()).isEqualTo("this replica has not caught up with Kafka for 31 s");

        freshness.caughtUp();
        assertThat(status().stale()).isFalse();
    }

    @Test
    void anOlderEnginesReportIsStale() {
        assertThat(freshness
                        .status(backlog, Optional.empty(), Optional.empty(), true)
                        .staleReason())
                .startsWith("an older version of Byway computed this report");
    }

    @Test
    void theLagIsThatOfTheOldestChangeWithoutAReport() {
        backlog.add(acceptedNow(2));
        now = now.plusSeconds(100);
        backlog.add(acceptedNow(3));
        now = now.plusSeconds(21);
        freshness.caughtUp();
        assertThat(status().staleReason()).isEqualTo("a change has waited 121 s for its report");

        backlog.reported(2);
        assertThat(status().stale()).isFalse();
        assertThat(status().lagSeconds()).isEqualTo(21);
    }
}
