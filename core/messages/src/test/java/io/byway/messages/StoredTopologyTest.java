package io.byway.messages;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import org.junit.jupiter.api.Test;

/** Version 2 of a topology, which holds an inventory, must stay readable. Never regenerate its file. */
class StoredTopologyTest {
    private static final Network PAIR = TestNetworks.parse("A-B 1");

    @Test
    void theInventoryComesBackApartFromItsTopology() throws IOException {
        try (InputStream file = getClass().getResourceAsStream("/version-2-topology.txt")) {
            StoredTopology stored = Snapshots.storedTopology(new Document(
                    DocumentKey.of("v2", DocumentKey.Kind.TOPOLOGY, 1),
                    Base64.getMimeDecoder().decode(file.readAllBytes())));

            Link link = stored.described().links().get(0);
            assertThat(stored.bare()).isEqualTo(PAIR);
            assertThat(link.portA().name()).isEqualTo("e1");
            assertThat(link.capacity()).isEqualTo(1e10);
            assertThat(stored.described().caveats().unmatched())
                    .singleElement()
                    .asString()
                    .startsWith("sheet.csv:3");
        }
    }

    @Test
    void withoutOneItIsWrittenAsEarlierReleasesReadIt() {
        assertThat(Snapshots.ofTopology("v1", 1, PAIR).bytes()[0]).isEqualTo((byte) 1);
    }
}
