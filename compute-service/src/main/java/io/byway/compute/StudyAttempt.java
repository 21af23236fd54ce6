package io.byway.compute;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyNote.Event;
import io.byway.optimizer.Progress;
import io.byway.optimizer.StudyResult;
import io.byway.service.Loop;
import io.byway.service.kafka.Publisher;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The notes of one run of a study. Progress goes out on a thread of its own, so the search never waits for Kafka. */
final class StudyAttempt implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(StudyAttempt.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration BETWEEN_NOTES = Duration.ofSeconds(1);
    private static final long LAST = Long.MAX_VALUE;

    private final StudyJob job;
    private final Worker.Sender publisher;
    private final String author = UUID.randomUUID().toString();
    private final Loop pulse = new Loop("study-progress", this::beat);
    private volatile @Nullable Progress progress;
    private long sequence;

    StudyAttempt(StudyJob job, Worker.Sender publisher) {
        this.job = job;
        this.publisher = publisher;
    }

    /** Returns once the start is stored, so that it counts even if the study kills this process at once. */
    void begin() throws InterruptedException, ExecutionException {
        send(note(sequence++, Event.RUNNING, null, null));
        pulse.start();
    }

    void advance(Progress now) {
        progress = now;
    }

    /** Keeps trying while Kafka is away, because the result may have taken an hour. */
    void end(Event event, @Nullable StudyResult result, @Nullable String reason) throws InterruptedException {
        StudyNote last = note(LAST, event, result, reason);
        while (true) {
            try {
                send(last);
                return;
            } catch (ExecutionException | KafkaException fault) {
                LOG.warnf("The end of study %s is not stored yet: %s", job.id(), fault);
                Thread.sleep(BETWEEN_NOTES.toMillis());
            }
        }
    }

    void handBack() throws InterruptedException, ExecutionException {
        send(note(LAST, Event.HANDED_BACK, null, null));
    }

    @Override
    public void close() {
        pulse.close();
    }

    private void beat() throws InterruptedException, ExecutionException {
        Thread.sleep(BETWEEN_NOTES.toMillis());
        send(note(sequence++, Event.RUNNING, null, null));
    }

    private StudyNote note(long number, Event event, @Nullable StudyResult result, @Nullable String reason) {
        return new StudyNote(
                job, author, number, event, System.currentTimeMillis(), json(progress), json(result), reason);
    }

    private void send(StudyNote note) throws InterruptedException, ExecutionException {
        publisher.send(Publisher.records(note.toDocument()));
    }

    private static @Nullable JsonNode json(@Nullable Object value) {
        return value == null ? null : JSON.valueToTree(value);
    }
}
