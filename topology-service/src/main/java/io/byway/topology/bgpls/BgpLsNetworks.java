package io.byway.topology.bgpls;

import io.byway.formats.ChangeJson;
import io.byway.formats.live.Reconciliation;
import io.byway.messages.LogEntry;
import io.byway.messages.NetworkName;
import io.byway.messages.TopicNames;
import io.byway.messages.telemetry.Heartbeat;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Network;
import io.byway.service.Loop;
import io.byway.service.kafka.Follower;
import io.byway.topology.store.Catalog;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Batch;
import io.byway.topology.write.Writer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a network for each domain in the link-state database. It samples the database, so a link that flaps makes at most
 * one revision an interval. A domain that no credible session describes is left as it was, and its telemetry ages.
 */
@Singleton
final class BgpLsNetworks {
    private static final Logger LOG = Logger.getLogger(BgpLsNetworks.class);
    private static final String SOURCE = "bgp-ls";
    private static final Duration SYNC_TIME = Duration.ofSeconds(5);
    private static final Duration BETWEEN_HEARTBEATS = Duration.ofSeconds(2);
    private static final Duration STALE_AFTER = Duration.ofMinutes(1);

    /** What the routers showed, the revision that holds it, and the time for which it was last confirmed. */
    private record Published(Network seen, long revision, long confirmedAt) {}

    private final BgpLsSettings settings;
    private final GobmpFeed feed;
    private final Catalog catalog;
    private final Writer writer;
    private final LinkStateDatabase database;
    private final Follower follower;
    private final Loop loop = new Loop("bgpls-networks", this::sample);
    private final Map<String, Network> observed = new HashMap<>();
    private final Map<String, Published> published = new HashMap<>();
    private final Map<String, String> refusals = new HashMap<>();
    private LinkStateDatabase.@Nullable Moment observedAt;

    BgpLsNetworks(BgpLsSettings settings, GobmpFeed feed, Catalog catalog, Writer writer, Follower.Factory followers) {
        this.settings = settings;
        this.feed = feed;
        this.catalog = catalog;
        this.writer = writer;
        database = new LinkStateDatabase(settings.warmUp(), settings.silence().orElse(null));
        follower = followers.follow(
                "link-state",
                List.of(TopicNames.LINK_STATE),
                record -> database.accept(String.valueOf(record.key()), record.value()));
    }

    void start(@Observes StartupEvent event) {
        if (settings.enabled()) {
            NetworkName.checked(settings.network());
            follower.start();
            loop.start();
        }
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
        follower.close();
    }

    private void sample() throws InterruptedException, ExecutionException {
        Thread.sleep(settings.interval().toMillis());
        long readUpTo = feed.readUpTo();
        // Until gobmp's topics have been read in this process, the database may be older than the networks.
        if (!writer.writing() || readUpTo == 0 || !follower.sync(SYNC_TIME)) {
            return;
        }
        LinkStateDatabase.Moment moment = database.moment(System.currentTimeMillis());
        if (!moment.equals(observedAt)) {
            observe(moment);
            dropObsolete();
        }
        for (Map.Entry<String, Network> each : observed.entrySet()) {
            if (due(each.getKey(), each.getValue(), readUpTo)) {
                submit(each.getKey(), each.getValue(), readUpTo);
            }
        }
    }

    /** A network that cannot follow its routers ages, and must not keep the others from following theirs. */
    private void submit(String name, Network seen, long readUpTo) throws InterruptedException, ExecutionException {
        Published last = published.get(name);
        try {
            published.put(
                    name,
                    writer.submit(batch -> publish(batch, name, seen, last, readUpTo))
                            .get());
            refusals.remove(name);
        } catch (ExecutionException fault) {
            if (!(fault.getCause() instanceof BadInputException refusal)) {
                throw fault;
            }
            String why = String.valueOf(refusal.getMessage());
            if (!why.equals(refusals.put(name, why))) {
                LOG.warnf("Network %s cannot follow BGP-LS: %s", name, why);
            }
        }
    }

    private void observe(LinkStateDatabase.Moment moment) {
        observed.clear();
        BgpLsTopology.byName(database.believed(moment)).forEach((domain, topology) -> {
            try {
                Network seen = topology.network();
                if (!seen.routers().isEmpty()) {
                    observed.put(NetworkName.checked(settings.network() + "-" + domain), seen);
                }
            } catch (BadInputException fault) {
                LOG.warnf("BGP-LS domain %s cannot be used: %s", domain, fault.getMessage());
            }
        });
        observedAt = moment;
    }

    private boolean due(String name, Network seen, long readUpTo) {
        Published last = published.get(name);
        return last == null
                || !last.seen().equals(seen)
                || catalog.head(name).map(LogEntry::revision).orElse(0L) != last.revision()
                || readUpTo - last.confirmedAt() >= BETWEEN_HEARTBEATS.toMillis();
    }

    private static Published publish(Batch batch, String name, Network seen, @Nullable Published last, long at) {
        Optional<NetworkState> stored = batch.find(name);
        if (stored.isEmpty()) {
            batch.replace(name, seen, SOURCE);
        } else if (last == null
                || last.revision() != stored.get().revision()
                || !last.seen().equals(seen)) {
            List<Change> changes =
                    Reconciliation.changes(stored.get().topology(), seen, last == null ? null : last.seen());
            // No change takes away the mark of an incomplete network.
            if (stored.get().topology().incomplete().isEmpty() && changes.size() <= Batch.MAX_CHANGES) {
                batch.change(
                        name,
                        changes.stream()
                                .map(change -> new ChangeJson.Entry(null, change))
                                .toList(),
                        SOURCE);
            } else {
                batch.replace(
                        name,
                        stored.get()
                                .topology()
                                .withDemands(stored.get().demands())
                                .apply(changes)
                                .withIncomplete(List.of()),
                        SOURCE);
            }
        }
        LogEntry head = batch.get(name).head();
        batch.store(new Heartbeat(name, head.born(), SOURCE, at, STALE_AFTER.toSeconds()).toDocument());
        return new Published(seen, head.revision(), at);
    }

    /** Only if nothing was copied meanwhile, or a tombstone could erase a key that has just been advertised again. */
    private void dropObsolete() throws InterruptedException, ExecutionException {
        if (database.obsolete().isEmpty()) {
            return;
        }
        long copied = writer.submit(batch -> feed.copied()).get();
        if (follower.sync(SYNC_TIME)) {
            List<String> keys = database.obsolete();
            writer.submit(batch -> {
                        if (feed.copied() == copied) {
                            keys.forEach(key -> batch.send(Translator.tombstone(key)));
                        }
                        return keys.size();
                    })
                    .get();
        }
    }
}
