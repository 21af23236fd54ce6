package io.byway.compute;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.compute.Worker.Ending;
import io.byway.messages.UnreadableRecordException;
import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyNote.Event;
import io.byway.messages.study.StudyOrder;
import io.byway.messages.study.StudyState;
import io.byway.messages.study.StudyStore;
import io.byway.model.BadInputException;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.StudyRequest;
import io.byway.optimizer.StudyResult;
import io.byway.service.kafka.DeadLetters;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/**
 * Takes a study from its job to its last note. For one thread.
 *
 * <p>Invariant: the job is acknowledged only once the study has ended or gone, so Kafka gives the study of a worker that
 * dies to another, which starts it afresh.
 */
final class StudyWorker {
    private static final Logger LOG = Logger.getLogger(StudyWorker.class);
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration SYNC_TIME = Duration.ofSeconds(5);
    private static final Duration LOOK_AGAIN = Duration.ofMillis(250);
    /** Deaths before a study is blamed for them, since workers also die of other causes. */
    private static final int MAX_DEATHS = 4;

    /** Waits until the store has all that was written before the call. False if time ran out. */
    interface CatchUp {
        boolean within(Duration timeout) throws InterruptedException;
    }

    private final StudyStore studies;
    private final CatchUp catchUp;
    private final Worker.Sender publisher;
    private final int threads;
    private final long heapBytes;

    StudyWorker(StudyStore studies, CatchUp catchUp, Worker.Sender publisher, int threads, long heapBytes) {
        this.studies = studies;
        this.catchUp = catchUp;
        this.publisher = publisher;
        this.threads = threads;
        this.heapBytes = heapBytes;
    }

    Ending handle(ConsumerRecord<String, byte[]> record) throws InterruptedException, ExecutionException {
        StudyJob job;
        try {
            job = StudyJob.from(Objects.requireNonNullElse(record.value(), new byte[0]));
        } catch (UnreadableRecordException fault) {
            publisher.send(List.of(DeadLetters.of(record, DeadLetters.reason(fault))));
            return Ending.PARKED;
        }
        Optional<StoredStudy> study =
                awaitUnattended(job).filter(found -> found.ending().isEmpty());
        if (study.isEmpty()) {
            return Ending.SKIPPED;
        }
        try (StudyAttempt attempt = new StudyAttempt(job, publisher)) {
            if (study.get().cancelRequested()) {
                attempt.end(Event.CANCELLED, null, null);
                return Ending.SKIPPED;
            }
            return run(study.get(), attempt, record);
        }
    }

    /** When workers come and go, a job can move while its study runs on. The new owner then only stands by. */
    private Optional<StoredStudy> awaitUnattended(StudyJob job) throws InterruptedException {
        while (true) {
            if (catchUp.within(SYNC_TIME)) {
                Optional<StoredStudy> study = studies.find(job);
                if (study.isEmpty() || study.get().state(System.currentTimeMillis()) != StudyState.RUNNING) {
                    return study;
                }
            }
            Thread.sleep(LOOK_AGAIN.toMillis());
        }
    }

    private Ending run(StoredStudy study, StudyAttempt attempt, ConsumerRecord<String, byte[]> record)
            throws InterruptedException, ExecutionException {
        StudyOrder order = study.order();
        StudyResult result;
        begin(attempt);
        try {
            admit(study);
            result = optimise(order, attempt);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError | LinkageError fault) {
            handBackIfStopping(attempt);
            String reason = explain(order.job(), fault);
            attempt.end(Event.FAILED, null, reason);
            publisher.send(List.of(DeadLetters.of(record, "study " + order.job().id() + ": " + reason)));
            return Ending.PARKED;
        }
        handBackIfStopping(attempt);
        if (result.ending() != StudyResult.Ending.CANCELLED) {
            attempt.end(Event.DONE, result, null);
        } else if (unwanted(order.job())) {
            attempt.end(Event.CANCELLED, result, null);
        } else {
            attempt.end(Event.DONE, result, "stopped at the limit of " + order.maxSeconds() + " seconds for a study");
        }
        return Ending.DONE;
    }

    private StudyResult optimise(StudyOrder order, StudyAttempt attempt) {
        StudyRequest request = JSON.convertValue(order.request(), StudyRequest.class);
        int wanted = Math.min(threads, Objects.requireNonNullElse(request.threads(), threads));
        int allowed = threadsThatFit(order.size().routers(), wanted, heapBytes);
        Instant deadline = Instant.now().plusSeconds(order.maxSeconds());
        return Optimizer.run(
                studies.network(order),
                request.withThreads(allowed),
                attempt::advance,
                () -> unwanted(order.job()) || Instant.now().isAfter(deadline));
    }

    private boolean unwanted(StudyJob job) {
        return studies.find(job)
                .map(study -> study.cancelRequested() || study.ending().isPresent())
                .orElse(true);
    }

    private static void admit(StoredStudy study) {
        if (study.unfinishedAttempts() >= MAX_DEATHS) {
            throw new BadInputException(MAX_DEATHS + " workers died while running this study; give them more memory");
        }
    }

    /** Each search thread holds a distance matrix, and the final audit two. Half of the heap is left to live jobs. */
    static int threadsThatFit(int routers, int wanted, long heapBytes) {
        long heapPerMatrix = Math.max(1, 2L * routers * routers * Long.BYTES);
        long fit = heapBytes / heapPerMatrix - 2;
        if (fit < 1) {
            throw new BadInputException("a study of " + routers + " routers needs a heap of over "
                    + ((3 * heapPerMatrix) >> 20) + " MiB, but a worker has " + (heapBytes >> 20)
                    + " MiB; raise it (-Xmx)");
        }
        return (int) Math.min(wanted, fit);
    }

    /** The start may be stored even though the wait for that is cut short, and must not then count as a death. */
    private static void begin(StudyAttempt attempt) throws InterruptedException, ExecutionException {
        try {
            attempt.begin();
        } catch (InterruptedException stopping) {
            attempt.handBack();
            throw stopping;
        }
    }

    private static void handBackIfStopping(StudyAttempt attempt) throws InterruptedException, ExecutionException {
        if (Thread.interrupted()) {
            attempt.handBack();
            throw new InterruptedException("stopping");
        }
    }

    private static String explain(StudyJob job, Throwable fault) {
        if (fault instanceof OutOfMemoryError) {
            return "a worker ran out of memory; raise the workers' heap (-Xmx)";
        }
        if (!(fault instanceof BadInputException)) {
            LOG.errorf(fault, "%s failed", job);
        }
        return DeadLetters.reason(fault);
    }
}
