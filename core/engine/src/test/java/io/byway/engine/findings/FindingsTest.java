package io.byway.engine.findings;

import static io.byway.testkit.TestNetworks.parse;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.engine.Analysis;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.LinkPeak;
import io.byway.engine.Protect;
import io.byway.engine.Report;
import io.byway.engine.Results;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.engine.Verdict;
import io.byway.formats.NetworkFiles;
import io.byway.formats.inventory.Inventory;
import io.byway.model.Change;
import io.byway.model.Demand;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.TestData;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FindingsTest {
    private static final String TRIANGLE = "A-B 1, B-C 1, C-A 1";

    private static Findings check(Network network, Scheme scheme, Protect protect) {
        return Findings.of(network, new Table(scheme, protect), 1, 1);
    }

    private static List<String> messages(Findings findings) {
        return findings.counted().stream().map(Finding::message).toList();
    }

    static Network loaded(Network network, Demand... demands) {
        return network.withLinks(network.links().stream()
                        .map(link -> link.withCapacity(100.0))
                        .toList())
                .withDemands(List.of(demands));
    }

    private static Network grouped(Network network, String group, String... links) {
        return network.withLinks(network.links().stream()
                .map(link -> List.of(links).contains(link.id()) ? link.withSrlgs(List.of(group)) : link)
                .toList());
    }

    @Test
    void aSoundNetworkIsOkAndSaysWhatItCouldNotJudge() {
        Findings unloaded = check(parse(TRIANGLE), Scheme.LFA, Protect.LINK);
        Findings light = check(loaded(parse(TRIANGLE), new Demand("A", "B", 40)), Scheme.LFA, Protect.LINK);

        assertThat(unloaded.verdict()).isEqualTo(Verdict.OK);
        assertThat(unloaded.summary()).isEqualTo("nothing is wrong, but load was not judged");
        assertThat(light.summary()).isEqualTo("nothing is wrong");
        assertThat(light.peakMlu()).isEqualTo(0.4);
    }

    @Test
    void aLinkWithoutACapacityHidesNoOverloadOfAnother() {
        Network full = loaded(parse(TRIANGLE), new Demand("A", "B", 110));
        Network network = full.withLinks(full.links().stream()
                .map(link -> link.id().equals("B-C") ? link.withCapacity(null) : link)
                .toList());
        Findings findings = check(network, Scheme.TILFA, Protect.LINK);

        assertThat(findings.counted()).extracting(Finding::link).containsExactlyInAnyOrder("A-B", "C-A");
        assertThat(findings.peakMlu()).isNull();
        assertThat(findings.summary()).isEqualTo("2 critical findings; load was not judged on every link");
        assertThat(findings.findings())
                .extracting(Finding::message)
                .contains("Load was not judged on every link, because B-C has no capacity");
    }

    @Test
    void aLinkThatManyFailuresAndBothDirectionsOverloadIsOneFinding() {
        Network network =
                loaded(parse(TRIANGLE), new Demand("A", "B", 110), new Demand("B", "A", 105), new Demand("A", "C", 30));

        assertThat(check(network, Scheme.TILFA, Protect.LINK).counted())
                .filteredOn(finding -> "A-B".equals(finding.link()))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.message()).startsWith("A-B is at 110% in steady state, and reaches 140% ");
                    assertThat(finding.failure()).isEqualTo("C-A");
                    assertThat(finding.peaks()).extracting(LinkPeak::from).containsExactly("A", "B");
                    assertThat(finding.advice()).startsWith("Give it 140 b/s");
                });
    }

    @Test
    void aFullLinkIsNoOverloadButAHairMoreIs() {
        assertThat(check(loaded(parse(TRIANGLE), new Demand("A", "B", 100)), Scheme.LFA, Protect.LINK)
                        .verdict())
                .isEqualTo(Verdict.OK);
        assertThat(messages(check(loaded(parse(TRIANGLE), new Demand("A", "B", 100.01)), Scheme.LFA, Protect.LINK)))
                .contains("A-B is at just over 100% in steady state");
    }

    @Test
    void aStubsRouterIsListedOnlyWhereRoutersAreToBeProtected() {
        Network network = parse(TRIANGLE + ", C-T 1");

        assertThat(messages(check(network, Scheme.TILFA, Protect.LINK))).containsExactly("T is cut off if C-T fails");
        assertThat(messages(check(network, Scheme.TILFA, Protect.NODE)))
                .containsExactly("T is cut off if C-T fails", "T is cut off if router C fails");
    }

    @Test
    void aGroupThatCutsIsFoundInEveryMode() {
        Network network = grouped(parse(TRIANGLE), "duct", "B-C", "C-A");

        assertThat(messages(check(network, Scheme.TILFA, Protect.LINK)))
                .containsExactly("C is cut off if shared-risk group duct fails");
    }

    @Test
    void aLanWithManyStubsIsOneFinding() {
        Network network = parse(TRIANGLE)
                .apply(List.of(
                        new Change.RouterAdd(Router.of("X")),
                        new Change.RouterAdd(Router.of("Y")),
                        new Change.LanSet(Lan.of(
                                "office",
                                Stream.of("A", "B", "X", "Y")
                                        .map(id -> new Lan.Member(id, 9))
                                        .toList()))));

        assertThat(messages(check(network, Scheme.TILFA, Protect.LINK)))
                .containsExactly("X and Y are cut off if LAN office fails");
    }

    @Test
    void routersBehindAnOverloadedOneAreUnreachable() {
        Network network = loaded(parse(TRIANGLE + ", C-T 1"), new Demand("A", "T", 5), new Demand("A", "C", 7))
                .apply(List.of(new Change.RouterOverload("C", true)));

        assertThat(messages(check(network, Scheme.TILFA, Protect.LINK)))
                .startsWith("T is cut off from the other 3 routers, and 5 b/s has no path");
    }

    /** In a ring of five, a router has no LFA toward either neighbour. */
    @Test
    void gapsAreCountedByRouterAndLink() {
        assertThat(messages(check(TestNetworks.ring(5, 1), Scheme.LFA, Protect.LINK)))
                .hasSize(10)
                .contains("r0 has no link protection for 1 of its 2 destinations over r0-r1");
    }

    @Test
    void theDefaultSchemeOfADumpFollowsItsSegmentRouting() {
        Network plain = NetworkFiles.read(TestData.path("frr/mesh-ecmp/show-isis-database-detail.txt"))
                .network();

        assertThat(Findings.defaultTable(plain).scheme()).isEqualTo(Scheme.LFA);
        assertThat(Findings.defaultTable(parse(TRIANGLE)).scheme()).isEqualTo(Scheme.TILFA);
    }

    @Test
    void anIdealSchemeIsSaidToPassOverWhatTheRoutersRun() throws IOException {
        Network network = Inventory.read("i.csv", "router,frr\n*,none\n".getBytes(UTF_8), note -> {})
                .applyTo(parse(TRIANGLE))
                .network();

        assertThat(check(network, Scheme.TILFA, Protect.LINK).findings())
                .anyMatch(finding ->
                        finding.message().startsWith("What the inventory says that the routers run was not"));
    }

    @ParameterizedTest
    @EnumSource(Protect.class)
    void theVerdictAgreesWithTheFiguresWhateverTheOrderOfTheInput(Protect protect) throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (int seed = 0; seed < 50; seed++) {
            Network network = TestNetworks.withTraffic(TestNetworks.veryAwkward(seed), seed);
            Table table = new Table(seed % 2 == 0 ? Scheme.LFA : Scheme.TILFA, protect);
            Results results = new Analysis(network, Findings.plan(network, table), 1).results();
            Report.SchemeFigures figures = results.figures(table);
            Findings findings = Findings.of(network, results, table, 1);
            Set<Finding.Kind> kinds =
                    findings.counted().stream().map(Finding::kind).collect(Collectors.toSet());

            assertThat(kinds.contains(Finding.Kind.UNREACHABLE))
                    .as("seed %d", seed)
                    .isEqualTo(results.unreachablePairs() > 0);
            assertThat(findings.findings())
                    .as("in one area, links explain every pair; seed %d", seed)
                    .noneMatch(finding -> finding.message().contains("though links join them"));
            assertThat(kinds.contains(Finding.Kind.OVERLOAD))
                    .as("seed %d", seed)
                    .isEqualTo(figures.peakMlu() != null && figures.peakMlu() > 1);
            assertThat(figures.protectedPairs() == figures.pairs() || findings.verdict() != Verdict.OK)
                    .as("seed %d", seed)
                    .isTrue();
            assertThat(findings.findings()).extracting(Finding::key).doesNotHaveDuplicates();
            assertThat(findings.findings()).extracting(Finding::severity).isSorted();
            assertThat(Findings.of(shuffled(network, seed), table, 1, 1))
                    .as("seed %d", seed)
                    .isEqualTo(findings);
            assertThat(json.readValue(json.writeValueAsBytes(findings), Findings.class))
                    .isEqualTo(findings);
        }
    }

    static Network shuffled(Network network, long seed) {
        List<Router> routers = new ArrayList<>(network.routers());
        List<Link> links = new ArrayList<>(network.links());
        Collections.shuffle(routers, new Random(seed));
        Collections.shuffle(links, new Random(seed));
        return network.withRouters(routers).withLinks(links);
    }
}
