package io.byway.messages.study;

import static java.util.Objects.requireNonNull;

import io.byway.messages.DocumentKey;
import io.byway.messages.NetworkName;
import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;

/** Names a study of one revision of a network. On the queue of studies it asks any worker to run it. */
public record StudyJob(String network, long revision, String id) {

    public StudyJob {
        NetworkName.checked(network);
        requireNonNull(id, "id");
    }

    public static StudyJob from(byte[] bytes) {
        return Wire.fromJson(RecordFormat.STUDY_JOB, bytes, StudyJob.class);
    }

    public byte[] toBytes() {
        return Wire.toJson(RecordFormat.STUDY_JOB, this);
    }

    DocumentKey key(String part) {
        return new DocumentKey(network, DocumentKey.Kind.STUDY, revision, id + "." + part);
    }
}
