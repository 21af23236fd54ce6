package io.byway.messages.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.byway.messages.Chunk;
import io.byway.messages.Document;
import io.byway.messages.NetworkSize;
import io.byway.messages.study.StudyNote.Event;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyStoreTest {
    private static final Network NETWORK = TestNetworks.withTraffic(TestNetworks.ring(5, 10), 1);
    private static final StudyJob JOB = new StudyJob("core", 3, "a1");
    private static final StudyOrder ORDER =
            new StudyOrder(JOB, 0, NetworkSize.of(NETWORK, 20), JsonNodeFactory.instance.objectNode(), 60);

    private static StudyNote note(String author, long sequence, Event event, long at) {
        return new StudyNote(JOB, author, sequence, event, at, null, null, null);
    }

    private static StoredStudy study(StudyNote... notes) {
        return new StoredStudy(ORDER, List.of(notes));
    }

    @Test
    void aStudyWhoseWorkerFallsSilentWaitsAgainUnlessItWasCancelled() {
        StudyNote running = note("w1", 4, Event.RUNNING, 1_000);
        StudyNote cancel = StudyNote.cancelRequest(JOB, 1_500);

        assertThat(study(running).state(2_000)).isEqualTo(StudyState.RUNNING);
        assertThat(study(running).state(8_000)).isEqualTo(StudyState.QUEUED);
        assertThat(study(running, cancel).state(2_000)).isEqualTo(StudyState.RUNNING);
        assertThat(study(running, cancel).state(8_000)).isEqualTo(StudyState.CANCELLED);
    }

    @Test
    void repeatedAndReorderedRecordsChangeNothing() {
        List<StudyNote> newest = List.of(
                note("died", 10, Event.RUNNING, 10),
                note("stopped", Long.MAX_VALUE, Event.HANDED_BACK, 30),
                note("first", Long.MAX_VALUE, Event.DONE, 50),
                note("late", Long.MAX_VALUE, Event.FAILED, 60));
        List<Document> documents = new ArrayList<>(ORDER.toDocuments(NETWORK));
        Stream.concat(
                        newest.stream(),
                        Stream.of(note("died", 9, Event.RUNNING, 9), note("first", 2, Event.RUNNING, 51)))
                .forEach(note -> documents.add(note.toDocument()));
        List<Chunk> chunks = new ArrayList<>();
        Stream.concat(documents.stream(), documents.stream()).forEach(document -> chunks.addAll(document.chunks()));

        for (int seed = 0; seed < 20; seed++) {
            Collections.shuffle(chunks, new Random(seed));
            StudyStore book = new StudyStore();
            chunks.forEach(chunk -> book.accept(chunk.key(), chunk.value()));
            StoredStudy study = book.find(JOB).orElseThrow();

            assertThat(study.notes()).isEqualTo(newest);
            assertThat(study.state(100)).isEqualTo(StudyState.DONE);
            assertThat(study.unfinishedAttempts()).isEqualTo(1);
            assertThat(book.network(study.order())).isEqualTo(NETWORK);
        }
    }

    @Test
    void anEndedStudyNoLongerNeedsItsNetwork() {
        assertThat(study().keys()).contains(ORDER.topologyKey(), ORDER.demandsKey());
        StudyNote done = note("w1", 9, Event.DONE, 5);
        assertThat(study(done).keys()).containsExactly(ORDER.key(), done.key());
    }
}
