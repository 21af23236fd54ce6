package io.byway.metrics.reports;

import io.byway.messages.DispatchProgress;
import io.byway.messages.LogEntry;
import io.byway.service.telemetry.Telemetry;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Judges whether a report still describes its network. Thread-safe. */
final class Freshness {
    private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

    private final BooleanSupplier kafkaUp;
    private final Function<LogEntry, Optional<Telemetry>> sources;
    private final Duration staleAfter;
    private final InstantSource clock;
    private volatile long caughtUpAt;

    Freshness(
            BooleanSupplier kafkaUp,
            Function<LogEntry, Optional<Telemetry>> sources,
            Duration staleAfter,
            InstantSource clock) {
        this.kafkaUp = kafkaUp;
        this.sources = sources;
        this.staleAfter = staleAfter;
        this.clock = clock;
    }

    /** Notes that this replica has just read its topics to their end. */
    void caughtUp() {
        caughtUpAt = clock.millis();
    }

    /**
     * The status of a network.
     *
     * @param progress with the newest dispatch, unless that is being shown
     * @param unreadable a later revision than the shown one whose results could not be assembled
     * @param outdated whether an older engine made the report that is shown
     */
    Status status(
            Backlog backlog,
            Optional<DispatchProgress> progress,
            Optional<Status.Failure> unreadable,
            boolean outdated) {
        Status.Failure failure = progress.flatMap(DispatchProgress::failure)
                .map(receipt -> new Status.Failure(receipt.job().revision(), receipt.reason()))
                .or(() -> unreadable)
                .orElse(null);
        long now = clock.millis();
        Duration lag =
                Duration.ofMillis(Math.max(0, now - backlog.waitingSince().orElse(now)));
        LogEntry head = backlog.head();
        Telemetry telemetry = sources.apply(head).orElse(null);
        String staleReason = staleReason(failure, lag, telemetry, outdated);
        return new Status(
                head.revision(),
                staleReason != null,
                staleReason,
                lag.toMillis() / 1000.0,
                failure == null ? progress.map(found -> found.open().size()).orElse(0) : 0,
                failure,
                head.fork() == null ? null : head.fork().of(),
                telemetry);
    }

    private @Nullable String staleReason(
            Status.@Nullable Failure failure, Duration lag, @Nullable Telemetry telemetry, boolean outdated) {
        if (!kafkaUp.getAsBoolean()) {
            return "Kafka cannot be reached";
        }
        Duration stall = Duration.ofMillis(clock.millis() - caughtUpAt);
        if (stall.compareTo(LONGEST_STALL) > 0) {
            return "this replica has not caught up with Kafka for " + stall.toSeconds() + " s";
        }
        if (failure != null) {
            return "revision " + failure.revision() + " failed: " + failure.reason();
        }
        if (outdated) {
            return "an older version of Byway computed this report; it is renewed once every service is upgraded";
        }
        if (telemetry != null && telemetry.overdue()) {
            return "no telemetry from " + telemetry.source() + " for " + Math.round(telemetry.ageSeconds()) + " s";
        }
        return lag.compareTo(staleAfter) > 0 ? "a change has waited " + lag.toSeconds() + " s for its report" : null;
    }
}
