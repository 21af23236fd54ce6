package io.byway.messages;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * A worker's word on a job. {@code DONE} is written only once the job's result is stored.
 *
 * @param attempt unique to one run of the job
 * @param reason why it was given up; empty otherwise
 * @param engine the version of the worker's engine
 */
public record Receipt(Job job, Outcome outcome, String attempt, String reason, int engine) {
    public enum Outcome {
        STARTED,
        DONE,
        FAILED,
        /** Given up because the workers that started it kept dying. */
        CRASHED;

        public boolean givenUp() {
            return this == FAILED || this == CRASHED;
        }
    }

    public Receipt {
        requireNonNull(job, "job");
        requireNonNull(outcome, "outcome");
        engine = Wire.engineOrFirst(engine);
    }

    public static Receipt from(Document document) {
        return Wire.fromJson(RecordFormat.RECEIPT, document.bytes(), Receipt.class);
    }

    public Document toDocument() {
        String part = job.shard() + "-" + outcome.name().toLowerCase(Locale.ROOT) + "-" + attempt;
        return new Document(
                new DocumentKey(job.network(), DocumentKey.Kind.RECEIPT, job.revision(), part),
                Wire.toJson(RecordFormat.RECEIPT, this));
    }
}
