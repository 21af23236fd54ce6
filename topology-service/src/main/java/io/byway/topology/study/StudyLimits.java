package io.byway.topology.study;

import io.byway.messages.LogEntry;
import io.byway.messages.study.StoredStudy;
import io.byway.service.study.Studies;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What keeps studies from taking unbounded time and space. */
@Singleton
final class StudyLimits {
    /** As long as the queue keeps a job, so that no study waits for a job that has gone. */
    private static final Duration LIFETIME = Duration.ofDays(7);

    final int maxOpen;
    final Duration maxTime;
    private final int kept;

    StudyLimits(
            @ConfigProperty(name = "byway.studies.max-open", defaultValue = "20") int maxOpen,
            @ConfigProperty(name = "byway.studies.kept", defaultValue = "100") int kept,
            @ConfigProperty(name = "byway.studies.max-time", defaultValue = "1h") Duration maxTime) {

        this.maxOpen = maxOpen;
        this.kept = kept;
        this.maxTime = maxTime;
    }

    /** Of studies listed newest first, those that have not expired. {@code heads} gives a network's newest entry. */
    List<StoredStudy> toKeep(List<StoredStudy> studies, Function<String, Optional<LogEntry>> heads, long now) {
        List<StoredStudy> keep = new ArrayList<>();
        int ended = 0;
        for (StoredStudy study : studies) {
            boolean relevant = now - study.order().at() < LIFETIME.toMillis()
                    && heads.apply(study.job().network())
                            .filter(head -> Studies.belongs(study, head))
                            .isPresent();
            if (relevant && (study.state(now).open() || ++ended <= kept)) {
                keep.add(study);
            }
        }
        return keep;
    }
}
