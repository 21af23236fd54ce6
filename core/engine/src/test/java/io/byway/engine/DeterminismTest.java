package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeterminismTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    static LongStream seeds() {
        return LongStream.range(2000, 2024);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void shardsThreadsAndInputOrderChangeNothing(long seed) throws IOException {
        Network network = TestNetworks.withTraffic(Analyses.random(seed), seed);
        Plan plan = Analyses.everything(network);
        Analysis whole = new Analysis(network, plan, 1);
        Results expected = whole.results();

        Network reordered = reordered(network, seed);
        TableReader reader = new TableReader(reordered);
        int count = 2 + (int) (seed % 5);
        List<Partial> parts = new ArrayList<>();
        for (int index = count - 1; index >= 0; index--) {
            Partial part = new Analysis(reordered, plan, 2)
                    .run(
                            new Shard(index, count),
                            (table, router, bytes) -> assertThat(reader.rows(table, router, bytes))
                                    .isEqualTo(whole.rows(table, router)));
            parts.add(JSON.readValue(JSON.writeValueAsBytes(part), Partial.class));
        }
        Results joined = Results.of(parts);
        Report report = expected.report("n", 1L);
        assertThat(joined.report("n", 1L)).isEqualTo(report);
        assertThat(JSON.readValue(JSON.writeValueAsBytes(report), Report.class)).isEqualTo(report);
        for (Table table : plan.tables()) {
            assertThat(joined.coverage(table)).isEqualTo(expected.coverage(table));
            assertThat(joined.allFailures(table)).isEqualTo(expected.allFailures(table));
            assertThat(joined.peaks(table)).isEqualTo(expected.peaks(table));
        }
        assertThatThrownBy(() -> Results.of(parts.subList(1, count)))
                .hasMessageContaining("not the shards of one analysis");
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void trafficAloneJoinsEarlierTablesAsAFullRunWould(long seed) throws IOException {
        Network full = TestNetworks.withTraffic(Analyses.random(seed), seed);
        List<Demand> few = full.demands().subList(0, full.demands().size() / 3);
        Network before = full.withDemands(seed % 3 == 0 ? List.of() : full.demands());
        Network after = full.withDemands(seed % 3 == 2 ? List.of() : few);
        Plan plan = Analyses.everything(after).withMaxLabels(seed % 4 == 0 ? 2 : null);
        Analysis whole = new Analysis(after, plan, 1);
        Analysis earlier = new Analysis(before, plan, 1);
        Results expected = whole.results();

        Set<Table> recomputed = new HashSet<>();
        List<Partial> parts = new ArrayList<>();
        for (int index = 0; index < 2; index++) {
            Partial part = new Analysis(after, plan, 1)
                    .runTraffic(new Shard(index, 2), (table, router, bytes) -> recomputed.add(table));
            parts.add(JSON.readValue(JSON.writeValueAsBytes(part), Partial.class));
        }
        Results joined = earlier.results().withTraffic(parts);

        assertThat(joined.report("n", 1L)).isEqualTo(expected.report("n", 1L));
        assertThat(recomputed).extracting(Table::scheme).isSubsetOf(Scheme.TUNNEL_GREEDY, Scheme.TUNNEL_MLU);
        String router = after.routers().get(0).id();
        for (Table table : plan.tables()) {
            assertThat(joined.coverage(table)).isEqualTo(expected.coverage(table));
            assertThat(joined.allFailures(table)).isEqualTo(expected.allFailures(table));
            assertThat(joined.peaks(table)).isEqualTo(expected.peaks(table));
            if (!recomputed.contains(table)) {
                assertThat(earlier.rows(table, router)).isEqualTo(whole.rows(table, router));
            }
        }
        assertThatThrownBy(() -> Results.of(parts)).hasMessageContaining("not the shards of one analysis");
    }

    /** Ids break ties between equally good repairs, so they may move load and tunnels, but never coverage. */
    @ParameterizedTest
    @MethodSource("seeds")
    void renamingChangesNoFigure(long seed) {
        Network network = Analyses.random(seed);
        Plan plan = Analyses.everything(network);
        Results before = new Analysis(network, plan, 1).results();
        Results after = new Analysis(renamed(reordered(network, seed)), plan, 1).results();
        for (Table table : plan.tables()) {
            boolean drawsAmongEquals = Set.of(Scheme.TUNNEL, Scheme.FTS_SYM, Scheme.FTS_ASYM, Scheme.TUNNEL_RANDOM)
                            .contains(table.scheme())
                    || (table.scheme() == Scheme.NOTVIA && table.protect().coversGroups());
            assertThat(after.figures(table))
                    .usingRecursiveComparison()
                    .ignoringFieldsMatchingRegexes(
                            ".*labelDepths",
                            drawsAmongEquals ? "state|.*Stretch" : table.scheme() == Scheme.TILFA ? "" : "state")
                    .isEqualTo(before.figures(table));
        }
    }

    @Test
    void anInterruptCancelsTheRun() {
        Network ring = TestNetworks.ring(20, 1);
        Analysis analysis = new Analysis(ring, Analyses.everything(ring), 2);
        Thread.currentThread().interrupt();
        assertThatThrownBy(analysis::results).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private static Network reordered(Network network, long seed) {
        Random random = new Random(seed);
        List<Link> flipped = network.links().stream()
                .map(link -> new Link(
                        link.id(),
                        link.b(),
                        link.a(),
                        link.reverseMetric(),
                        link.metric(),
                        link.capacity(),
                        link.up(),
                        link.costedOut(),
                        link.srlgs()))
                .toList();
        return new Network(
                shuffled(network.routers(), random),
                shuffled(flipped, random),
                shuffled(network.lans(), random).stream()
                        .map(lan -> lan.withMembers(shuffled(lan.members(), random)))
                        .toList(),
                shuffled(network.demands(), random));
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static Network renamed(Network network) {
        UnaryOperator<String> name = id -> Integer.toHexString(id.hashCode() * 0x9E3779B1) + id;
        return new Network(
                network.routers().stream()
                        .map(router -> Router.of(name.apply(router.id()))
                                .withUp(router.up())
                                .withOverload(router.overload()))
                        .toList(),
                network.links().stream()
                        .map(link -> new Link(
                                name.apply(link.id()),
                                name.apply(link.a()),
                                name.apply(link.b()),
                                link.metric(),
                                link.reverseMetric(),
                                null,
                                link.up(),
                                link.costedOut(),
                                link.srlgs()))
                        .toList(),
                network.lans().stream()
                        .map(lan -> Lan.of(
                                name.apply(lan.id()),
                                lan.members().stream()
                                        .map(member -> new Lan.Member(
                                                name.apply(member.router()), member.metric(), member.costedOut()))
                                        .toList()))
                        .toList(),
                List.of());
    }
}
