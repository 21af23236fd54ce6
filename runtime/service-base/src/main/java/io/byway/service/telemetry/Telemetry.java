package io.byway.service.telemetry;

import io.byway.messages.telemetry.Heartbeat;
import java.time.Instant;

/**
 * How old a network's telemetry is.
 *
 * @param confirmedAt when the source last vouched for the network, changed or not
 * @param overdue whether the source has been silent for longer than it said it would be
 */
public record Telemetry(String source, Instant confirmedAt, double ageSeconds, boolean overdue) {

    public static Telemetry of(Heartbeat beat) {
        double age = Math.max(0, System.currentTimeMillis() - beat.at()) / 1000.0;
        Long allowed = beat.staleAfterSeconds();
        return new Telemetry(beat.source(), Instant.ofEpochMilli(beat.at()), age, allowed != null && age > allowed);
    }
}
