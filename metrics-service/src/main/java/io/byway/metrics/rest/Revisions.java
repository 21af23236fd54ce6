package io.byway.metrics.rest;

import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.LiveReports;
import io.byway.metrics.reports.ReportState;
import io.byway.service.http.ProblemException;
import jakarta.inject.Singleton;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the revision that a request asks for. Those that were served lately stay available for a minute, memory allowing,
 * so that a client can finish paging, or fetch several views of one revision, while the network moves on.
 */
@Singleton
final class Revisions {
    private static final int MOST_KEPT = 32;
    private static final Duration KEPT_FOR = Duration.ofMinutes(1);

    /** A revision, and whether the network's report is stale. */
    record Found(ComputedRevision computed, boolean stale) {
        boolean incomplete() {
            return !computed.report().incomplete().isEmpty();
        }
    }

    private record Key(String network, long revision) {}

    private record Kept(SoftReference<ComputedRevision> computed, Instant servedAt) {}

    private final LiveReports reports;
    private final Map<Key, Kept> served = new LinkedHashMap<>();

    Revisions(LiveReports reports) {
        this.reports = reports;
    }

    /** The given revision, or the newest for null. */
    Found find(String name, @Nullable Long revision) {
        ReportState state = reports.state(name);
        return find(state, revision)
                .orElseThrow(() -> new ProblemException(
                        409,
                        "revision " + revision + " of '" + name
                                + "' is not available; the newest report is of revision "
                                + state.requireComputed().revision()));
    }

    Optional<Found> find(ReportState state, @Nullable Long revision) {
        ComputedRevision newest = state.requireComputed();
        Optional<ComputedRevision> found = revision == null || revision == newest.revision()
                ? Optional.of(newest)
                : kept(new Key(newest.name(), revision))
                        .filter(old -> old.revision() >= state.head().born());
        found.ifPresent(this::keep);
        return found.map(computed -> new Found(computed, state.status().stale()));
    }

    synchronized void keep(ComputedRevision computed) {
        Key key = new Key(computed.name(), computed.revision());
        served.remove(key);
        served.put(key, new Kept(new SoftReference<>(computed), Instant.now()));
        Instant oldest = Instant.now().minus(KEPT_FOR);
        served.values().removeIf(kept -> kept.servedAt().isBefore(oldest));
        if (served.size() > MOST_KEPT) {
            served.remove(served.keySet().iterator().next());
        }
    }

    private synchronized Optional<ComputedRevision> kept(Key key) {
        return Optional.ofNullable(served.get(key)).map(kept -> kept.computed().get());
    }
}
