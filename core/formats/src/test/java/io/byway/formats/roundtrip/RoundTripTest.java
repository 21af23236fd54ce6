package io.byway.formats.roundtrip;

import static io.byway.formats.roundtrip.AwkwardNetwork.routerId;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.formats.Imported;
import io.byway.formats.Samples;
import io.byway.formats.lsdb.Ipv4;
import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.PrefixSid;
import io.byway.model.RouteType;
import io.byway.model.Router;
import io.byway.model.SegmentRouting;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A random awkward network, printed in any dialect, reads back as itself or is refused; never as another. */
class RoundTripTest {
    private static final int TRIALS = Integer.getInteger("fuzz.rounds", 30);
    /** Has two dead routers whose cut names fit each other. */
    private static final int HARD_SEED = 350;

    static List<Layout> isis() throws IOException {
        return Layout.of("isis");
    }

    static List<Layout> ospf() throws IOException {
        return Layout.of("ospf");
    }

    @ParameterizedTest
    @MethodSource
    void isis(Layout layout) {
        int certain = 0;
        for (int seed = HARD_SEED; seed < HARD_SEED + TRIALS; seed++) {
            AwkwardNetwork network = new AwkwardNetwork(seed, true);
            String dump = new IsisPrinter(network, layout).print();
            Optional<Network> read = read(dump, seed);
            if (network.dead.isEmpty() && network.wires.stream().allMatch(AwkwardNetwork.Wire::numbered)) {
                assertThat(read)
                        .as("seed %d, whose subnets leave no doubt", seed)
                        .isPresent();
            }
            if (read.isPresent()) {
                assertSame(read.get(), network, network.names, layout, "seed " + seed);
                if (layout.has("label")) {
                    assertThat(labels(read.get()))
                            .as("seed %d", seed)
                            .isEqualTo(network.wires.stream()
                                    .filter(wire -> !wire.isLan()
                                            && network.living(wire).size() == 2)
                                    .map(wire -> 15000 + wire.number())
                                    .toList());
                }
                certain++;
            }
        }
        assertThat(certain).as("dumps that were read").isGreaterThan(TRIALS / 2);
    }

    @ParameterizedTest
    @MethodSource
    void ospf(Layout layout) {
        for (int seed = 0; seed < TRIALS; seed++) {
            AwkwardNetwork network = new AwkwardNetwork(seed, false);
            String dump = new OspfPrinter(network, layout).print();
            Imported imported = Samples.read(dump, "all");

            assertThat(imported.network().incomplete()).as("seed %d", seed).isEmpty();
            assertSame(
                    imported.network(),
                    network,
                    network.routers().map(AwkwardNetwork::routerId).toList(),
                    layout,
                    "seed " + seed);
            assertThat(imported.network().igp().advertisements())
                    .filteredOn(each -> each.type() != RouteType.INTRA_AREA)
                    .map(each -> each.type() + " " + each.prefix() + " " + each.metric())
                    .containsExactly(
                            "INTER_AREA " + OspfPrinter.SUMMARY + " 30", "EXTERNAL_1 " + OspfPrinter.EXTERNAL + " 20");
        }
    }

    private static List<Integer> labels(Network network) {
        return network.links().stream()
                .flatMap(link -> Stream.concat(link.portA().sids().stream(), link.portB().sids().stream()))
                .map(AdjacencySid::label)
                .distinct()
                .sorted()
                .toList();
    }

    private static Optional<Network> read(String dump, int seed) {
        try {
            return Optional.of(Samples.read(dump, "all"))
                    .filter(Imported::complete)
                    .map(Imported::network);
        } catch (BadInputException refused) {
            assertThat(refused).as("seed %d", seed).hasMessageContaining("several routers are printed as");
            return Optional.empty();
        }
    }

    private static void assertSame(Network read, AwkwardNetwork network, List<String> ids, Layout layout, String what) {
        assertThat(Samples.shape(read)).as(what).isEqualTo(network.shape(ids));
        assertThat(read.routers()).as(what).extracting(Router::id).containsExactlyInAnyOrderElementsOf(ids);
        boolean sids = layout.has("sid") || layout.has("opaque");
        for (Router router : read.routers()) {
            int number = ids.indexOf(router.id());
            List<Advertisement> own = read.igp().advertisements().stream()
                    .filter(each -> each.router().equals(router.id()) && each.type() == RouteType.INTRA_AREA)
                    .toList();
            assertThat(router.routerId()).as(what).isEqualTo(routerId(number));
            assertThat(own)
                    .as(what)
                    .filteredOn(each -> each.prefix().equals(Prefix.parse(routerId(number))))
                    .isNotEmpty()
                    .allMatch(each -> !sids || PrefixSid.ofNode(number + 1).equals(each.sid()));
            if (sids) {
                assertThat(router.segmentRouting().srgb())
                        .as(what)
                        .containsExactly(new SegmentRouting.Range((number + 16) * 1000, 1000));
                assertThat(router.segmentRouting().maxSidDepth())
                        .isEqualTo(String.join("", layout.templates().values()).contains("$depth") ? number + 1 : null);
            }
            if (!network.dead.contains(number)) {
                assertThat(own.stream().map(each -> each.prefix() + " " + each.metric()))
                        .as(what)
                        .containsAll(Stream.of(true, false)
                                .flatMap(backbone -> network.adjacent(number, backbone).stream())
                                .filter(AwkwardNetwork.Wire::numbered)
                                .map(wire -> wire.subnet() + " " + wire.metric(number))
                                .toList());
            }
        }
    }

    static Map<String, Object> prefixValues(String prefix, int metric) {
        String[] parts = prefix.split("/", -1);
        String mask = Ipv4.format(-1 << (32 - Integer.parseInt(parts[1])));
        return new HashMap<>(
                Map.of("prefix", prefix, "net", parts[0], "bits", parts[1], "mask", mask, "metric", metric));
    }
}
