package io.byway.compute;

import io.byway.engine.EngineVersion;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Document;
import io.byway.messages.Job;
import io.byway.messages.JobInput;
import io.byway.messages.Receipt;
import io.byway.messages.Receipt.Outcome;
import io.byway.messages.UnreadableRecordException;
import io.byway.model.BadInputException;
import io.byway.service.kafka.DeadLetters;
import io.byway.service.kafka.Publisher;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/** Takes a job from its record to its receipt. Running a job twice, or late, is harmless. For one thread. */
final class Worker {
    private static final Logger LOG = Logger.getLogger(Worker.class);

    /** Deaths before a job is blamed for them, since workers also die of other causes. */
    private static final int MAX_DEATHS = 4;

    enum Ending {
        DONE,
        SKIPPED,
        PARKED
    }

    /** What the worker knows of the dispatches and their receipts. */
    interface Dispatches {
        /** The job's input, or empty once it is certain that it has gone: superseded, deleted, or never there. */
        Optional<JobInput> await(Job job) throws InterruptedException;

        DispatchProgress progress(Dispatch dispatch);

        /** Whether a later revision has been dispatched, which happens only once this one is over. */
        boolean superseded(Job job);
    }

    /** Returns once Kafka has the records. */
    interface Sender {
        void send(List<ProducerRecord<String, byte[]>> records) throws InterruptedException, ExecutionException;
    }

    /** The workers, by names that last as long as their processes. */
    interface Colleagues {
        String self();

        Set<String> alive() throws InterruptedException, ExecutionException;
    }

    private final Dispatches inputs;
    private final Colleagues colleagues;
    private final Calculator calculator;
    private final Sender publisher;
    private final boolean countsStarts;

    /** @param countsStarts costs a round trip a job, and is needed only where jobs are large enough to kill a process */
    Worker(Dispatches inputs, Colleagues colleagues, Calculator calculator, Sender publisher, boolean countsStarts) {
        this.inputs = inputs;
        this.colleagues = colleagues;
        this.calculator = calculator;
        this.publisher = publisher;
        this.countsStarts = countsStarts;
    }

    Ending handle(ConsumerRecord<String, byte[]> record) throws InterruptedException, ExecutionException {
        try {
            Job job = Job.from(Objects.requireNonNullElse(record.value(), new byte[0]));
            Optional<JobInput> input = inputs.await(job);
            return input.isEmpty() || inputs.superseded(job) ? Ending.SKIPPED : handle(record, job, input.get());
        } catch (UnreadableRecordException fault) {
            publisher.send(List.of(DeadLetters.of(record, DeadLetters.reason(fault))));
            return Ending.PARKED;
        }
    }

    private Ending handle(ConsumerRecord<String, byte[]> record, Job job, JobInput input)
            throws InterruptedException, ExecutionException {
        DispatchProgress progress = inputs.progress(input.dispatch());
        if (!progress.open().contains(job) || progress.failure().isPresent()) {
            return Ending.SKIPPED;
        }
        if (keepsKilling(progress.starts(job))) {
            return park(
                    record,
                    job,
                    Outcome.CRASHED,
                    MAX_DEATHS
                            + " workers died while running this job; give them more memory, then POST to the recompute route");
        }
        Document started = receipt(job, Outcome.STARTED, "");
        try {
            if (countsStarts) {
                publisher.send(Publisher.records(started));
            }
            return run(record, job, input);
        } catch (InterruptedException | ExecutionException | KafkaException innocent) {
            withdraw(started);
            throw innocent;
        }
    }

    /** A rebalance starts a running job again elsewhere, so a start is a death only once its worker has gone. */
    private boolean keepsKilling(List<String> starts) throws InterruptedException, ExecutionException {
        if (starts.size() < MAX_DEATHS) {
            return false;
        }
        Set<String> alive = colleagues.alive();
        return starts.stream()
                        .filter(attempt -> alive.stream().noneMatch(worker -> attempt.startsWith(worker + "_")))
                        .count()
                >= MAX_DEATHS;
    }

    private Ending run(ConsumerRecord<String, byte[]> record, Job job, JobInput input)
            throws InterruptedException, ExecutionException {
        Document result;
        try {
            result = calculator.run(job, input);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | AssertionError fault) {
            if (Thread.interrupted() || fault instanceof CancellationException) {
                throw new InterruptedException("stopping");
            }
            return park(record, job, Outcome.FAILED, explain(job, fault));
        }
        publisher.send(Publisher.records(result));
        publisher.send(Publisher.records(receipt(job, Outcome.DONE, "")));
        return Ending.DONE;
    }

    /** A start that ended for a known, innocent reason must not count against the job. */
    private void withdraw(Document started) throws InterruptedException, ExecutionException {
        if (countsStarts) {
            // Kafka's client leaves the flag set when it is interrupted, and would then refuse this too.
            Thread.interrupted();
            publisher.send(started.chunks().stream()
                    .map(chunk -> Publisher.tombstone(chunk.key()))
                    .toList());
        }
    }

    private Ending park(ConsumerRecord<String, byte[]> record, Job job, Outcome outcome, String reason)
            throws InterruptedException, ExecutionException {
        publisher.send(List.of(DeadLetters.of(record, "revision " + job.revision() + ": " + reason)));
        publisher.send(Publisher.records(receipt(job, outcome, reason)));
        return Ending.PARKED;
    }

    private static String explain(Job job, Throwable fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "a worker ran out of memory; raise the workers' heap (-Xmx) or compute fewer schemes";
            }
        }
        if (!(fault instanceof BadInputException)) {
            LOG.errorf(fault, "%s failed", job);
        }
        return DeadLetters.reason(fault);
    }

    private Document receipt(Job job, Outcome outcome, String reason) {
        return new Receipt(job, outcome, colleagues.self() + "_" + UUID.randomUUID(), reason, EngineVersion.current())
                .toDocument();
    }
}
