package io.byway.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Loads;
import io.byway.engine.Protect;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class NewLinksTest {
    private static StudyRequest.Builder extend(int links, Protect protect) {
        return StudyRequest.builder().goal(Goal.EXTEND).links(links).protect(protect);
    }

    @Test
    void oneLinkIsTheBestOfAll() {
        for (long seed = 0; seed < 6; seed++) {
            Network network = TestNetworks.mesh(10, 13, 3, seed);
            for (Protect protect : Studies.MODES) {
                assertThat(Optimizer.run(
                                        network,
                                        extend(1, protect).parallel(true).build())
                                .after()
                                .protectedPairs())
                        .isEqualTo(best(network, protect, candidates(network), 1));
            }
        }
    }

    @Test
    void twoLinksMatchExhaustiveSearchOnSmallNetworks() {
        for (long seed = 0; seed < 4; seed++) {
            Network network = TestNetworks.mesh(7, 8, 5, seed);
            Protect protect = Studies.MODES.get((int) (seed % 2));
            assertThat(Optimizer.run(network, extend(2, protect).parallel(true).build())
                            .after()
                            .protectedPairs())
                    .isEqualTo(best(network, protect, candidates(network), 2));
        }
    }

    @Test
    void movesNoTrafficAndEveryLinkGains() {
        for (long seed = 0; seed < 60; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);
            StudyResult result = Optimizer.run(
                    network, extend(3, Studies.MODES.get((int) (seed % 2))).build());

            assertThat(new Loads(result.applyTo(network)).base()).containsAll(new Loads(network).base());
            assertThat(result.after().pairs()).isEqualTo(result.before().pairs());
            assertThat(result.steps()).hasSameSizeAs(result.changes()).allMatch(step -> step.gain() > 0);
        }
    }

    @Test
    void stopsAtFullCoverage() {
        StudyResult result =
                Optimizer.run(TestNetworks.ring(6, 10), extend(9, Protect.NODE).build());

        assertThat(result.after().coverage()).isEqualTo(1);
        assertThat(result.changes()).extracting(Edit::link).containsExactlyInAnyOrder("r0-r3", "r1-r4", "r2-r5");
        assertThat(result.changes()).allMatch(edit -> edit.metric() == 31);
    }

    @Test
    void addsParallelLinksOnlyIfAllowed() {
        Network pair = TestNetworks.parse("A-B 10");

        assertThat(Optimizer.run(pair, extend(1, Protect.LINK).build()).changes())
                .isEmpty();
        assertThat(Optimizer.run(pair, extend(1, Protect.LINK).parallel(true).build())
                        .changes())
                .containsExactly(Edit.add(Link.of("A-B#2", "A", "B", 11, 11)));
    }

    @Test
    void warnsOfAMetricThatOspfCannotHold() {
        StudyRequest request = extend(1, Protect.LINK).build();

        assertThat(Optimizer.run(TestNetworks.parse("A-B 32767, B-C 32767"), request)
                        .notes())
                .containsExactly("A-C needs metric 65535, which is beyond OSPF's range.");
        assertThat(Optimizer.run(TestNetworks.parse("A-B 32767, B-C 32766"), request)
                        .notes())
                .isEmpty();
        assertThat(Optimizer.run(TestNetworks.parse("A-B 100000, B-C 10"), request)
                        .notes())
                .isEmpty();
    }

    private static List<Edit> candidates(Network network) {
        List<Edit> all = new ArrayList<>();
        for (Router a : network.routers()) {
            for (Router b : network.routers()) {
                if (a.id().compareTo(b.id()) < 0) {
                    all.add(Edit.add(Link.of("new" + all.size(), a.id(), b.id(), 1000, 1000)));
                }
            }
        }
        return all;
    }

    private static long best(Network network, Protect protect, List<Edit> candidates, int count) {
        long best = count == 0 ? Studies.protectedPairs(network, protect) : 0;
        for (int i = 0; i < candidates.size() && count > 0; i++) {
            Network extended = EngineFigures.apply(network, List.of(candidates.get(i)));
            best = Math.max(best, best(extended, protect, candidates.subList(i + 1, candidates.size()), count - 1));
        }
        return best;
    }
}
