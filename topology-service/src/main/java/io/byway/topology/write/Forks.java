package io.byway.topology.write;

import static java.util.Objects.requireNonNull;

import io.byway.formats.ChangeJson;
import io.byway.messages.Fork;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkName;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Makes what-if copies, and keeps them from piling up: each expires, and a new one pushes out the oldest. */
@Singleton
public final class Forks {
    private static final int MAX_PREFIX = 48;

    private final int most;
    private final Duration lifetime;

    Forks(
            @ConfigProperty(name = "byway.forks.max", defaultValue = "20") int most,
            @ConfigProperty(name = "byway.forks.lifetime", defaultValue = "1h") Duration lifetime) {
        this.most = most;
        this.lifetime = lifetime;
    }

    /** Returns the fork's first entry. Without a name, it gets one made from the original's. */
    public LogEntry create(
            Batch batch, String of, @Nullable String name, List<ChangeJson.Entry> changes, String source) {
        String chosen = name == null ? madeUpName(of) : NetworkName.checked(name);
        Fork origin = new Fork(of, batch.get(of).revision(), System.currentTimeMillis() + lifetime.toMillis());
        List<LogEntry> others = forks(batch);
        batch.fork(chosen, origin, changes, source);
        others.stream()
                .limit(Math.max(0, others.size() + 1 - most))
                .forEach(oldest -> batch.delete(oldest.network(), "expiry"));
        return batch.get(chosen).head();
    }

    void expire(Batch batch) {
        long now = System.currentTimeMillis();
        forks(batch).stream()
                .filter(head -> expiry(head) <= now)
                .forEach(head -> batch.delete(head.network(), "expiry"));
    }

    private static List<LogEntry> forks(Batch batch) {
        return batch.heads().stream()
                .filter(head -> head.fork() != null)
                .sorted(Comparator.comparingLong(Forks::expiry))
                .toList();
    }

    private static long expiry(LogEntry head) {
        return requireNonNull(head.fork()).expiresAt();
    }

    private static String madeUpName(String of) {
        return of.substring(0, Math.min(of.length(), MAX_PREFIX)) + "-fork-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    }
}
