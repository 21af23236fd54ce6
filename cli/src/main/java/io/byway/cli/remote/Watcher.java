package io.byway.cli.remote;

import io.byway.formats.ChangeJson;
import io.byway.formats.Imported;
import io.byway.formats.NetworkFiles;
import io.byway.formats.ReadOptions;
import io.byway.formats.live.Reconciliation;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Network;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a network in Byway equal to what a program prints.
 *
 * <p>Invariant: only a whole, successful read changes or confirms the network. Changes are worked out from what Byway
 * holds, not from what was sent, so a lost reply, a restart or someone else's edit is put right by the next read. Each
 * write is conditional on the revision that it was worked out from, so it never overwrites an edit that it has not seen.
 */
final class Watcher {
    private static final int CHANGES_SHOWN = 10;
    private static final int TRIES = 10;

    private final DumpProgram dump;
    private final RemoteNetwork remote;
    private final Consumer<String> news;
    private final Consumer<String> warnings;
    private ReadOptions options;
    private @Nullable Network lastSent;
    private long revision;
    private boolean introduced;
    private String trouble = "";

    Watcher(
            DumpProgram dump,
            ReadOptions options,
            RemoteNetwork remote,
            Consumer<String> news,
            Consumer<String> warnings) {
        this.dump = dump;
        this.options = options;
        this.remote = remote;
        this.news = news;
        this.warnings = warnings;
    }

    /** The first read. Its faults are thrown, since they are most likely mistakes in the command line. */
    void start() throws IOException, InterruptedException {
        send(read());
    }

    /** A later read. A fault is reported once, however long it lasts. */
    void poll() throws InterruptedException {
        try {
            Network observed = read();
            if (!observed.equals(lastSent) || remote.confirm() != revision) {
                send(observed);
            }
            if (!trouble.isEmpty()) {
                warnings.accept("in step again");
            }
            trouble = "";
        } catch (IOException | BadInputException fault) {
            String message = String.valueOf(fault.getMessage());
            if (!message.equals(trouble)) {
                warnings.accept(message + "; trying again");
            }
            trouble = message;
        }
    }

    private Network read() throws IOException, InterruptedException {
        Imported imported = NetworkFiles.read("the output of " + dump.program(), dump.run(), options);
        if (!imported.complete()) {
            throw new BadInputException("the output of " + dump.program() + " is incomplete: "
                    + String.join("; ", imported.network().incomplete()));
        }
        if (!introduced) {
            introduced = true;
            warnings.accept(imported.summary());
            imported.messages().forEach(message -> warnings.accept("  " + message));
            // Neither an error text nor another area that has become the largest may be taken for this network.
            options = new ReadOptions(imported.format(), imported.area());
        }
        return imported.network();
    }

    private void send(Network observed) throws IOException, InterruptedException {
        Optional<RemoteNetwork.Stored> stored = remote.fetch();
        // Some formats have no way to show that they were cut short.
        if (stored.isPresent() && takesRoutersDown(stored.get(), observed)) {
            if (!read().routers().equals(observed.routers())) {
                throw new IOException("routers are missing from one read, and a second read does not agree");
            }
        }
        for (int tries = 1; !(stored.isEmpty() ? create(observed) : update(stored.get(), observed)); tries++) {
            if (tries == TRIES) {
                throw new IOException("others changed " + remote.name() + " during each of " + TRIES + " tries");
            }
            stored = remote.fetch();
        }
        lastSent = observed;
        remote.confirm();
    }

    private boolean takesRoutersDown(RemoteNetwork.Stored stored, Network observed) {
        return Reconciliation.changes(stored.topology(), observed, lastSent).stream()
                .anyMatch(Change.RouterDown.class::isInstance);
    }

    private boolean create(Network observed) throws IOException, InterruptedException {
        OptionalLong made = remote.create(observed);
        if (made.isPresent()) {
            revision = made.getAsLong();
            news.accept(remote.name() + ": revision " + revision + " (created)");
        }
        return made.isPresent();
    }

    /** False if somebody else wrote first. */
    private boolean update(RemoteNetwork.Stored stored, Network observed) throws IOException, InterruptedException {
        List<Change> changes = Reconciliation.changes(stored.topology(), observed, lastSent);
        boolean whole = stored.topology().incomplete().isEmpty();
        if (changes.isEmpty() && whole) {
            revision = stored.revision();
            return true;
        }
        // No change takes away the mark of an incomplete network; only a replacement does.
        OptionalLong made = whole
                ? remote.change(stored, changes)
                : remote.replace(stored, stored.topology().apply(changes).withIncomplete(List.of()));
        if (made.isEmpty()) {
            return false;
        }
        revision = made.getAsLong();
        news.accept(remote.name() + ": revision " + revision + (whole ? "" : " (no longer incomplete)"));
        changes.stream()
                .limit(CHANGES_SHOWN)
                .forEach(change -> news.accept("  " + ChangeJson.write(new ChangeJson.Entry(null, change))));
        if (changes.size() > CHANGES_SHOWN) {
            news.accept("  and " + (changes.size() - CHANGES_SHOWN) + " more changes");
        }
        return true;
    }
}
