package io.byway.compute;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.byway.messages.ChunkKey;
import io.byway.messages.NetworkSize;
import io.byway.messages.TopicNames;
import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyOrder;
import io.byway.messages.study.StudyState;
import io.byway.messages.study.StudyStore;
import io.byway.model.Network;
import io.byway.service.kafka.Publisher;
import io.byway.testkit.TestNetworks;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyWorkerTest {
    private static final Network TRIANGLE = TestNetworks.parse("A-B 1, B-C 1, C-A 1");
    private static final StudyJob JOB = new StudyJob("core", 1, "00ff");

    private final StudyStore stored = new StudyStore();
    private boolean stopping;

    @Test
    void aStopJustAfterTheStartWasStoredHandsTheStudyBack() {
        new StudyOrder(JOB, 0, NetworkSize.of(TRIANGLE, 0), JsonNodeFactory.instance.objectNode(), 60)
                .toDocuments(TRIANGLE)
                .forEach(document -> store(Publisher.records(document)));
        stopping = true;
        StudyWorker worker = new StudyWorker(stored, timeout -> true, this::send, 1, Long.MAX_VALUE);

        assertThatThrownBy(
                        () -> worker.handle(new ConsumerRecord<>(TopicNames.STUDY_JOBS, 0, 0, "core", JOB.toBytes())))
                .isInstanceOf(InterruptedException.class);

        StoredStudy study = stored.find(JOB).orElseThrow();
        assertThat(study.attempts()).isEqualTo(1);
        assertThat(study.unfinishedAttempts()).isZero();
        assertThat(study.state(System.currentTimeMillis())).isEqualTo(StudyState.QUEUED);
    }

    /** A matrix of 1,000 routers takes 8 MB; a study needs two more than it has threads, in half of the heap. */
    @ParameterizedTest
    @CsvSource({"32, 1000, 32", "32, 160, 8", "32, 48, 1", "2, 160, 2"})
    void aStudyTakesFewerThreadsRatherThanBeingRefused(int threads, long megabytes, int taken) {
        assertThat(StudyWorker.threadsThatFit(1_000, threads, megabytes * 1_000_000))
                .isEqualTo(taken);
    }

    @Test
    void aStudyIsRefusedOnlyIfOneThreadDoesNotFit() {
        assertThatThrownBy(() -> StudyWorker.threadsThatFit(1_000, 32, 47_000_000))
                .hasMessageContaining("needs a heap of over 45 MiB");
    }

    private void send(List<ProducerRecord<String, byte[]>> records) throws InterruptedException {
        store(records);
        if (stopping) {
            stopping = false;
            throw new InterruptedException();
        }
    }

    private void store(List<ProducerRecord<String, byte[]>> records) {
        records.forEach(record -> stored.accept(ChunkKey.parse(record.key()), record.value()));
    }
}
