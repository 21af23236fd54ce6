package io.byway.formats;

import static io.byway.formats.Samples.read;
import static io.byway.formats.Samples.refusalOf;
import static io.byway.formats.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WritersTest {
    private static final List<String> AWKWARD_NAMES =
            List.of("=1+1", "'@home", "-", "a,b", "x;=y", "\"quoted\"", "#1", "<&>", "Zürich 東京", "a\\b");

    @Test
    void nativeJsonKeepsTheWholeModel() {
        for (int seed = 0; seed < 100; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);

            assertThat(NetworkJson.read("in", NetworkJson.bytes(network))).isEqualTo(network);
        }
    }

    @Test
    void nativeJsonKeepsAnyNameAndNumber() {
        Router router = Router.of(" e\u0301\ufeff ").withPosition(1e-30, -1e300);
        Network network = Network.of(List.of(router), List.of());

        assertThat(NetworkJson.read("in", NetworkJson.bytes(network))).isEqualTo(network);
    }

    @Test
    void csvAndGraphMlKeepLinksAndLans() {
        for (int seed = 0; seed < 50; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);

            assertThat(roundTrip(OutputFormat.GRAPHML, network)).isEqualTo(network.withDemands(List.of()));
            assertThat(roundTrip(OutputFormat.CSV, network).links()).isEqualTo(network.links());
            assertThat(roundTrip(OutputFormat.CSV, network).lans()).isEqualTo(network.lans());
        }
    }

    @Test
    void awkwardNamesSurviveEveryFormat() {
        List<Link> chain = IntStream.range(1, AWKWARD_NAMES.size())
                .mapToObj(i -> Link.of(AWKWARD_NAMES.get(i), AWKWARD_NAMES.get(i - 1), AWKWARD_NAMES.get(i), i, i))
                .toList();
        Network network = Network.of(AWKWARD_NAMES.stream().map(Router::of).toList(), chain);

        for (OutputFormat format : OutputFormat.values()) {
            assertThat(roundTrip(format, network)).isEqualTo(network);
            assertThat(format.losses(network)).isEmpty();
        }
    }

    @Test
    void noCellCanBecomeAFormula() {
        StringBuilder csv = new StringBuilder();

        new CsvWriter(csv).row("=SUM(A1)", "+1", "-x", "@a", " =b", "c;=d", -1.5, 1e10, null, "plain");

        assertThat(csv).hasToString("'=SUM(A1),'+1,'-x,'@a,' =b,\"c;=d\",-1.5,10000000000,,plain\n");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
                    {"version": 3, "routers": []} => in:1: format version 3 is not supported
                    {"routers": [],/"link": []} => in:2: unknown field 'link'
                    {"links": [/{"a": "A", "b": "B", "metric": 1, "reverse": 2}]} => in:2: unknown field 'reverse'
                    {"routers": [{"id": "A"}], "links": [/{"a": "A", "b": "B", "metric": 1}]} => in:2: link A-B names unknown router 'B'
                    {"links": [{"a": "A", "b": "B", "metric": 1.5}]} => in:1: metric '1.5' is not a whole number
                    {"links": [{"a": "A", "b": "B", "metric": 1, "metric": 2}]} => in:1: field 'metric' appears twice
                    {"routers": [{"id": "A", "up": "no"}]} => in:1: 'up': expected true or false
                    {"routers": [{"id": "A"}]} {} => in:1: more follows
                    """)
    void nativeJsonRefusalsNameLineAndCause(String json, String message) {
        refusalOf(json.replace('/', '\n')).withMessageStartingWith(message);
    }

    private static Network roundTrip(OutputFormat format, Network network) {
        StringBuilder text = new StringBuilder();
        format.write(network, text);
        return read(text.toString()).network();
    }
}
