package io.byway.topology.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Plan;
import io.byway.messages.Dispatch;
import io.byway.messages.DispatchProgress;
import io.byway.messages.Job;
import io.byway.messages.NetworkSize;
import io.byway.messages.Receipt;
import io.byway.messages.Receipt.Outcome;
import io.byway.messages.Settings;
import io.byway.testkit.TestNetworks;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BacklogTest {
    private static final Plan PLAN = Settings.DEFAULT.plan(TestNetworks.parse("A-B 1, B-C 1, C-A 1"));

    @Test
    void jobsCountUntilTheyAreDoneUnlessTheirRevisionHasFailed() {
        List<DispatchProgress> dispatches = List.of(
                progress(3, 1),
                progress(3, 1, Outcome.DONE),
                progress(2_000, 6, Outcome.DONE, Outcome.STARTED),
                progress(2_000, 6, Outcome.FAILED));

        assertThat(Backlog.of(dispatches, 2)).isEqualTo(new Backlog(1, 5, 2, 7.1));
        assertThat(Backlog.of(List.of(), 0).total()).isZero();
    }

    private static DispatchProgress progress(int routers, int jobs, Outcome... ofTheFirstJobs) {
        return new DispatchProgress(
                new Dispatch("core", 1, 0, 0, new NetworkSize(routers, routers, 0, 0), PLAN, jobs, 0, 1),
                IntStream.range(0, ofTheFirstJobs.length)
                        .mapToObj(shard -> new Receipt(new Job("core", 1, shard), ofTheFirstJobs[shard], "try", "", 1))
                        .toList());
    }
}
