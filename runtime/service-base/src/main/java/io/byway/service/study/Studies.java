package io.byway.service.study;

import io.byway.messages.Entry;
import io.byway.messages.TopicNames;
import io.byway.messages.study.Study;
import io.byway.messages.study.StudyBook;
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

    private final StudyBook book = new StudyBook();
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

    public StudyBook book() {
        return book;
    }

    public Follower follower() {
        return follower;
    }

    /** Every study, newest first, with all that was acknowledged. While Kafka is away, what is known. */
    public List<Study> current() {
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
    public List<Study> of(Entry head) {
        return current().stream().filter(study -> belongs(study, head)).toList();
    }

    public Study get(Entry head, String id) {
        return of(head).stream()
                .filter(study -> study.job().id().equals(id))
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException(404, "'" + head.network() + "' has no such study; it may have expired"));
    }

    /** False for a study of an earlier network of the same name. */
    public static boolean belongs(Study study, Entry head) {
        return !head.deletes()
                && study.job().network().equals(head.network())
                && study.job().revision() >= head.born();
    }
}
