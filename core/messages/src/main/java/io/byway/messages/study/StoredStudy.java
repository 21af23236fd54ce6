package io.byway.messages.study;

import io.byway.messages.DocumentKey;
import io.byway.messages.study.StudyNote.Event;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is known of a study.
 *
 * @param notes the newest of each author, oldest first
 */
public record StoredStudy(StudyOrder order, List<StudyNote> notes) {
    /** After this long without a note a worker is taken for dead: as long as Kafka takes to move its partitions. */
    public static final Duration SILENCE = Duration.ofSeconds(6);

    public StoredStudy {
        notes = notes.stream()
                .sorted(Comparator.comparingLong(StudyNote::at).thenComparing(StudyNote::author))
                .toList();
    }

    public StudyJob job() {
        return order.job();
    }

    public StudyState state(long now) {
        return ending().map(note -> switch (note.event()) {
                    case DONE -> StudyState.DONE;
                    case CANCELLED -> StudyState.CANCELLED;
                    default -> StudyState.FAILED;
                })
                .orElseGet(() -> running(now).isPresent()
                        ? StudyState.RUNNING
                        : cancelRequested() ? StudyState.CANCELLED : StudyState.QUEUED);
    }

    /** How it ended. Where two workers ran it, the first to finish counts. */
    public Optional<StudyNote> ending() {
        return notes.stream().filter(note -> note.event().ends()).findFirst();
    }

    /** The last word of a worker that is running it now. */
    public Optional<StudyNote> running(long now) {
        return with(Event.RUNNING)
                .filter(note -> now - note.at() < SILENCE.toMillis())
                .findFirst();
    }

    public boolean cancelRequested() {
        return with(Event.CANCEL_REQUESTED).findAny().isPresent();
    }

    /** How often a worker has taken it up. */
    public long attempts() {
        return notes.size() - with(Event.CANCEL_REQUESTED).count();
    }

    /** The runs that were started, and neither ended nor handed back. */
    public long unfinishedAttempts() {
        return with(Event.RUNNING).count();
    }

    /** The documents that it still needs. Once it has ended, its copy of the network is not among them. */
    public Stream<DocumentKey> keys() {
        Stream<DocumentKey> input = ending().isPresent()
                ? Stream.of(order.key())
                : Stream.of(order.key(), order.topologyKey(), order.demandsKey());
        return Stream.concat(input, notes.stream().map(StudyNote::key));
    }

    private Stream<StudyNote> with(Event event) {
        return notes.stream().filter(note -> note.event() == event);
    }
}
