package io.byway.topology.write;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.messages.NetworkSize;
import io.byway.messages.Settings;
import io.byway.messages.TopicNames;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import org.junit.jupiter.api.Test;

class WorkloadTest {
    private static Workload of(int routers, int links) {
        Network topology = TestNetworks.mesh(routers, links, 10, 1);
        return new Workload(NetworkSize.of(topology, 0), Settings.DEFAULT.plan(topology));
    }

    @Test
    void aSmallNetworkIsOneJobInTheQuickLane() {
        assertThat(of(40, 100).topic()).isEqualTo(TopicNames.JOBS);
        assertThat(of(40, 100).shards(12)).isEqualTo(1);
    }

    @Test
    void aLargeNetworkGivesEveryPartitionTheSameNumberOfJobs() {
        assertThat(of(1_500, 4_500).topic()).isEqualTo(TopicNames.LARGE_JOBS);
        assertThat(of(1_500, 4_500).shards(12)).isEqualTo(12);
        assertThat(of(5_000, 15_000).shards(12)).isEqualTo(48);
        assertThat(of(5_000, 15_000).shards(100)).isEqualTo(200);
    }
}
