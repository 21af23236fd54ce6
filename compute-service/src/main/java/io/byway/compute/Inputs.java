package io.byway.compute;

import io.byway.messages.ChunkKey;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.DocumentKey.Kind;
import io.byway.messages.DocumentStore;
import io.byway.messages.Job;
import io.byway.messages.JobInput;
import io.byway.messages.TopicNames;
import io.byway.service.kafka.Follower;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A worker's copy of what jobs name: dispatched revisions, still compressed, and the receipts for them. */
@Singleton
public final class Inputs implements Worker.Dispatches {
    /** A job and its input commit together, so the input is normally no more than a poll behind. */
    private static final Duration USUAL_DELAY = Duration.ofMillis(100);

    private static final Duration SYNC_TIME = Duration.ofSeconds(5);

    private final DocumentStore documents = new DocumentStore();
    private final Follower follower;

    Inputs(Follower.Factory followers) {
        follower = followers.followChunks("inputs", List.of(TopicNames.NETWORKS, TopicNames.RECEIPTS), this::accept);
    }

    void start(@Observes StartupEvent event) {
        follower.start();
    }

    void stop(@Observes ShutdownEvent event) {
        follower.close();
    }

    boolean caughtUp() {
        return follower.caughtUp();
    }

    @Override
    public Optional<JobInput> await(Job job) throws InterruptedException {
        Optional<JobInput> input = awaitBriefly(job);
        while (input.isEmpty()) {
            boolean current = follower.sync(SYNC_TIME);
            input = find(job);
            if (current) {
                break;
            }
            Thread.sleep(USUAL_DELAY.toMillis());
        }
        return input;
    }

    @Override
    public DispatchProgress progress(Dispatch dispatch) {
        return DispatchProgress.of(dispatch, documents);
    }

    @Override
    public boolean superseded(Job job) {
        return !documents
                .between(job.network(), Kind.DISPATCH, job.revision() + 1, Long.MAX_VALUE)
                .isEmpty();
    }

    private Optional<JobInput> find(Job job) {
        return caughtUp() ? JobInput.find(documents, job.network(), job.revision()) : Optional.empty();
    }

    private synchronized Optional<JobInput> awaitBriefly(Job job) throws InterruptedException {
        long deadline = System.nanoTime() + USUAL_DELAY.toNanos();
        Optional<JobInput> input = find(job);
        while (input.isEmpty() && !superseded(job) && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            input = find(job);
        }
        return input;
    }

    private synchronized void accept(ChunkKey chunk, byte @Nullable [] value) {
        if (chunk.document().kind() != Kind.ENTRY
                && documents.accept(chunk, value).isPresent()) {
            notifyAll();
        }
    }
}
