package io.byway.topology.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.byway.formats.ChangeJson;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.LogEntry;
import io.byway.messages.Snapshots;
import io.byway.messages.StoredTopology;
import io.byway.messages.history.Moment;
import io.byway.model.Network;
import io.byway.service.history.Archive;
import io.byway.service.http.ProblemException;
import io.byway.topology.store.Catalog;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;

/**
 * A network as it was. The history has the computed revisions. One that the workers passed over is rebuilt from the one
 * before it, for as long as the log reaches back.
 */
@Singleton
final class PastNetworks {
    private final Reads reads;
    private final Archive archive;

    PastNetworks(Reads reads, Archive archive) {
        this.reads = reads;
        this.archive = archive;
    }

    void start(@Observes StartupEvent event) {
        archive.start();
    }

    Network at(LogEntry head, long revision, boolean withDemands) {
        Archive.requireAccepted(head, revision);
        String name = head.network();
        Catalog catalog = reads.catalog();
        // The catalog first: what it drops after this is in the history by then.
        Optional<Document> snapshot = catalog.documents()
                .newest(name, Kind.TOPOLOGY, revision)
                .filter(found -> found.key().revision() >= head.born());
        Optional<Moment> moment = archive.current().moments(name, head.born()).stream()
                .filter(found -> found.revision() <= revision)
                .reduce((older, newer) -> newer);
        long recorded = moment.map(Moment::revision).orElse(0L);
        if (recorded == revision) {
            return withDemands ? archive.network(moment.orElseThrow()) : archive.topology(moment.orElseThrow());
        }
        Supplier<ProblemException> gone = () -> Archive.notKept(name, revision);
        Network topology = snapshot.filter(found -> found.key().revision() > recorded)
                .flatMap(found ->
                        replay(catalog, name, found.key().revision(), Snapshots.storedTopology(found), revision))
                .or(() -> moment.flatMap(
                        found -> replay(catalog, name, recorded, archive.storedTopology(found), revision)))
                .orElseThrow(gone);
        long matrix = entries(catalog, name, revision - 1, revision).stream()
                .findAny()
                .orElseThrow(gone)
                .demandsRevision();
        if (!withDemands || matrix == 0) {
            return topology;
        }
        return topology.withDemands(catalog.documents()
                .get(DocumentKey.of(name, Kind.DEMANDS, matrix))
                .map(Snapshots::demands)
                .or(() -> moment.filter(found -> matrix <= recorded).map(archive::demands))
                .orElseThrow(gone));
    }

    /** The revision that was the newest at that time, or the last before it that is still known. */
    OptionalLong revisionAt(LogEntry head, Instant time) {
        long at = time.toEpochMilli();
        OptionalLong logged = reads.catalog().after(head.network(), head.born() - 1).stream()
                .filter(entry -> entry.at() <= at && entry.revision() <= head.revision())
                .mapToLong(LogEntry::revision)
                .max();
        return logged.isPresent()
                ? logged
                : archive.current().moments(head.network(), head.born()).stream()
                        .filter(moment -> moment.changedAt() <= at)
                        .mapToLong(Moment::revision)
                        .max();
    }

    /** Empty where the log lacks an entry between the two, or one of them brought a whole topology. */
    private static Optional<Network> replay(Catalog catalog, String name, long from, StoredTopology topology, long to) {
        List<LogEntry> entries = entries(catalog, name, from, to);
        if (entries.size() != to - from
                || entries.stream().anyMatch(entry -> entry.action().storesTopology())) {
            return Optional.empty();
        }
        return Optional.of(topology.apply(entries.stream()
                        .flatMap(entry ->
                                ChangeJson.read(
                                        "revision " + entry.revision(),
                                        entry.changes().getBytes(UTF_8))
                                        .stream())
                        .map(ChangeJson.Entry::change)
                        .toList())
                .described());
    }

    private static List<LogEntry> entries(Catalog catalog, String name, long after, long last) {
        return catalog.after(name, after).stream()
                .takeWhile(entry -> entry.revision() <= last)
                .toList();
    }
}
