package io.byway.topology.store;

import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.LogEntry;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides, at one moment, which documents of the networks and receipts topics nobody needs any more. */
public final class Retention {
    /** A deletion is remembered for ever, so that its name's revisions never go back; but forks' names are throwaway. */
    private static final Duration DELETED_FORK_KEPT = Duration.ofHours(1);

    /** Computed revisions that wait for the history, so that it has no gap while no metrics replica runs for a moment. */
    private static final int MOST_UNRECORDED = 32;

    private final Catalog catalog;
    private final long now;
    private final ToLongFunction<String> recorded;
    private final Map<String, Predicate<DocumentKey>> neededByNetwork = new HashMap<>();

    /** {@code recorded} gives the newest revision in a network's history. */
    public Retention(Catalog catalog, long now, ToLongFunction<String> recorded) {
        this.recorded = recorded;
        this.catalog = catalog;
        this.now = now;
    }

    public boolean superseded(DocumentKey key) {
        return !neededByNetwork.computeIfAbsent(key.network(), this::needed).test(key);
    }

    private Predicate<DocumentKey> needed(String network) {
        LogEntry head = catalog.head(network).orElse(null);
        if (head == null) {
            return key -> false;
        }
        if (head.deletes()) {
            boolean remembered = head.fork() == null || now - head.at() < DELETED_FORK_KEPT.toMillis();
            return key -> remembered && key.kind() == DocumentKey.Kind.ENTRY && key.revision() == head.revision();
        }
        long checkpoint = catalog.checkpoint(network);
        long horizon = Math.max(head.born(), Math.min(catalog.horizon(network, now), checkpoint));
        List<Dispatch> inUse = Stream.concat(
                        catalog.progress(network, head.born()).map(this::inUse).orElse(List.of()).stream(),
                        unrecorded(head))
                .toList();
        Set<Long> computed = inUse.stream().map(Dispatch::revision).collect(Collectors.toSet());
        Set<Long> matrices = inUse.stream().map(Dispatch::demandsRevision).collect(Collectors.toSet());
        Set<Long> withResults = inUse.stream()
                .flatMap(dispatch -> dispatch.resultRevisions().stream())
                .collect(Collectors.toSet());
        long declared = catalog.documents()
                .newest(network, DocumentKey.Kind.DECLARATION, Long.MAX_VALUE)
                .map(declaration -> declaration.key().revision())
                .orElse(0L);
        return key -> switch (key.kind()) {
            case ENTRY -> key.revision() >= horizon;
            case TOPOLOGY -> key.revision() >= checkpoint || computed.contains(key.revision());
            case DEMANDS -> key.revision() == head.demandsRevision() || matrices.contains(key.revision());
            case DECLARATION -> key.revision() >= Math.max(declared, head.born());
            // A metrics replica that has yet to show the network keeps results for as long as their dispatch is there.
            case DISPATCH -> computed.contains(key.revision()) || withResults.contains(key.revision());
            default -> computed.contains(key.revision());
        };
    }

    private Stream<Dispatch> unrecorded(LogEntry head) {
        long first = Math.max(head.born(), recorded.applyAsLong(head.network()) + 1);
        List<Document> waiting = head.fork() == null
                ? catalog.documents().between(head.network(), DocumentKey.Kind.DISPATCH, first, Long.MAX_VALUE)
                : List.of();
        return waiting.stream()
                .skip(Math.max(0, waiting.size() - MOST_UNRECORDED))
                .map(Dispatch::from);
    }

    /** The newest dispatch and, until that has a report, the one whose report is being shown. */
    private List<Dispatch> inUse(DispatchProgress progress) {
        Dispatch newest = progress.dispatch();
        Optional<Dispatch> shown = catalog.documents()
                .get(DocumentKey.of(newest.network(), DocumentKey.Kind.DISPATCH, newest.previous()))
                .filter(previous -> !progress.reportable())
                .map(Dispatch::from);
        return Stream.concat(Stream.of(newest), shown.stream()).toList();
    }
}
