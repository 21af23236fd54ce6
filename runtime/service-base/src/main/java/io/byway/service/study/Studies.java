package io.byway.service.study;

import io.byway.messages.LogEntry;
import io.byway.messages.TopicNames;
import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyStore;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.Follower;
import io.byway.service.kafka.KafkaLink;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Follows the studies topic. */
@Singleton
public final class Studies {
    private static final Duration CATCH_UP = Duration.ofSeconds(2);

    private final StudyStore book = new StudyStore();
    private final Follower follower;
    private final KafkaLink link;

    Studies(Follower.Factory followers, KafkaLink link) {
        this.follower = followers.followChunks("studies", List.of(TopicNames.STUDIES), book::accept);
        this.link = link;
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    public StudyStore book() {
        return book;
    }

    public Follower follower() {
        return follower;
    }

    /** Every study, newest first, with all that was acknowledged. While Kafka is away, what is known. */
    public List<StoredStudy> current() {
        try {
            if (link.up()) {
                follower.sync(CATCH_UP);
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        if (!follower.caughtUp()) {
            throw ProblemException.unavailable("the studies have not been read from Kafka yet");
        }
        return book.all();
    }

    /** The studies of the network whose newest entry this is, newest first. */
    public List<StoredStudy> of(LogEntry head) {
        return current().stream().filter(study -> belongs(study, head)).toList();
    }

    public StoredStudy get(LogEntry head, String id) {
        return of(head).stream()
                .filter(study -> study.job().id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException(404, "'" + head.network() + "' has no such study; it may have expired"));
    }

    /** False for a study of an earlier network of the same name. */
    public static boolean belongs(StoredStudy study, LogEntry head) {
        return !head.deletes()
                && study.job().network().equals(head.network())
                && study.job().revision() >= head.born();
    }
}
