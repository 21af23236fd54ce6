package io.byway.messages.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;
import org.jspecify.annotations.Nullable;

/**
 * News of a study. Of one author's notes only that with the highest sequence number counts.
 *
 * @param author unique to one run of the study, or to the request to cancel it
 * @param at in milliseconds since the epoch
 * @param progress the optimiser's, as JSON
 * @param result the optimiser's, as JSON
 * @param reason why it failed or was cut short
 */
public record StudyNote(
        StudyJob job,
        String author,
        long sequence,
        Event event,
        long at,
        @Nullable JsonNode progress,
        @Nullable JsonNode result,
        @Nullable String reason) {
    static final String PART = "note";

    public enum Event {
        CANCEL_REQUESTED,
        /** Repeated every second, so that silence means a dead worker. */
        RUNNING,
        /** The worker was told to stop, and leaves the study to another. */
        HANDED_BACK,
        DONE,
        CANCELLED,
        FAILED;

        boolean ends() {
            return this == DONE || this == CANCELLED || this == FAILED;
        }
    }

    public StudyNote {
        requireNonNull(job, "job");
        requireNonNull(author, "author");
        requireNonNull(event, "event");
    }

    public static StudyNote cancelRequest(StudyJob job, long at) {
        return new StudyNote(job, "api", 0, Event.CANCEL_REQUESTED, at, null, null, null);
    }

    public static StudyNote from(Document document) {
        return Wire.fromJson(RecordFormat.STUDY_NOTE, document.bytes(), StudyNote.class);
    }

    public Document toDocument() {
        return new Document(key(), Wire.toJson(RecordFormat.STUDY_NOTE, this));
    }

    DocumentKey key() {
        return job.key(PART + "." + author + "." + sequence);
    }
}
