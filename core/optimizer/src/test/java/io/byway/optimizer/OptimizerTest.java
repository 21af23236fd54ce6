package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.byway.engine.Protect;
import io.byway.model.BadInputException;
import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.optimizer.Heuristic.Acceptance;
import io.byway.optimizer.Heuristic.Neighbour;
import io.byway.optimizer.StudyResult.Ending;
import io.byway.optimizer.incremental.SearchSpace;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class OptimizerTest {
    private static final Network MESH = TestNetworks.mesh(16, 23, 9, 3);

    private static StudyRequest.Builder iterations(long count) {
        return StudyRequest.builder().iterations(count);
    }

    @Test
    void reachesFullCoverageOnMoebiusLaddersHoweverLabelled() {
        for (int size = 6; size <= 30; size += 2) {
            for (Protect protect : Studies.MODES) {
                StudyResult result = Optimizer.run(
                        ladder(size), iterations(200_000).protect(protect).build());
                assertThat(result.after().coverage())
                        .as("%d routers, %s", size, protect)
                        .isEqualTo(1);
                assertThat(result.ending()).isEqualTo(Ending.OPTIMAL);
                assertThat(result.evaluations()).isLessThan(200_000);
            }
        }
    }

    private static Network ladder(int size) {
        Random random = new Random(size);
        List<String> names =
                new ArrayList<>(IntStream.range(0, size).mapToObj(i -> "r" + i).toList());
        Collections.shuffle(names, random);
        List<String> links = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            links.add(names.get(i) + "-" + names.get((i + 1) % size) + " 1");
            if (i < size / 2) {
                links.add(names.get(i) + "-" + names.get(i + size / 2) + " 1");
            }
        }
        Collections.shuffle(links, random);
        return TestNetworks.parse(String.join(",", links));
    }

    @ParameterizedTest
    @CsvSource({
        "abilene,link,0.674",
        "as1755,node,0.941",
        "geant,node,0.622",
        "germany50,link,0.966",
        "deltacom,link,0.662"
    })
    void matchesThePapersBest(String name, String protect, double published) {
        StudyResult result = Optimizer.run(
                Studies.paperNetwork(name),
                iterations(20_000).protect(Protect.parse(protect)).build());
        assertThat(result.after().coverage()).isGreaterThanOrEqualTo(published);
    }

    @Test
    void seedAndIterationsFixTheResultOnAnyThreadsAndInAnyInputOrder() {
        List<Link> reversed = new ArrayList<>(MESH.links());
        Collections.reverse(reversed);
        for (Method method : List.of(Method.ANNEAL, Method.GREEDY, Method.TEXTBOOK)) {
            StudyRequest request = iterations(3001)
                    .method(method)
                    .protect(Protect.NODE)
                    .seed(7)
                    .build();
            StudyResult first = Optimizer.run(MESH, request.withThreads(1));
            assertThat(first.evaluations()).isEqualTo(3001);
            assertThat(Optimizer.run(MESH.withLinks(reversed), request.withThreads(2)))
                    .isEqualTo(first);
        }
        assertThat(Optimizer.run(MESH, iterations(3001).seed(8).build()).changes())
                .isNotEqualTo(
                        Optimizer.run(MESH, iterations(3001).seed(7).build()).changes());
    }

    @Test
    void keepsEveryPromiseOnAwkwardNetworks() {
        for (long seed = 0; seed < 60; seed++) {
            Network network = TestNetworks.veryAwkward(seed);
            Protect protect = Studies.MODES.get((int) (seed % 2));
            Link pinned = network.links().get(0);
            Integer limit = seed % 3 == 0 ? 2 : null;
            boolean asymmetric = seed % 5 == 0;
            StudyResult result = Optimizer.run(
                    network,
                    iterations(600)
                            .protect(protect)
                            .maxMetric(12)
                            .maxChanges(limit)
                            .asymmetric(asymmetric)
                            .pinned(List.of(pinned.id()))
                            .build());

            Network changed = result.applyTo(network);
            assertThat(Studies.protectedPairs(changed, protect))
                    .isEqualTo(result.after().protectedPairs())
                    .isGreaterThanOrEqualTo(Studies.protectedPairs(network, protect));
            assertThat(result.after().coverage())
                    .isLessThanOrEqualTo(result.bounds().provenUpper());
            assertThat(changed.links())
                    .contains(pinned)
                    .containsAll(network.links().stream()
                            .filter(link -> link.costedOut() || !link.up())
                            .toList());
            assertThat(Studies.costedOutHopsInUse(changed)).isSubsetOf(Studies.costedOutHopsInUse(network));
            assertThat(result.changes())
                    .hasSizeLessThanOrEqualTo(limit == null ? network.links().size() : limit);
            if (!asymmetric) {
                assertThat(result.changes())
                        .allMatch(edit -> edit.metric() == edit.reverseMetric() && edit.metric() <= 12);
            }
        }
    }

    @Test
    void fewChangesMatchExhaustiveSearchAndEachBuysSomething() {
        Network network = TestNetworks.mesh(9, 13, 4, 5);
        StudyResult result = Optimizer.run(
                network, iterations(20_000).maxMetric(6).maxChanges(2).build());

        assertThat(result.after().protectedPairs()).isEqualTo(Studies.exhaustive(network, Protect.LINK, 6, 2));
        assertThat(result.steps()).hasSize(2);
        long afterFirst = Studies.protectedPairs(
                EngineFigures.apply(network, result.changes().subList(0, 1)), Protect.LINK);
        assertThat(result.steps())
                .extracting(StudyResult.Step::gain)
                .containsExactly(
                        afterFirst - result.before().protectedPairs(),
                        result.after().protectedPairs() - afterFirst)
                .allMatch(gain -> gain > 0);
    }

    @Test
    void fewChangesStayOnTodaysScale() {
        // B has no alternate while A and C reach each other through it, even on a tie.
        Network network = TestNetworks.parse("A-B 1000, B-C 1000, A-C 3000");
        StudyResult result = Optimizer.run(
                network,
                iterations(500).maxChanges(1).pinned(List.of("A-B", "B-C")).build());

        assertThat(result.changes()).containsExactly(Edit.metrics("A-C", 1999, 1999));
        assertThat(result.after().coverage()).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void noMethodMovesTrafficOntoACostedOutLink(Method method) {
        // Raising A-B would send A to C over the costed-out link, with B as its alternate, and relieve A-B.
        Network loaded =
                Studies.loaded("A-B 30000, B-C 30000, A-C 65535", new Demand("A", "C", 50), new Demand("A", "B", 50));
        Network network = loaded.withLinks(loaded.links().stream()
                .map(link -> link.withCostedOut(link.metric() == 65_535))
                .toList());
        StudyResult result = Optimizer.run(
                network,
                StudyRequest.builder()
                        .goal(method == Method.FORTZ_THORUP ? Goal.TRAFFIC : Goal.LFA)
                        .method(method)
                        .iterations(method == Method.EXACT ? null : 500L)
                        .pinned(List.of("B-C"))
                        .build());

        assertThat(result.changes()).isEmpty();
    }

    @Test
    void aCostedOutLanPortDoesNotTakeNewMetricsBeyondTodaysScale() {
        Network network = TestNetworks.parse("A-B 10, B-C 10, A-C 30")
                .withLans(List.of(Lan.of("lan", List.of(new Lan.Member("A", 65_535, true), new Lan.Member("B", 10)))));

        assertThat(new SearchSpace(network, SearchSpace.Limits.none(false)).maxMetric)
                .isEqualTo(4 * 30);
    }

    @Test
    void aRedesignLeavesABridgeAlone() {
        Network network = TestNetworks.parse("A-B 100, B-C 100, A-C 300, C-Stub 700");

        assertThat(Optimizer.run(network, iterations(500).build()).changes())
                .extracting(Edit::link)
                .isNotEmpty()
                .doesNotContain("C-Stub");
    }

    @Test
    void asymmetricMetricsAreUsedWhenAllowed() {
        StudyResult result =
                Optimizer.run(MESH, iterations(5000).asymmetric(true).build());
        assertThat(result.changes()).anyMatch(edit -> edit.metric() != edit.reverseMetric());
        assertThat(result.after().coverage()).isGreaterThan(result.before().coverage());
    }

    @Test
    void theLoadLimitIsHard() {
        Network network = TestNetworks.withTraffic(MESH, 1);
        StudyResult free = Optimizer.run(network, iterations(4000).build());
        double today = free.before().baseMlu();
        assertThat(free.after().baseMlu()).isGreaterThan(today);
        assertThat(free.notes()).anyMatch(note -> note.startsWith("The MLU rises"));

        for (double limit : new double[] {today, 0.9 * today}) {
            StudyResult held =
                    Optimizer.run(network, iterations(4000).maxMlu(limit).build());
            assertThat(held.withinLimit()).isTrue();
            assertThat(held.after().baseMlu()).isLessThanOrEqualTo(limit);
            assertThat(held.after().coverage()).isGreaterThan(held.before().coverage());
        }
    }

    @Test
    void saysSoWhenNoSettingMeetsTheLimit() {
        Network network = Studies.loaded("A-B 1, B-C 1, A-C 1", new Demand("A", "B", 120));
        StudyResult result = Optimizer.run(network, iterations(2000).maxMlu(0.5).build());

        assertThat(result.withinLimit()).isFalse();
        assertThat(result.changes()).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains("within 0.5", "the least was 0.6000");
    }

    @Test
    void everyPublishedVariantImprovesAndTakesItsOwnPath() {
        Set<List<Edit>> outcomes = new HashSet<>();
        List<Heuristic> family = List.of(
                new Heuristic(Neighbour.RANDOM, Acceptance.METROPOLIS, 200, 20, null, null),
                new Heuristic(Neighbour.RANDOM, Acceptance.METROPOLIS, 200, 0, null, null),
                new Heuristic(Neighbour.RANDOM, Acceptance.PROPORTIONAL, 200, 20, null, null),
                new Heuristic(Neighbour.GREEDY, Acceptance.PROPORTIONAL, 200, 20, null, null),
                new Heuristic(Neighbour.RANDOM, Acceptance.METROPOLIS, 200, 20, 2, null),
                new Heuristic(Neighbour.RANDOM, Acceptance.METROPOLIS, 200, 20, null, 10));
        for (Heuristic member : family) {
            StudyResult result = Optimizer.run(
                    ladder(18),
                    iterations(3000).method(Method.TEXTBOOK).heuristic(member).build());
            assertThat(result.after().coverage()).isGreaterThan(0.8);
            outcomes.add(result.changes());
        }
        assertThat(outcomes).hasSameSizeAs(family);
    }

    @Test
    void aPublishedMethodReportsOnlyWhatItFound() {
        List<Progress> seen = new ArrayList<>();
        StudyRequest request = iterations(40).method(Method.TEXTBOOK).build();
        StudyResult result = Optimizer.run(ladder(18), request, seen::add, () -> false);

        assertThat(seen)
                .last()
                .extracting(Progress::coverage)
                .isEqualTo(result.after().coverage());
    }

    @Test
    void cancellingKeepsTheBestSoFar() {
        List<Progress> seen = new ArrayList<>();
        StudyResult result = Optimizer.run(
                MESH,
                StudyRequest.builder().protect(Protect.NODE).seconds(600.0).build(),
                seen::add,
                () -> seen.stream().anyMatch(progress -> progress.evaluations() > 500));

        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
        assertThat(seen).extracting(Progress::coverage).isSorted();
        assertThat(result.after().coverage())
                .isGreaterThan(result.before().coverage())
                .isGreaterThanOrEqualTo(seen.get(seen.size() - 1).coverage());
    }

    @Test
    void anInterruptCancels() {
        Thread.currentThread().interrupt();
        StudyResult result = Optimizer.run(
                MESH,
                StudyRequest.builder().protect(Protect.NODE).seconds(600.0).build());

        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.ending()).isEqualTo(Ending.CANCELLED);
    }

    @Test
    void copesWithNetworksThatOfferNothing() {
        for (Network network : List.of(Network.of(List.of(), List.of()), TestNetworks.parse("A-B 5, B-C 500"))) {
            assertThat(Optimizer.run(network, iterations(10).build()).changes()).isEmpty();
        }
        for (Method method : List.of(Method.ANNEAL, Method.GREEDY, Method.TEXTBOOK)) {
            Network ring = TestNetworks.ring(6, 1);
            assertThat(Optimizer.run(
                                    ring,
                                    iterations(50).method(method).maxMetric(1).build())
                            .changes())
                    .isEmpty();
        }
    }

    @Test
    void checkLooksPastDemandsOfZero() {
        StudyRequest request = iterations(1).maxMlu(1.0).build();
        Demand none = new Demand("A", "B", 0);

        assertThatCode(() -> Optimizer.check(Studies.loaded("A-B 1", none, new Demand("B", "A", 5)), request))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> Optimizer.check(Studies.loaded("A-B 1", none), request))
                .hasMessageContaining("there are no demands");
    }

    @Test
    void refusesWhatDoesNotFitTheNetwork() {
        assertThatThrownBy(() ->
                        Optimizer.run(MESH, iterations(1).pinned(List.of("x")).build()))
                .isInstanceOf(BadInputException.class)
                .hasMessage("cannot pin unknown link 'x'");
        assertThatThrownBy(() -> Optimizer.run(MESH, iterations(1).maxMlu(1.0).build()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("there are no demands");
    }
}
