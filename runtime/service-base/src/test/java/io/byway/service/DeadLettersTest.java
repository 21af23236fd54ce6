package io.byway.service;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DeadLettersTest {
    @Test
    void aRefusalIsNoInternalError() {
        assertThat(DeadLetters.reason(new Problem(409, "the upload is incomplete")))
                .isEqualTo("the upload is incomplete");
        assertThat(DeadLetters.reason(new IllegalStateException("broken"))).startsWith("internal error");
    }
}
