package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.harness.FaultRun;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The short fault run: each kind of fault once, with the services as separate processes. Scaling is left to the long run. */
class FaultsIT {
    private static final List<FaultRun.Fault> KINDS =
            List.copyOf(EnumSet.complementOf(EnumSet.of(FaultRun.Fault.SCALE_WORKERS)));

    private static FaultRun.Outcome outcome;

    @BeforeAll
    static void run() throws IOException {
        FaultRun.Script script = new FaultRun.Script(1, KINDS, KINDS.size(), 300, Duration.ofMillis(250));
        outcome = FaultRun.run(SharedByway.folder("faults"), null, script, System.out::println);
    }

    @Test
    void noAcknowledgedChangeIsLostAndNoMixedOrEarlierRevisionIsServed() {
        assertThat(outcome.violations()).isEmpty();
        assertThat(outcome.faults()).containsOnlyKeys(KINDS);
        assertThat(outcome.revisionsChecked()).isGreaterThan(50);
    }

    @Test
    void deletingTheNetworksFreesTheirData() {
        assertThat(outcome.bytesAfterDeletion()).isLessThan(outcome.peakBytes() / 20);
    }
}
