package io.byway.metrics.history;

import io.byway.messages.DocumentKey;
import io.byway.messages.TopicNames;
import io.byway.messages.history.HistoryIndex;
import io.byway.messages.history.Moment;
import io.byway.metrics.reports.LiveReports;
import io.byway.service.Loop;
import io.byway.service.history.Archive;
import io.byway.service.kafka.Publisher;
import io.byway.service.kafka.Sweeper;
import io.byway.service.kafka.TopicSettings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;

/** Tombstones the history that has expired, been thinned out, or lost its network. Every replica does so. */
@Singleton
final class HistoryJanitor {
    private final Archive archive;
    private final LiveReports reports;
    private final Publisher publisher;
    private final HistorySettings settings;
    private final Sweeper sweeper;
    private final Loop loop = new Loop("history-janitor", this::sweep);

    HistoryJanitor(
            Archive archive, LiveReports reports, Publisher publisher, HistorySettings settings, TopicSettings topics) {
        this.archive = archive;
        this.reports = reports;
        this.publisher = publisher;
        this.settings = settings;
        sweeper = new Sweeper(archive.index().documents(), topics, archive.follower(), List.of(TopicNames.HISTORY));
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
    }

    private void sweep() throws InterruptedException, ExecutionException {
        Thread.sleep(Sweeper.PERIOD.toMillis());
        // A replica that is behind would take the history of a network that it has not met yet for rubbish.
        if (archive.follower().sync(Sweeper.PERIOD) && reports.sync(Sweeper.PERIOD)) {
            Map<String, Set<DocumentKey>> needed = new HashMap<>();
            publisher.send(sweeper.sweep(
                    key -> !needed.computeIfAbsent(key.network(), this::needed).contains(key)));
        }
    }

    private Set<DocumentKey> needed(String network) {
        HistoryIndex index = archive.index();
        List<Moment> moments = reports.head(network)
                .map(head -> index.moments(network, head.born()))
                .orElse(List.of());
        List<Moment> kept = Thinning.toFit(
                Thinning.since(System.currentTimeMillis() - settings.keptFor().toMillis(), moments),
                choice -> choice.size() <= settings.maxRevisions()
                        && index.keysOf(network, choice).stream()
                                        .mapToLong(index::bytes)
                                        .sum()
                                <= settings.maxSize().asLongValue());
        return index.keysOf(network, kept);
    }
}
