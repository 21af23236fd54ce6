package io.byway.compute;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.engine.EngineVersion;
import io.byway.messages.ChunkKey;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import io.byway.messages.Job;
import io.byway.messages.JobInput;
import io.byway.messages.NetworkSize;
import io.byway.messages.Receipt;
import io.byway.messages.Receipt.Outcome;
import io.byway.messages.Settings;
import io.byway.messages.ShardResult;
import io.byway.messages.Snapshots;
import io.byway.messages.TopicNames;
import io.byway.model.Network;
import io.byway.service.kafka.Publisher;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The only job of a triangle's first revision, with a list in the place of Kafka. */
class WorkerTest implements Worker.Dispatches, Worker.Colleagues {
    private static final Network TRIANGLE = TestNetworks.parse("A-B 1, B-C 1, C-A 1");
    private static final Job JOB = new Job("core", 1, 0);
    private static final Dispatch DISPATCH = new Dispatch(
            "core",
            1,
            0,
            0,
            NetworkSize.of(TRIANGLE, 0),
            Settings.DEFAULT.plan(TRIANGLE),
            1,
            0,
            EngineVersion.current());

    private final DocumentStore stored = new DocumentStore();
    private final List<String> topics = new ArrayList<>();
    private String refusedTopic = "";
    private long heapBytes = Long.MAX_VALUE;
    private boolean superseded;
    private boolean stoppedWhileSending;

    @Test
    void theResultIsStoredBeforeItsReceiptAndBothNameTheEngine() throws Exception {
        assertThat(handle(JOB.toBytes())).isEqualTo(Worker.Ending.DONE);

        assertThat(topics).containsExactly(TopicNames.RECEIPTS, TopicNames.RESULTS, TopicNames.RECEIPTS);
        ShardResult result =
                ShardResult.from(stored.between("core", Kind.RESULT, 1, 1).get(0));
        assertThat(result.routers()).containsExactly("A", "B", "C");
        assertThat(result.engine()).isEqualTo(EngineVersion.current());
        assertThat(progress(DISPATCH).reportable()).isTrue();
        assertThat(progress(DISPATCH).outdated(EngineVersion.current())).isFalse();
        assertThat(progress(DISPATCH).outdated(EngineVersion.current() + 1)).isTrue();
    }

    @Test
    void aJobThatIsDoneIsNotRunAgain() throws Exception {
        handle(JOB.toBytes());
        topics.clear();

        assertThat(handle(JOB.toBytes())).isEqualTo(Worker.Ending.SKIPPED);
        assertThat(topics).isEmpty();
    }

    @Test
    void aJobThatIsSupersededOrHasNoInputIsSkipped() throws Exception {
        assertThat(handle(new Job("gone", 1, 0).toBytes())).isEqualTo(Worker.Ending.SKIPPED);
        superseded = true;
        assertThat(handle(JOB.toBytes())).isEqualTo(Worker.Ending.SKIPPED);
        assertThat(topics).isEmpty();
    }

    @Test
    void anUnreadableJobIsParked() throws Exception {
        assertThat(handle("{\"version\": 99}".getBytes(UTF_8))).isEqualTo(Worker.Ending.PARKED);
        assertThat(topics).containsExactly(TopicNames.DEAD_LETTERS);
    }

    @Test
    void aNetworkThatCannotFitFailsWithWhatItNeeds() throws Exception {
        heapBytes = 10;

        assertThat(handle(JOB.toBytes())).isEqualTo(Worker.Ending.PARKED);
        assertThat(progress(DISPATCH).failure().orElseThrow().reason()).contains("3 routers", "-Xmx");
    }

    @ParameterizedTest
    @CsvSource({"3, 0, DONE", "4, 0, PARKED", "0, 9, DONE", "3, 9, DONE", "4, 9, PARKED"})
    void aJobIsGivenUpAfterFourDeathsHoweverManyWorkersStillRunIt(int dead, int running, Worker.Ending ending)
            throws Exception {
        for (int start = 0; start < dead + running; start++) {
            String attempt = (start < dead ? "gone_" : "busy_") + start;
            send(Publisher.records(new Receipt(JOB, Outcome.STARTED, attempt, "", 1).toDocument()));
        }

        assertThat(handle(JOB.toBytes())).isEqualTo(ending);
        assertThat(progress(DISPATCH).failure().isPresent()).isEqualTo(ending == Worker.Ending.PARKED);
    }

    @Test
    void aResultThatKafkaRefusesLeavesNoReceiptAndDoesNotCountAsAStart() {
        refusedTopic = TopicNames.RESULTS;

        assertThatThrownBy(() -> handle(JOB.toBytes())).isInstanceOf(ExecutionException.class);
        assertThat(progress(DISPATCH).receipts()).isEmpty();
    }

    @Test
    void aStopJustAfterTheStartWasStoredDoesNotCountAsADeath() {
        stoppedWhileSending = true;

        assertThatThrownBy(() -> handle(JOB.toBytes())).isInstanceOf(InterruptedException.class);
        assertThat(progress(DISPATCH).receipts()).isEmpty();
    }

    @Override
    public String self() {
        return "self";
    }

    @Override
    public Set<String> alive() {
        return Set.of("self", "busy");
    }

    private Worker.Ending handle(byte[] job) throws InterruptedException, ExecutionException {
        return new Worker(this, this, new Calculator(1, heapBytes), this::send, true)
                .handle(new ConsumerRecord<>(TopicNames.LARGE_JOBS, 0, 0, "core", job));
    }

    private void send(List<ProducerRecord<String, byte[]>> records) throws InterruptedException, ExecutionException {
        for (ProducerRecord<String, byte[]> record : records) {
            if (record.topic().equals(refusedTopic)) {
                throw new ExecutionException(new IOException("refused"));
            }
            topics.add(record.topic());
            if (!record.topic().equals(TopicNames.DEAD_LETTERS)) {
                stored.accept(ChunkKey.parse(record.key()), record.value());
            }
        }
        if (stoppedWhileSending) {
            stoppedWhileSending = false;
            throw new InterruptedException();
        }
    }

    @Override
    public Optional<JobInput> await(Job job) {
        return Optional.of(new JobInput(DISPATCH, Snapshots.ofTopology("core", 1, TRIANGLE), null))
                .filter(input -> job.equals(JOB));
    }

    @Override
    public DispatchProgress progress(Dispatch dispatch) {
        return DispatchProgress.of(dispatch, stored);
    }

    @Override
    public boolean superseded(Job job) {
        return superseded;
    }
}
