package io.byway.topology.write;

import io.byway.service.http.ProblemException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An edit and its reply, which is held back until the edit is committed. */
final class Request<T> {
    private final Function<Batch, T> edit;
    private final CompletableFuture<T> reply = new CompletableFuture<>();
    private @Nullable T result;

    Request(Function<Batch, T> edit) {
        this.edit = edit;
    }

    CompletableFuture<T> reply(Duration patience) {
        return reply.orTimeout(patience.toMillis(), TimeUnit.MILLISECONDS)
                .exceptionallyCompose(fault ->
                        CompletableFuture.failedFuture(fault instanceof TimeoutException ? unconfirmed() : fault));
    }

    /** An edit whose sender has been told that it timed out is not run. */
    void run(Batch batch) {
        try {
            if (!reply.isDone()) {
                result = edit.apply(batch);
            }
        } catch (RuntimeException | OutOfMemoryError fault) {
            fail(fault);
        }
    }

    void acknowledge() {
        reply.complete(result);
    }

    void fail(Throwable fault) {
        reply.completeExceptionally(fault);
    }

    void failIfUnanswered() {
        if (!reply.isDone()) {
            fail(unconfirmed());
        }
    }

    private static ProblemException unconfirmed() {
        return ProblemException.unavailable("Kafka did not confirm the write, so it may or may not have been stored;"
                + " sending it again is harmless if each change has an id");
    }
}
