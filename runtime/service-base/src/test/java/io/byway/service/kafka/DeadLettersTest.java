package io.byway.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.service.http.ProblemException;
import org.junit.jupiter.api.Test;

class DeadLettersTest {
    @Test
    void aRefusalIsNoInternalError() {
        assertThat(DeadLetters.reason(new ProblemException(409, "the upload is incomplete")))
                .isEqualTo("the upload is incomplete");
        assertThat(DeadLetters.reason(new IllegalStateException("broken"))).startsWith("internal error");
    }
}
