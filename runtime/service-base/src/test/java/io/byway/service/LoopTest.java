package io.byway.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LoopTest {
    @Test
    void aLoopThatDiesHasStoppedUntilItIsClosed() throws InterruptedException {
        try (Loop loop = new Loop("doomed", () -> {
            throw new NoClassDefFoundError("on purpose");
        })) {
            loop.start();
            assertThat(awaitStop("byway-doomed")).contains("has died");
        }
        assertThat(Loop.stopped()).doesNotContainKey("byway-doomed");
    }

    @Test
    void aVitalLoopThatHangsHasStopped() throws InterruptedException {
        try (Loop loop = new Loop("hung", new CountDownLatch(1)::await).vital(Duration.ofMillis(50))) {
            loop.start();
            assertThat(awaitStop("byway-hung")).contains("no progress");
        }
    }

    @Test
    void aLoopThatKeepsFailingHasNotStopped() throws InterruptedException {
        CountDownLatch tries = new CountDownLatch(2);
        try (Loop loop = new Loop("patient", () -> {
                    tries.countDown();
                    throw new IOException("Kafka is away");
                })
                .vital()) {
            loop.start();
            tries.await();
            assertThat(Loop.stopped()).doesNotContainKey("byway-patient");
        }
    }

    private static String awaitStop(String name) throws InterruptedException {
        while (!Loop.stopped().containsKey(name)) {
            Thread.sleep(10);
        }
        return Loop.stopped().get(name);
    }
}
