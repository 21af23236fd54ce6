package io.byway.cli.options;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.engine.Plan;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import org.junit.jupiter.api.Test;

class EngineOptionsTest {
    /** 4,096 routers have 128 MiB of distances, and a fifth of the heap is kept for the rest. */
    @Test
    void anAnalysisThatCannotFitIsRefusedWithTheHeapThatItNeeds() {
        Network ring = TestNetworks.ring(4_096, 1);
        Plan plan = Plan.of(ring, new Table(Scheme.LFA, Protect.LINK));

        assertThatThrownBy(() -> EngineOptions.requireHeap(ring, plan, 100 << 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("over 160 MiB", "Java has 100 MiB", "-Xmx321m");
        assertThatCode(() -> EngineOptions.requireHeap(ring, plan, 200 << 20)).doesNotThrowAnyException();
    }
}
