package io.byway.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Analysis;
import io.byway.engine.Findings;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkProgressTest {
    private final StringWriter drawn = new StringWriter();
    private long seconds;
    private final WorkProgress progress =
            new WorkProgress(new StatusLine(new PrintWriter(drawn)), () -> seconds * 1_000_000_000);

    @Test
    void quickWorkShowsNothing() {
        progress.advanced("repairs", 0, 4);
        progress.advanced("repairs", 4, 4);
        progress.close();

        assertThat(drawn.toString()).isEmpty();
    }

    @Test
    void theTimeLeftIsThatOfThePresentStepAndTheLineIsWiped() {
        seconds = 50;
        progress.advanced("repairs", 0, 4);
        seconds = 60;
        progress.advanced("repairs", 1, 4);

        assertThat(drawn.toString()).endsWith("\r[#####...............] 25% of repairs, 30 s left");
        progress.close();
        assertThat(drawn.toString()).matches("(?s).*left\r {48}\r");
    }

    @Test
    void anAnalysisTellsEachOfItsStepsToTheEnd() {
        Network network = TestNetworks.withTraffic(TestNetworks.ring(5, 1), 1);
        List<String> ended = new ArrayList<>();

        new Analysis(network, Findings.plan(network, Findings.defaultTable(network)), 1)
                .results((step, done, total) -> {
                    if (done == total) {
                        ended.add(step);
                    }
                });

        assertThat(ended)
                .containsExactly(
                        "the paths (step 1 of 3)", "the repairs (step 2 of 3)", "the failures' loads (step 3 of 3)");
    }
}
