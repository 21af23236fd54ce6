package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.harness.FaultRun;
import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The short fault run: each kind of fault once, with the services as separate processes. */
class FaultsIT {
    private static FaultRun.Outcome outcome;

    @BeforeAll
    static void run() throws IOException {
        outcome = FaultRun.run(
                SharedByway.folder("faults"), null, 1, FaultRun.Fault.values().length, 300, System.out::println);
    }

    @Test
    void noAcknowledgedChangeIsLostAndNoMixedOrEarlierRevisionIsServed() {
        assertThat(outcome.violations()).isEmpty();
        assertThat(outcome.faults()).containsOnlyKeys(FaultRun.Fault.values());
        assertThat(outcome.revisionsChecked()).isGreaterThan(50);
    }

    @Test
    void deletingTheNetworksFreesTheirData() {
        assertThat(outcome.bytesAfterDeletion()).isLessThan(outcome.peakBytes() / 20);
    }
}
