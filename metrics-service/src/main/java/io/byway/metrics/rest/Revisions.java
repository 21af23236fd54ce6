package io.byway.metrics.rest;

import io.byway.metrics.board.Board;
import io.byway.metrics.board.Shown;
import io.byway.metrics.board.Standing;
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
    record Found(Shown shown, boolean stale) {
        boolean incomplete() {
            return !shown.report().incomplete().isEmpty();
        }
    }

    private record Key(String network, long revision) {}

    private record Kept(SoftReference<Shown> shown, Instant servedAt) {}

    private final Board board;
    private final Map<Key, Kept> served = new LinkedHashMap<>();

    Revisions(Board board) {
        this.board = board;
    }

    /** The given revision, or the newest for null. */
    Found find(String name, @Nullable Long revision) {
        Standing standing = board.standing(name);
        Shown newest = standing.requireShown();
        Shown shown = revision == null || revision == newest.revision()
                ? newest
                : kept(new Key(name, revision))
                        .filter(old -> old.revision() >= standing.head().born())
                        .orElseThrow(() -> new ProblemException(
                                409,
                                "revision " + revision + " of '" + name
                                        + "' is not available; the newest report is of revision " + newest.revision()));
        keep(shown);
        return new Found(shown, standing.status().stale());
    }

    synchronized void keep(Shown shown) {
        Key key = new Key(shown.name(), shown.revision());
        served.remove(key);
        served.put(key, new Kept(new SoftReference<>(shown), Instant.now()));
        Instant oldest = Instant.now().minus(KEPT_FOR);
        served.values().removeIf(kept -> kept.servedAt().isBefore(oldest));
        if (served.size() > MOST_KEPT) {
            served.remove(served.keySet().iterator().next());
        }
    }

    private synchronized Optional<Shown> kept(Key key) {
        return Optional.ofNullable(served.get(key)).map(kept -> kept.shown().get());
    }
}
