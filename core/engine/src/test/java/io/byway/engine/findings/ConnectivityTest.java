package io.byway.engine.findings;

import static io.byway.testkit.TestNetworks.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.Change;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConnectivityTest {
    @Test
    void parallelLinksAreNoBridgeButTheirRouterCuts() {
        assertThat(new Connectivity(parse("A-B 1, B-C 1, C-A 1, C-T 1, C-T 1")).cuts())
                .containsExactly(new Cut("C", Cut.ROUTER, List.of("T")));
    }

    @Test
    void anOverloadedRouterIsNoWayRound() {
        Network ring = parse("A-B 1, B-C 1, C-D 1, D-E 1, E-A 1").apply(List.of(new Change.RouterOverload("E", true)));

        assertThat(new Connectivity(ring).cuts())
                .contains(new Cut("A-B", Cut.LINK, List.of("A")), new Cut("C-D", Cut.LINK, List.of("D")))
                .noneMatch(cut -> cut.routers().contains("E"));
    }

    @Test
    void aLongRingDoesNotExhaustTheStack() {
        assertThat(new Connectivity(TestNetworks.ring(20_000, 1)).cuts()).isEmpty();
    }

    /** Every failure in turn, against a plain search from each router. */
    @Test
    void cutsAreExactlyTheFailuresThatSeparateRouters() {
        int found = 0;
        for (int seed = 0; seed < 300; seed++) {
            Network network = TestNetworks.veryAwkward(seed);
            Connectivity connectivity = new Connectivity(network);
            Map<String, Set<String>> now = reach(network);
            Set<String> main = connectivity.reachable();
            main.forEach(router -> assertThat(now.get(router)).containsAll(main));
            connectivity
                    .unreachable()
                    .forEach(router -> assertThat(now.get(router).containsAll(main) && transits(network, main))
                            .isFalse());
            Map<List<String>, List<String>> cuts = connectivity.cuts().stream()
                    .collect(Collectors.toMap(cut -> List.of(cut.type(), cut.failure()), Cut::routers));
            found += cuts.size();
            for (var failure : failures(network).entrySet()) {
                Network failed = network.apply(failure.getValue());
                Map<String, Set<String>> then = reach(failed);
                Set<String> kept = new HashSet<>(main);
                kept.retainAll(then.keySet());
                List<String> lost = cuts.getOrDefault(failure.getKey(), List.of());
                lost.forEach(kept::remove);
                String what = "seed " + seed + ", " + failure.getKey();
                kept.forEach(router -> assertThat(then.get(router)).as(what).containsAll(kept));
                if (transits(failed, kept)) {
                    lost.forEach(router -> assertThat(then.get(router).containsAll(kept))
                            .as(what)
                            .isFalse());
                }
            }
        }
        assertThat(found).isGreaterThan(300);
    }

    private static boolean transits(Network network, Set<String> routers) {
        return network.routers().stream().anyMatch(router -> routers.contains(router.id()) && !router.overload());
    }

    private static Map<List<String>, List<Change>> failures(Network network) {
        Map<List<String>, List<Change>> failures = new HashMap<>();
        network.routers()
                .forEach(router ->
                        failures.put(List.of(Cut.ROUTER, router.id()), List.of(new Change.RouterDown(router.id()))));
        network.lans().forEach(lan -> failures.put(List.of(Cut.LINK, lan.id()), List.of(down(lan.id()))));
        for (Link link : network.links()) {
            failures.put(List.of(Cut.LINK, link.id()), List.of(down(link.id())));
            link.srlgs()
                    .forEach(group -> failures.computeIfAbsent(List.of(Cut.SRLG, group), key -> new ArrayList<>())
                            .add(down(link.id())));
        }
        return failures;
    }

    private static Change down(String link) {
        return new Change.LinkDown(new LinkRef.ById(link));
    }

    private static Map<String, Set<String>> reach(Network network) {
        Map<String, Router> working =
                network.routers().stream().filter(Router::up).collect(Collectors.toMap(Router::id, router -> router));
        List<List<String>> circuits = Stream.concat(
                        network.links().stream().filter(Link::up).map(link -> List.of(link.a(), link.b())),
                        network.lans().stream()
                                .filter(Lan::up)
                                .map(lan -> lan.members().stream()
                                        .map(Lan.Member::router)
                                        .toList()))
                .toList();
        Map<String, Set<String>> reach = new HashMap<>();
        for (String source : working.keySet()) {
            Set<String> seen = new HashSet<>(Set.of(source));
            Deque<String> open = new ArrayDeque<>(seen);
            while (!open.isEmpty()) {
                String at = open.pop();
                circuits.stream()
                        .filter(ends -> ends.contains(at))
                        .flatMap(List::stream)
                        .forEach(next -> {
                            if (working.containsKey(next)
                                    && seen.add(next)
                                    && !working.get(next).overload()) {
                                open.add(next);
                            }
                        });
            }
            reach.put(source, seen);
        }
        return reach;
    }
}
