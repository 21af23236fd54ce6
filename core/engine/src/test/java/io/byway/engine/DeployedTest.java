package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.Demand;
import io.byway.model.FastReroute;
import io.byway.model.FastReroute.Kind;
import io.byway.model.FastReroute.Protection;
import io.byway.model.FastReroute.TieBreak;
import io.byway.model.Network;
import io.byway.model.Platform;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeployedTest {
    /** From S to D over E: A is the cheaper alternate, but only B avoids E. */
    private static final Network TWO_ALTERNATES = TestNetworks.parse("S-E 2, E-D 2, S-A 2, A-E 1, S-B 4, B-D 3");

    private static Network running(Network network, Platform platform, FastReroute settings) {
        return network.withRouters(network.routers().stream()
                .map(router -> router.withPlatform(platform).withFastReroute(settings))
                .toList());
    }

    private static FastReroute settings(String text) {
        String[] cells = Arrays.copyOf(text.split(";", -1), 5);
        Function<Integer, List<String>> words =
                i -> cells[i] == null || cells[i].isEmpty() ? List.of() : List.of(cells[i].split(" ", -1));
        return new FastReroute(
                words.apply(0).stream().map(Kind::parse).findFirst().orElse(null),
                words.apply(1).stream().map(Protection::parse).findFirst().orElse(null),
                words.apply(2),
                words.apply(3).stream().map(TieBreak::parse).toList(),
                words.apply(4).stream().map(Integer::valueOf).findFirst().orElse(null));
    }

    private static String outcome(RepairRow row) {
        return row.repair() == null
                ? row.reason()
                : row.protection() + " " + row.repair().nextHop();
    }

    /** Settings are frr;protect;exclude;tiebreak;max_labels. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            frr    | lfa                     | link A
            junos  | lfa                     | link A
            iosxr  | lfa                     | link A
            huawei | lfa                     | node B
            sros   | lfa                     | node B
            frr    | lfa;;;node              | node B
            frr    | lfa;;;lowest-metric node | link A
            frr    | lfa;node                | node B
            frr    | lfa;;A                  | node B
            frr    | lfa;;A B                | excluded
            frr    | lfa;node-only;B         | excluded
            frr    | none                    | not-enabled
            frr    | ;node                   | not-enabled
            frr    | tilfa                   | link A
            frr    | tilfa;node              | node B
            frr    | tilfa;;A                | node B
            huawei | tilfa                   | link A
            """)
    void followsTheSettingsAndThePlatform(String platform, String settings, String expected) {
        Network network = running(TWO_ALTERNATES, Platform.parse(platform), settings(settings));

        assertThat(outcome(Analyses.row(network, Scheme.DEPLOYED, Protect.NODE, "S", "D")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tilfa            | link N
            tilfa;;;;3       | link N
            tilfa;;;;2       | too-many-labels
            tilfa;node-only  | other-protection
            rlfa             | needs-tilfa
            lfa              | needs-tilfa
            """)
    void saysWhichSettingForbidsARepairThatExists(String settings, String expected) {
        Network network =
                running(TestNetworks.parse("S-E 1, E-Q 1, Q-P 100, P-N 1, N-S 1"), Platform.FRR, settings(settings));

        assertThat(outcome(Analyses.row(network, Scheme.DEPLOYED, Protect.LINK, "S", "E")))
                .isEqualTo(expected);
    }

    @Test
    void splitsTheLoadOverAllThatTheRouterMayInstallAndDropsWhatMeetsTheFailure() {
        Network network = running(TWO_ALTERNATES, Platform.JUNOS, settings("lfa"));
        Loads loads = new Loads(network.withLinks(network.links().stream()
                        .map(link -> link.withCapacity(10.0))
                        .toList())
                .withDemands(List.of(new Demand("S", "D", 8))));
        Table table = new Table(Scheme.DEPLOYED, Protect.NODE);
        Function<String, List<String>> during = failure -> loads.duringRepair(table, failure, 1).links().stream()
                .filter(link -> link.load() > 0 && link.from().equals("S"))
                .map(link -> link.link() + " " + link.load())
                .toList();

        assertThat(during.apply("S-E")).containsExactly("S-A 4.0", "S-B 4.0");
        assertThat(during.apply("E")).containsExactly("S-B 4.0");
        assertThat(loads.duringRepair(table, "E", 1).dropped()).isEqualTo(4);
    }

    @Test
    void aFindingNamesTheSettingAndWhatWasAssumed() {
        Network network = running(TWO_ALTERNATES, Platform.JUNOS, settings("lfa"));
        network = network.withRouters(network.routers().stream()
                .map(router -> router.id().equals("B") ? router.withFastReroute(FastReroute.UNSET) : router)
                .toList());

        List<Finding> findings = Findings.of(network, new Table(Scheme.DEPLOYED, Protect.NODE), 1, 1)
                .findings();

        assertThat(Findings.defaultTable(network).scheme()).isEqualTo(Scheme.DEPLOYED);
        assertThat(findings)
                .anyMatch(finding -> finding.key().equals("unprotected S S-E")
                        && finding.advice().equals("Set protect to node on that interface"))
                .anyMatch(finding -> finding.key().equals("unprotected B B-D")
                        && finding.advice().contains("set frr"))
                .anyMatch(finding -> finding.message().contains("does not say what 2 of 12 interfaces run"))
                .anyMatch(finding -> finding.message().startsWith("For junos, deployed assumes any of the LFAs"));
    }

    @Test
    void explainNamesTheRule() {
        Network network = running(TWO_ALTERNATES, Platform.FRR, settings("lfa;;;node"));

        assertThat(Explanation.of(network, new Table(Scheme.DEPLOYED, Protect.LINK), "S", "D", 1)
                        .cases()
                        .get(0)
                        .attempts()
                        .get(0)
                        .candidates())
                .extracting(
                        Explanation.Candidate::name,
                        candidate -> candidate.tests().get(candidate.tests().size() - 1))
                .containsExactly(
                        tuple("A over S-A", "the tie-break node prefers another"),
                        tuple("B over S-B", "the settings leave only this one"));
    }

    private static String caseOf(RepairRow row) {
        return row.router() + ">" + row.destination() + " " + row.link();
    }

    static LongStream seeds() {
        return LongStream.range(3000, 3000 + Long.getLong("byway.seeds", 160) / 4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneSettingEverywhereProtectsWhatItsSchemeDoes(long seed) {
        Network network = Analyses.random(seed);
        for (Scheme scheme : List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA)) {
            for (Protect protect : scheme == Scheme.RLFA ? List.of(Protect.LINK) : List.of(Protect.values())) {
                Network set = running(network, null, settings(scheme + ";" + protect));
                Predicate<RepairRow> comparable =
                        row -> network.lans().stream().noneMatch(lan -> lan.id().equals(row.link()));

                assertThat(Analyses.rows(set, Scheme.DEPLOYED, protect).stream()
                                .filter(comparable)
                                .filter(row -> row.meets(protect))
                                .map(DeployedTest::caseOf)
                                .toList())
                        .as("%s/%s", scheme, protect)
                        .hasSameElementsAs(Analyses.rows(network, scheme, protect).stream()
                                .filter(comparable)
                                .filter(row -> row.meets(protect))
                                .map(DeployedTest::caseOf)
                                .toList());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void withAnySettingsEveryRepairIsDeliveredExplainedAndStored(long seed) {
        Random random = new Random(seed);
        Network plain = Analyses.random(seed);
        Function<List<String>, String> any = options -> options.get(random.nextInt(options.size()));
        Network network = plain.withRouters(plain.routers().stream()
                .map(router -> router.withPlatform(Platform.parse(
                                any.apply(List.of("frr", "iosxr", "iosxe", "junos", "sros", "eos", "huawei"))))
                        .withFastReroute(settings(String.join(
                                ";",
                                any.apply(List.of("none", "lfa", "lfa", "rlfa", "tilfa", "tilfa")),
                                any.apply(List.of("", "link", "node", "node-only", "srlg", "node+srlg")),
                                any.apply(List.of("", "", "r1", "r2 r3")),
                                any.apply(List.of("", "node", "downstream lowest-metric", "srlg primary")),
                                any.apply(List.of("", "", "1", "2"))))))
                .toList());
        Simulator simulator = new Simulator(network);
        TableReader reader = new TableReader(network);
        Plan plan = Plan.of(network, List.of(Scheme.DEPLOYED), List.of(Protect.values()));
        Analysis analysis = new Analysis(network, plan, 1);

        analysis.run(Shard.WHOLE, (table, router, bytes) -> {
            List<RepairRow> rows = analysis.rows(table, router);
            assertThat(reader.rows(table, router, bytes)).isEqualTo(rows);
            assertThat(rows)
                    .allMatch(
                            row -> row.repair() == null || simulator.trace(row).outcome() == Trace.Outcome.DELIVERED);
        });
        for (Table table : plan.tables()) {
            for (Router destination :
                    network.routers().subList(1, network.routers().size())) {
                assertThat(Explanation.of(network, table, "r0", destination.id(), 1)
                                .cases())
                        .allMatch(aCase -> (aCase.row().repair() != null)
                                == aCase.attempts().stream()
                                        .flatMap(attempt -> attempt.candidates().stream())
                                        .anyMatch(Explanation.Candidate::admitted));
            }
        }
    }

    /** FRR gives a route with several primaries no backup, and counts it as covered. */
    @ParameterizedTest
    @ValueSource(strings = {"mixed", "prefixes", "labels"})
    void predictsWhichRoutesOfRealRoutersHaveABackup(String lab) throws IOException {
        Network network = RecordedLabs.withInventory(lab);
        Table table = new Table(Scheme.DEPLOYED, Protect.LINK);
        Map<List<String>, RepairRow> rows = new HashMap<>();
        new Analysis(network, Findings.plan(network, table), 1)
                .forEachRow(table, row -> rows.put(List.of(row.router(), row.destination()), row));
        Set<List<String>> wrong = RecordedLabs.wrong(lab).keySet();

        List<String[]> recorded = RecordedLabs.csv(lab, "expected.csv").stream()
                .filter(cells -> !cells[3].contains("|") && !wrong.contains(List.of(cells[0], cells[1])))
                .toList();

        assertThat(recorded).hasSizeGreaterThan(200);
        assertThat(recorded.stream()
                        .filter(cells -> (rows.get(List.of(cells[0], cells[1])).repair() == null) != cells[4].isEmpty())
                        .map(cells -> String.join(",", cells) + " " + rows.get(List.of(cells[0], cells[1]))))
                .isEmpty();
    }
}
