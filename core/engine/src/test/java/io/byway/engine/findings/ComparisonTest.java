package io.byway.engine.findings;

import static io.byway.engine.findings.FindingsTest.loaded;
import static io.byway.testkit.TestNetworks.parse;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.Verdict;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final String TRIANGLE = "A-B 1, B-C 1, C-A 1";
    private static final Network WITH_STUB = parse(TRIANGLE + ", C-T 1");

    private static Findings compare(Network before, Network after, Scheme scheme) {
        Table table = new Table(scheme, Protect.LINK);
        return Findings.compare(before, Findings.of(before, table, 1, 1), after, Findings.of(after, table, 1, 1));
    }

    private static List<String> statuses(Network before, Network after) {
        return statuses(compare(before, after, Scheme.TILFA));
    }

    private static List<String> statuses(Findings compared) {
        return compared.findings().stream()
                .filter(finding -> finding.kind() != Finding.Kind.ASSUMED)
                .map(finding -> finding.status() + " " + finding.key())
                .toList();
    }

    private static Network without(Network network, String link) {
        return network.apply(List.of(new Change.LinkDown(new LinkRef.ById(link))));
    }

    private static Network busy(double there, double back, double beside) {
        return loaded(
                parse(TRIANGLE), new Demand("A", "B", there), new Demand("B", "A", back), new Demand("A", "C", beside));
    }

    @Test
    void cuttingAStubOffDoesNotResolveItsBridge() {
        assertThat(statuses(WITH_STUB, without(WITH_STUB, "C-T"))).containsExactly("new unreachable");
    }

    @Test
    void aRouterThatIsTakenOutIsNoOutageButThoseBehindItAre() {
        assertThat(statuses(WITH_STUB, WITH_STUB.apply(List.of(new Change.RouterDown("T")))))
                .isEmpty();
        assertThat(compare(WITH_STUB, WITH_STUB.apply(List.of(new Change.RouterDown("C"))), Scheme.TILFA)
                        .counted())
                .first()
                .satisfies(finding -> assertThat(finding.routers()).containsExactly("T"));
    }

    @Test
    void aRouterThatOnlyTheBaselineHasIsNamed() {
        Findings compared = compare(WITH_STUB, parse(TRIANGLE), Scheme.TILFA);

        assertThat(compared.findings()).anyMatch(finding -> finding.message().startsWith("The baseline also has T,"));
        assertThat(compared.summary()).startsWith("nothing is new or worse, but 1 router is gone");
    }

    @Test
    void aSecondLinkResolvesTheBridgeAndTheRoutersRiskIsNotNew() {
        assertThat(statuses(WITH_STUB, parse(TRIANGLE + ", C-T 1, C-T 1")))
                .containsExactly(
                        "resolved single-point-of-failure link C-T", "unchanged single-point-of-failure router C");
    }

    @Test
    void anOutageIsComparedByItsRouters() {
        Network two = parse(TRIANGLE + ", C-T 1, C-U 1");
        Network neither = without(without(two, "C-T"), "C-U");

        assertThat(statuses(without(two, "C-T"), neither)).containsExactly("worse unreachable");
        assertThat(statuses(without(two, "C-T"), without(two, "C-U"))).contains("worse unreachable");
        assertThat(statuses(neither, without(two, "C-T"))).contains("better unreachable");
        assertThat(statuses(neither, two)).contains("resolved unreachable");
    }

    @Test
    void breakingARingResolvesNoneOfItsGaps() {
        Network ring = TestNetworks.ring(5, 1);

        assertThat(statuses(compare(ring, without(ring, "r0-r1"), Scheme.LFA)))
                .hasSize(4)
                .allMatch(line -> line.startsWith("new single-point-of-failure"));
    }

    @Test
    void aChordResolvesSome() {
        Network ring = parse("A-B 1, B-C 1, C-D 1, D-A 1");

        assertThat(statuses(compare(ring, parse("A-B 1, B-C 1, C-D 1, D-A 1, A-C 1"), Scheme.LFA)))
                .hasSize(8)
                .allMatch(line -> line.startsWith("resolved unprotected"));
    }

    @Test
    void anOverloadIsWorseIfEitherDirectionOrItsSteadyStateIs() {
        assertThat(statuses(busy(80, 10, 40), busy(85, 10, 40))).contains("worse overload A-B");
        assertThat(statuses(busy(80, 10, 40), busy(75, 10, 40))).contains("better overload A-B");
        assertThat(statuses(busy(80, 10, 40), busy(50, 10, 40))).contains("resolved overload A-B");
        assertThat(statuses(busy(80, 10, 40), busy(80, 105, 40))).contains("worse overload A-B");
        assertThat(statuses(busy(80, 10, 40), busy(110, 10, 10))).contains("worse overload A-B");
    }

    @Test
    void anOverloadIsNotResolvedByLosingItsTrafficOrItsCapacities() {
        Network before = loaded(WITH_STUB, new Demand("A", "T", 120));

        assertThat(statuses(before, before.apply(List.of(new Change.RouterDown("T")))))
                .isEmpty();
        assertThat(statuses(before, WITH_STUB)).noneMatch(line -> line.contains("overload"));
    }

    @Test
    void aChangeThatMakesLoadUnknownDoesNotPass() {
        Network judged = busy(10, 10, 10);
        Network partly = judged.apply(List.of(new Change.LinkAdd(Link.of("x", "A", "B", 9, 9), true)));
        Network less = partly.apply(List.of(new Change.LinkAdd(Link.of("y", "A", "C", 9, 9), true)));

        assertThat(statuses(judged, partly)).containsExactly("new incomplete");
        assertThat(statuses(partly, less)).containsExactly("new incomplete");
        assertThat(statuses(judged, judged.withDemands(List.of()))).containsExactly("new incomplete");
        assertThat(statuses(partly, partly)).isEmpty();
        assertThat(statuses(partly.withDemands(List.of()), less)).isEmpty();
    }

    @Test
    void aBaselineThatIsOnlyAPartExcusesNothing() {
        assertThat(statuses(WITH_STUB.withIncomplete(List.of("it stops early")), WITH_STUB))
                .containsExactly("new single-point-of-failure link C-T", "resolved incomplete");
    }

    @Test
    void anUnsafeBackupIsResolvedOnlyByAnAuditOfItsRouter() {
        Network network = parse(TRIANGLE);
        Findings sound = Findings.of(network, new Table(Scheme.LFA, Protect.LINK), 1, 1);
        Findings audited = sound.with(List.of(Finding.assumed(Finding.AUDITED)));
        Findings unsafe = audited.with(List.of(Finding.of(Finding.Kind.UNSAFE_BACKUP, "It loops")
                .router("A")
                .link("A-B")
                .build()));
        Findings withoutA = audited.with(List.of(Finding.of(Finding.Kind.ASSUMED, "Not audited")
                .routers(List.of("A"))
                .build()));

        assertThat(statuses(Findings.compare(network, unsafe, network, audited)))
                .containsExactly("resolved unsafe-backup A A-B");
        assertThat(statuses(Findings.compare(network, unsafe, network, withoutA)))
                .isEmpty();
        assertThat(statuses(Findings.compare(network, unsafe, network, sound))).isEmpty();
    }

    @Test
    void parallelLinksAreMatchedByWhatTheyAreNotByTheirPlace() {
        Demand demand = new Demand("A", "B", 120);
        Findings compared = compare(
                loaded(parse("A-B 1, A-B 5, A-B 9"), demand), loaded(parse("B-A 9, B-A 1, B-A 5"), demand), Scheme.LFA);

        assertThat(statuses(compared))
                .containsExactlyInAnyOrder("unchanged overload B-A#2", "unchanged overload B-A#3");
        assertThat(compared.baseline().changes()).isEmpty();
    }

    @Test
    void aRenamedRouterAndLanAreStillThemselves() {
        Function<List<String>, Network> named = names -> Network.of(
                        List.of(
                                Router.of("A"),
                                Router.of("B"),
                                Router.of(names.get(0)).withSystemId("0000.0000.0003")),
                        List.of(Link.of("A-B", "A", "B", 1, 1)))
                .withLans(List.of(Lan.of(
                        names.get(1),
                        Stream.of("A", "B", names.get(0))
                                .map(id -> new Lan.Member(id, 5))
                                .toList())));
        Findings compared = compare(
                named.apply(List.of("0000.0000.0003", "A.01")), named.apply(List.of("C", "B.02")), Scheme.TILFA);

        assertThat(statuses(compared)).containsExactly("unchanged single-point-of-failure link B.02");
        assertThat(compared.baseline().changes()).containsExactly("Router C was called 0000.0000.0003");
    }

    @Test
    void aNetworkIsUnchangedAgainstItselfAndTakingARouterOutResolvesNoSinglePoint() {
        for (int seed = 0; seed < 150; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);
            Findings same = compare(network, FindingsTest.shuffled(network, seed), Scheme.LFA);
            Change loss = new Change.RouterDown(network.routers().get(0).id());

            assertThat(same.findings())
                    .as("seed %d", seed)
                    .allMatch(finding -> finding.status() == Finding.Status.UNCHANGED);
            assertThat(same.gateVerdict()).isEqualTo(Verdict.OK);
            assertThat(same.baseline().changes()).isEmpty();
            assertThat(statuses(network, network.apply(List.of(loss))))
                    .as("seed %d", seed)
                    .noneMatch(line -> line.matches("(resolved|better) (single-point|unreachable).*"));
        }
    }
}
