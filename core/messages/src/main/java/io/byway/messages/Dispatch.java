package io.byway.messages;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import io.byway.engine.Plan;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A revision that was given to the workers. Its topology is the snapshot of the same revision.
 *
 * @param changedAt when the revision was accepted, in milliseconds since the epoch
 * @param plan what to compute, settled here so that every worker does the same
 * @param previous the last revision before it that was computed in full by one engine, or 0
 * @param engine the version of the engine that made the plan
 * @param results where its results are or will be: under its own revision, or under an earlier one with the same content
 * @param kept other states whose results stay for later revisions, the last used first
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
        int engine,
        @Nullable KnownResults results,
        @JsonSetter(nulls = Nulls.AS_EMPTY) List<KnownResults> kept) {
    public Dispatch {
        requireNonNull(size, "size");
        requireNonNull(plan, "plan");
        engine = Wire.engineOrFirst(engine);
        kept = List.copyOf(kept);
    }

    /** One that reuses nothing, and offers nothing for reuse. */
    public Dispatch(
            String network,
            long revision,
            long changedAt,
            long demandsRevision,
            NetworkSize size,
            Plan plan,
            int shards,
            long previous,
            int engine) {
        this(network, revision, changedAt, demandsRevision, size, plan, shards, previous, engine, null, List.of());
    }

    /** The revision in its results' keys. */
    public long resultsRevision() {
        return results == null ? revision : results.revision();
    }

    public boolean reusesResults() {
        return resultsRevision() != revision;
    }

    /**
     * The earlier tables that an engine's results build on, so that they hold only what depends on traffic. A worker with
     * another engine than theirs computes everything.
     */
    public Optional<KnownResults.Tables> earlierTables(int workersEngine) {
        return Optional.ofNullable(results)
                .map(KnownResults::tables)
                .filter(tables -> workersEngine == engine && tables.revision() != resultsRevision());
    }

    /** The revisions whose results it uses, or keeps for those after it. */
    public Set<Long> resultRevisions() {
        return Stream.concat(
                        Stream.of(resultsRevision()),
                        Stream.concat(Stream.ofNullable(results), kept.stream()).flatMap(KnownResults::revisions))
                .collect(Collectors.toSet());
    }

    public static Dispatch from(Document document) {
        return Wire.fromJson(RecordFormat.DISPATCH, document.bytes(), Dispatch.class);
    }

    public Document toDocument() {
        return new Document(
                DocumentKey.of(network, DocumentKey.Kind.DISPATCH, revision), Wire.toJson(RecordFormat.DISPATCH, this));
    }
}
