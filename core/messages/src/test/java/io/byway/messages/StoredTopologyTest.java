package io.byway.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Finding;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Topologies with an inventory (version 2) or routes (3) must stay readable. Never regenerate their files. */
class StoredTopologyTest {
    private static final Network PAIR = TestNetworks.parse("A-B 1");

    private static StoredTopology stored(int version) throws IOException {
        try (InputStream file = StoredTopologyTest.class.getResourceAsStream("/version-" + version + "-topology.txt")) {
            return Snapshots.storedTopology(new Document(
                    DocumentKey.of("old", DocumentKey.Kind.TOPOLOGY, 1),
                    Base64.getMimeDecoder().decode(file.readAllBytes())));
        }
    }

    @Test
    void theInventoryComesBackApartFromItsTopology() throws IOException {
        StoredTopology stored = stored(2);

        Link link = stored.described().links().get(0);
        assertThat(stored.bare()).isEqualTo(PAIR);
        assertThat(link.portA().name()).isEqualTo("e1");
        assertThat(link.capacity()).isEqualTo(1e10);
        assertThat(stored.described().caveats().unmatched())
                .singleElement()
                .asString()
                .startsWith("sheet.csv:3");
    }

    @Test
    void routesLastUntilTheTopologyChangesEvenIfItChangesBack() throws IOException {
        StoredTopology stored = stored(3);

        assertThat(stored.bare()).isEqualTo(PAIR);
        assertThat(stored.withBare(PAIR).apply(List.of()).routes().files()).containsOnlyKeys("A");
        assertThat(stored.audit())
                .extracting(Finding::kind)
                .as("its file holds no routes")
                .containsExactly(Finding.Kind.INCOMPLETE);
        assertThat(stored.withBare(TestNetworks.parse("A-B 2")).routes().files())
                .isEmpty();
        assertThat(stored.apply(List.of(new Change.RouterDown("A"), new Change.RouterUp("A")))
                        .audit())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("changed since the routes of revision 2");
    }

    @Test
    void withNeitherItIsWrittenAsEarlierReleasesReadIt() {
        assertThat(Snapshots.ofTopology("v1", 1, PAIR).bytes()[0]).isEqualTo((byte) 1);
    }
}
