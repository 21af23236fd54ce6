package io.byway.topology.study;

import io.byway.messages.DocumentKey;
import io.byway.messages.TopicNames;
import io.byway.messages.study.StoredStudy;
import io.byway.service.Loop;
import io.byway.service.study.Studies;
import io.byway.topology.store.Catalog;
import io.byway.topology.write.Janitor;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.stream.Collectors;

/** Tombstones old progress notes, old studies and those of deleted networks. A worker stops a study that has gone. */
@Singleton
final class StudyJanitor {
    private final Studies studies;
    private final StudyLimits limits;
    private final Catalog catalog;
    private final Loop loop;

    StudyJanitor(Studies studies, StudyLimits limits, Catalog catalog, Janitor janitor) {
        this.studies = studies;
        this.limits = limits;
        this.catalog = catalog;
        this.loop = janitor.keepOnly(
                this::needed,
                TopicNames.STUDIES,
                studies.follower(),
                studies.book().documents());
    }

    void start(@Observes StartupEvent event) {
        loop.start();
    }

    void stop(@Observes @Priority(0) ShutdownEvent event) {
        loop.close();
    }

    private Set<DocumentKey> needed() {
        return limits.toKeep(studies.book().all(), catalog::head, System.currentTimeMillis()).stream()
                .flatMap(StoredStudy::keys)
                .collect(Collectors.toSet());
    }
}
