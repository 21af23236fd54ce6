package io.byway.optimizer.config;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.model.Igp;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RolloutTest {
    private static final Table TILFA = new Table(Scheme.TILFA, Protect.LINK);

    /** Each verdict is held against all orders, analysed without the code under test. */
    @Test
    void findsASafeOrderIfAndOnlyIfThereIsOne() {
        Set<String> seen = new HashSet<>();
        for (long seed = 0; seed < 60; seed++) {
            Network today = heavy(TestNetworks.withTraffic(TestNetworks.mesh(7, 11, 5, seed), seed));
            List<Link> links = new ArrayList<>(today.links());
            links.set(0, links.get(0).withMetrics(9, 9));
            links.set(3, links.get(3).withMetrics(7, 7));
            Network proposed = today.withLinks(links);
            double limit = Math.max(peak(today), peak(proposed)) * (1 + 1e-9);
            Set<String> routers = Set.of("r0", "r1", "r3", "r4");

            Rollout rollout = Rollout.plan(today, proposed, TILFA, 1, () -> false);

            List<String> order =
                    rollout.steps().stream().map(Rollout.Step::router).toList();
            assertThat(order).containsExactlyInAnyOrderElementsOf(routers);
            for (int i = 0; i < order.size(); i++) {
                assertThat(rollout.steps().get(i).peakMlu())
                        .isEqualTo(peak(partly(today, proposed, order.subList(0, i + 1))));
            }
            assertThat(rollout.safe())
                    .as("seed %d", seed)
                    .isEqualTo(safeFrom(today, proposed, Set.of(), routers, limit));
            assertThat(new ConfigFiles(today, rollout, new Syntax(Igp.UNKNOWN, false)).summary())
                    .anyMatch(
                            line -> line.startsWith(rollout.safe() ? "The order is safe" : "No safe order was found"));
            seen.add(
                    !rollout.safe() ? "unsafe" : order.equals(List.of("r0", "r1", "r3", "r4")) ? "plain" : "reordered");
        }
        assertThat(seen).containsExactlyInAnyOrder("unsafe", "plain", "reordered");
    }

    @Test
    void stillChecksEveryStepWhenTimeIsOut() {
        Network today = TestNetworks.withTraffic(TestNetworks.ring(5, 1), 1);
        Network proposed = today.withLinks(
                today.links().stream().map(link -> link.withMetrics(2, 2)).toList());

        assertThat(Rollout.plan(today, proposed, TILFA, 1, () -> true).steps())
                .hasSize(5)
                .allMatch(step -> step.peakMlu() > 0);
    }

    private static Network heavy(Network network) {
        return network.withLinks(network.links().stream()
                .map(link -> link.withCapacity(link.capacity() / 100))
                .toList());
    }

    private static boolean safeFrom(Network today, Network proposed, Set<String> done, Set<String> all, double limit) {
        return peak(partly(today, proposed, done)) <= limit
                && (done.equals(all)
                        || all.stream()
                                .filter(router -> !done.contains(router))
                                .anyMatch(router -> safeFrom(
                                        today,
                                        proposed,
                                        Stream.concat(done.stream(), Stream.of(router))
                                                .collect(Collectors.toSet()),
                                        all,
                                        limit)));
    }

    private static Network partly(Network today, Network proposed, Collection<String> done) {
        return today.withLinks(IntStream.range(0, today.links().size())
                .mapToObj(i -> {
                    Link was = today.links().get(i);
                    Link is = proposed.links().get(i);
                    return was.withMetrics(
                            done.contains(was.a()) ? is.metric() : was.metric(),
                            done.contains(was.b()) ? is.reverseMetric() : was.reverseMetric());
                })
                .toList());
    }

    private static double peak(Network network) {
        return Findings.of(network, TILFA, 1, 1).peakMlu();
    }
}
