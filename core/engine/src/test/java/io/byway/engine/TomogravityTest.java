package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.byway.engine.Loads.LinkLoad;
import io.byway.model.BadInputException;
import io.byway.model.Change;
import io.byway.model.Counter;
import io.byway.model.Demand;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TomogravityTest {
    private static final Network LINE = TestNetworks.parse("A-B 1, B-C 1");

    /** Its busiest link is more than an eighth full, and none is overloaded. */
    private static final Network MESH = TestNetworks.withTraffic(
            TestNetworks.parse("A-B 1, B-C 1, C-D 1, D-E 1, E-F 1, F-A 1, B-E 1, A-C 3, D-F 2"), 1);

    static LongStream seeds() {
        return LongStream.range(0, 150);
    }

    private static List<Counter> counters(Network network, double factor) {
        return new Loads(network)
                .base().stream()
                        .filter(load -> !load.from().equals(load.link()))
                        .map(load -> new Counter(load.from(), load.link(), factor * load.load()))
                        .toList();
    }

    private static Network estimate(Network network, List<Counter> counters) {
        return Tomogravity.estimate(network, counters, List.of());
    }

    private static List<String> warnings(Network estimated) {
        return estimated.caveats().estimate().warnings();
    }

    private static double rate(Network network, String from, String to) {
        return network.demands().stream()
                .filter(demand -> demand.from().equals(from) && demand.to().equals(to))
                .mapToDouble(Demand::rate)
                .sum();
    }

    private static Network without(Network network, String link) {
        return network.apply(List.of(new Change.LinkDown(new LinkRef.ById(link))));
    }

    /** The counters of an outage, with zeros for the link that was down. */
    private static List<Counter> during(String link) {
        List<Counter> counters = new ArrayList<>(counters(without(MESH, link), 1));
        counters.add(new Counter(link.substring(0, 1), link, 0));
        counters.add(new Counter(link.substring(2), link, 0));
        return counters;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theEstimateGivesTheMeasuredLoads(long seed) {
        Network real = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);
        List<Counter> measured = counters(real, 1);

        Network estimated = estimate(real, measured);

        List<Counter> fitted = counters(estimated, 1);
        for (int i = 0; i < measured.size(); i++) {
            double rate = measured.get(i).rate();
            assertThat(fitted.get(i).rate()).isCloseTo(rate, within(0.01 * rate + 1e4));
        }
        assertThat(estimated.caveats().estimate().error()).isLessThan(0.005);
        assertThat(warnings(estimated)).noneMatch(warning -> warning.contains("do not fit"));
    }

    @Test
    void aLinkWithoutACounterIsFreeAndAnIdleOneIsIdle() {
        List<Counter> first = List.of(new Counter("A", "A-B", 1e9));
        List<Counter> both = List.of(new Counter("A", "A-B", 1e9), new Counter("B", "B-C", 0));

        assertThat(rate(estimate(LINE, first), "A", "C")).isGreaterThan(1e8);
        assertThat(rate(estimate(LINE, both), "A", "C")).isLessThan(1e4);
        assertThat(rate(estimate(LINE, both), "A", "B")).isCloseTo(1e9, withinPercentage(1));
        assertThat(estimate(LINE, first).caveats().notes().get(0)).contains("estimated", "1 of 4 interfaces");
    }

    @Test
    void customerFacingCountersTellRelayedTrafficFromARoutersOwn() {
        List<Counter> counters = List.of(
                new Counter("A", "A-B", 10e9),
                new Counter("B", "B-C", 10e9),
                new Counter("B", "A-B", 0),
                new Counter("C", "B-C", 0),
                new Counter("B", null, 1e9));

        assertThat(rate(estimate(LINE, counters), "A", "C")).isCloseTo(9e9, withinPercentage(1));
    }

    @Test
    void customerFacingCountersThatTheLinksContradictAreLeftOut() {
        List<Counter> counters = new ArrayList<>(counters(MESH, 1));
        counters.add(new Counter("B", null, 1e12));

        Network estimated = estimate(MESH, counters);

        assertThat(estimated.demands())
                .isEqualTo(estimate(MESH, counters(MESH, 1)).demands());
        assertThat(warnings(estimated)).singleElement().asString().contains("customer-facing counters of B");
    }

    @ParameterizedTest
    @CsvSource({"0.125, bytes", "8, multiplied by 8", "86400, running totals"})
    void countersInTheWrongUnitFitButAreDoubted(double factor, String cause) {
        assertThat(warnings(estimate(MESH, counters(MESH, 1)))).isEmpty();
        assertThat(warnings(estimate(MESH, counters(MESH, factor))))
                .singleElement()
                .asString()
                .contains(cause)
                .containsPattern("[A-F] on [A-F]-[A-F]");
    }

    @Test
    void countersFromAnOutageAreFittedToThatOutage() {
        Network estimated = estimate(MESH, during("A-B"));

        assertThat(warnings(estimated)).singleElement().asString().contains("A-B", "outage", "with that down");
        assertThat(estimated.links()).isEqualTo(MESH.links());
        assertThat(estimated.demands())
                .isEqualTo(estimate(without(MESH, "A-B"), during("A-B")).demands());
        assertThat(new Loads(estimated).base())
                .filteredOn(load -> load.link().equals("A-B"))
                .extracting(LinkLoad::load)
                .allMatch(load -> load > 1e7);
    }

    @Test
    void anOutageThatWouldFitEitherWayIsStillNamed() {
        Network triangle = TestNetworks.withTraffic(TestNetworks.parse("A-B 1, B-C 1, C-A 1"), 3);
        List<Counter> counters = new ArrayList<>(counters(without(triangle, "A-B"), 1));
        counters.addAll(List.of(new Counter("A", "A-B", 0), new Counter("B", "A-B", 0)));

        assertThat(warnings(estimate(triangle, counters))).anyMatch(warning -> warning.matches(".*A-B.*outage.*"));
    }

    @Test
    void countersThatNoDemandsCouldGiveNameTheWorstLink() {
        List<Counter> withoutTheDeadLink = counters(without(MESH, "A-B"), 1);

        assertThat(warnings(estimate(MESH, withoutTheDeadLink)))
                .singleElement()
                .asString()
                .contains("do not fit", "on A-C", "outage");
        assertThat(warnings(estimate(without(MESH, "B-E"), counters(MESH, 1))))
                .anyMatch(warning -> warning.contains("traffic on B-E, which is down"));
    }

    @Test
    void countersWithoutAnyTrafficAreRefused() {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> estimate(MESH, counters(MESH, 0)))
                .withMessageContaining("no counter shows any traffic");
    }
}
