package io.byway.metrics.reports;

import io.byway.messages.TopicNames;
import io.byway.service.Loop;
import io.byway.service.kafka.Publisher;
import io.byway.service.kafka.Sweeper;
import io.byway.service.kafka.TopicSettings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.ExecutionException;

/** Tombstones the results that no report needs. Every replica does so; they agree, and a repeated tombstone is harmless. */
@Singleton
final class ResultJanitor {
    private final LiveReports reports;
    private final Publisher publisher;
    private final Sweeper sweeper;
    private final Loop loop = new Loop("result-janitor", this::sweep);

    ResultJanitor(LiveReports reports, Publisher publisher, TopicSettings topics) {
        this.reports = reports;
        this.publisher = publisher;
        this.sweeper =
                new Sweeper(reports.store().documents(), topics, reports.follower(), List.of(TopicNames.RESULTS));
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
    }

    private void sweep() throws InterruptedException, ExecutionException {
        Thread.sleep(Sweeper.PERIOD.toMillis());
        // A replica that is behind would take the results of a network that it has not met yet for rubbish.
        if (reports.sync(Sweeper.PERIOD)) {
            publisher.send(sweeper.sweep(reports.store()::superseded));
        }
    }
}
