package io.byway.service.kafka;

import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;

/** The process's one admin client. */
@Singleton
public final class KafkaAdmin {
    private final KafkaClients clients;
    private @Nullable Admin admin;

    KafkaAdmin(KafkaClients clients) {
        this.clients = clients;
    }

    /** Made on first use, because making it fails for as long as the bootstrap name does not resolve. */
    public synchronized Admin client() {
        if (admin == null) {
            admin = clients.admin();
        }
        return admin;
    }

    /** Ends the client and its calls. The next use makes a new one. */
    @PreDestroy
    synchronized void discard() {
        if (admin != null) {
            admin.close(Duration.ZERO);
            admin = null;
        }
    }

    /** Why Kafka said no, if it did. Getting no answer is not a refusal, and is thrown. */
    public static Optional<Throwable> refusal(Future<?> request) throws InterruptedException, ExecutionException {
        try {
            request.get();
            return Optional.empty();
        } catch (ExecutionException fault) {
            if (fault.getCause() instanceof ApiException why
                    && !(why instanceof RetriableException || why instanceof AuthenticationException)) {
                return Optional.of(why);
            }
            throw fault;
        }
    }
}
