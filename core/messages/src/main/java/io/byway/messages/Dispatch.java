package io.byway.messages;

import static java.util.Objects.requireNonNull;

import io.byway.engine.Plan;

/**
 * A revision that was given to the workers. Its topology is the snapshot of the same revision.
 *
 * @param changedAt when the revision was accepted, in milliseconds since the epoch
 * @param plan what to compute, settled here so that every worker does the same
 * @param previous the last revision before it that was computed in full by one engine, or 0
 * @param engine the version of the engine that made the plan
 */
public record Dispatch(
        String network,
        long revision,
        long changedAt,
        long demandsRevision,
        NetworkSize size,
        Plan plan,
        int shards,
        long previous,
        int engine) {
    public Dispatch {
        requireNonNull(size, "size");
        requireNonNull(plan, "plan");
        engine = Wire.engineOrFirst(engine);
    }

    public static Dispatch from(Document document) {
        return Wire.fromJson(RecordFormat.DISPATCH, document.bytes(), Dispatch.class);
    }

    public Document toDocument() {
        return new Document(
                DocumentKey.of(network, DocumentKey.Kind.DISPATCH, revision), Wire.toJson(RecordFormat.DISPATCH, this));
    }
}
