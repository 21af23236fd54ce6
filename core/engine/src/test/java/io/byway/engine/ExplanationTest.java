package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplanationTest {
    @Test
    void spellsOutTheInequalities() {
        Explanation explanation = Explanation.of(
                TestNetworks.parse("S-E 1, E-D 1, S-N 1, N-D 9, S-M 2, M-E 2"),
                new Table(Scheme.LFA, Protect.LINK),
                "S",
                "D",
                1);
        assertThat(explanation.cases().get(0).attempts().get(0).candidates())
                .containsExactly(
                        new Explanation.Candidate(
                                "neighbour",
                                "M over S-M",
                                true,
                                List.of("loop-free: d(M, D) = 3 < d(M, S) + d(S, D) = 2 + 2")),
                        new Explanation.Candidate(
                                "neighbour",
                                "N over S-N",
                                false,
                                List.of("loop-free: d(N, D) = 3 is not < d(N, S) + d(S, D) = 1 + 2")));
    }

    @Test
    void showsWhyEachSegmentOfARepairListHolds() {
        Explanation explanation = Explanation.of(
                TestNetworks.parse("S-E 1, E-Q 1, Q-P 100, P-N 1, N-S 1"),
                new Table(Scheme.TILFA, Protect.LINK),
                "S",
                "E",
                1);

        assertThat(explanation.cases().get(0).attempts().get(0).candidates())
                .filteredOn(Explanation.Candidate::admitted)
                .containsExactly(new Explanation.Candidate(
                        "repair-list",
                        "N over N-S, then P, then Q over Q-P",
                        true,
                        List.of(
                                "node segment to P: d(N, P) = 1 < 4 through the failure",
                                "link segment: P must send to Q over Q-P, which the failure leaves up",
                                "Q-space: d(Q, E) = 1 < 2 through the failure")));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void admitsACandidateIfAndOnlyIfThereIsARepair(long seed) {
        Network network = Analyses.random(seed);
        for (Table table : Analyses.everything(network).tables()) {
            for (Router destination :
                    network.routers().subList(1, network.routers().size())) {
                for (Explanation.Case aCase : Explanation.of(network, table, "r0", destination.id(), 1)
                        .cases()) {
                    List<Explanation.Attempt> attempts = aCase.attempts();
                    for (int i = 0; i < attempts.size(); i++) {
                        boolean admitted =
                                attempts.get(i).candidates().stream().anyMatch(Explanation.Candidate::admitted);
                        boolean repaired =
                                i == attempts.size() - 1 && aCase.row().repair() != null;
                        assertThat(!repaired
                                        || attempts.get(i)
                                                .protect()
                                                .id()
                                                .equals(aCase.row().protection()))
                                .isTrue();
                        assertThat(admitted).as("%s %s", table, aCase).isEqualTo(repaired);
                    }
                }
            }
        }
    }
}
