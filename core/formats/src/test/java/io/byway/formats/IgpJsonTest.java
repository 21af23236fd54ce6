package io.byway.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.formats.live.Reconciliation;
import io.byway.model.Advertisement;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.MetricRule;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Areas, prefixes and SIDs in native JSON, and through changes. */
class IgpJsonTest {
    private static String text;
    private static Network network;

    @BeforeAll
    static void readTheFixture() throws IOException {
        try (InputStream in = IgpJsonTest.class.getResourceAsStream("/native/version-2.json")) {
            text = new String(in.readAllBytes(), UTF_8);
        }
        network = read(text);
    }

    @Test
    void version2IsWrittenAsItWasRead() {
        assertThat(NetworkJson.write(network)).isEqualTo(text);
        assertThat(network.routers().get(0).segmentRouting().label(120)).hasValue(920);
        assertThat(network.routers().get(0).segmentRouting().label(150)).isEmpty();
    }

    @Test
    void aBareGraphIsStillVersion1() {
        assertThat(NetworkJson.write(TestNetworks.parse("A-B 10"))).contains("\"version\": 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    2001:db8::/32 | 2001:db8::/200 | in:22: router 'B': '2001:db8::/200' is not an IP prefix
                    "size": 50 | "size": 50000 | in:9: the SRGB range from 900 overlaps another
                    "label": 15000 | "label": 3 | in:14: adjacency SID 3 is outside 16 to 1048575
                    "area": "level-2", "sid" | "area": "l2", "sid" | in:20: area 'l2' is not among 'areas'
                    "router": "C", "prefix" | "router": "D", "prefix" | in:23: prefix 198.51.100.0/24 names unknown router 'D'
                    """)
    void aFaultIsNamedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(text.replace(right, wrong))).hasMessageStartingWith(message);
    }

    @Test
    void aNewMetricHoldsInEveryArea() {
        Link changed = network.apply(List.of(new Change.LinkMetric(new LinkRef.ById("A-B"), 7, null, null)))
                .links()
                .get(0);
        assertThat(changed.portA().metricIn("level-2", changed.metric())).isEqualTo(7);
        assertThat(changed.portA().sids()).hasSize(2);
        Network uniform = MetricRule.UNIFORM.apply(network);
        assertThat(uniform.igp()).isEqualTo(network.igp());
        assertThat(uniform.lans().get(0).members().get(0).port().sids()).hasSize(1);
    }

    @Test
    void aStoredGraphLearnsAllThatTheRoutersShow() {
        Network stored = TestNetworks.parse("A-B 10");
        Network followed = stored.apply(throughJson(Reconciliation.changes(stored, network, null)));
        assertThat(followed).isEqualTo(network);
        assertThat(Reconciliation.changes(followed, network, network)).isEmpty();
    }

    @Test
    void aPrefixThatMovesIsFollowed() {
        Network moved = read(text.replace("\"router\": \"C\", \"prefix\"", "\"router\": \"B\", \"prefix\""));
        Advertisement now = moved.igp().advertisements().get(3);
        assertThat(Reconciliation.changes(network, moved, network))
                .containsExactly(
                        new Change.PrefixRemove("C", Prefix.parse("198.51.100.0/24")), new Change.PrefixSet(now));
    }

    @Test
    void aPrefixWithdrawnFromOneAreaStaysInTheOther() {
        List<Advertisement> all = network.igp().advertisements();
        Network seen = network.withIgp(network.igp().withAdvertisements(all.subList(1, all.size())));
        assertThat(network.apply(throughJson(Reconciliation.changes(network, seen, network)))
                        .igp()
                        .advertisements())
                .containsExactlyInAnyOrderElementsOf(seen.igp().advertisements());
    }

    @Test
    void aSourceThatShowsOnlyTheGraphErasesNothing() {
        Network followed = network.apply(Reconciliation.changes(network, TestNetworks.parse("A-B 10"), null));
        assertThat(followed.igp()).isEqualTo(network.igp());
        assertThat(followed.routers().get(0)).isEqualTo(network.routers().get(0));
    }

    private static List<Change> throughJson(List<Change> changes) {
        return ChangeJson.read("in", ChangeJson.writeChanges(changes).getBytes(UTF_8)).stream()
                .map(ChangeJson.Entry::change)
                .toList();
    }

    private static Network read(String json) {
        return NetworkJson.read("in", json.getBytes(UTF_8));
    }
}
