package io.byway.topology.kubernetes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            true,  edited, 1, 0,    true
            true,  same,   2, 9999, false
            false, same,   1, 59,   false
            false, same,   1, 60,   true
            false, same,   2, 1,    false
            false, same,   2, 2,    true
            """)
    void aConfigMapIsTriedAgainWhenTheCauseMayHaveGone(
            boolean ownFault, String digest, long revision, long seconds, boolean again) {
        Refusal refusal = new Refusal("same", 1, Instant.EPOCH, "why", ownFault);

        assertThat(refusal.mayHaveGone(digest, revision, Instant.ofEpochSecond(seconds)))
                .isEqualTo(again);
    }
}
