package io.byway.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.verify.Crossing;
import io.byway.engine.verify.Loss;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.model.Advertisement;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import io.byway.model.Router;
import io.byway.testkit.TestNetworks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tables by route on seeded networks, against plain definitions and the simulator. */
class RoutePropertiesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 12);
    private static final List<Scheme> DEPLOYED = List.of(Scheme.LFA, Scheme.RLFA, Scheme.TILFA);
    private static final List<Protect> MODES = List.of(Protect.values());

    @Test
    void routesAlternatesAndPostConvergenceCostsFollowTheirDefinitions() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Network network = PrefixNetworks.withPrefixes(TestNetworks.veryAwkward(seed), seed);
            PlainRoutes plain = new PlainRoutes(network);
            Simulator simulator = new Simulator(network);
            Analysis analysis = analysis(network, List.of(Scheme.LFA, Scheme.TILFA), MODES, null);
            Map<String, Map<String, Long>> advertisers = new HashMap<>();
            byPrefix(network).forEach((prefix, all) -> advertisers.put(prefix, plain.costs(all)));
            Map<String, PlainRoutes.Toward> before = new HashMap<>();
            advertisers.forEach((prefix, costs) -> before.put(prefix, plain.toward(costs, Loss.NOTHING)));
            Set<String> cases = new TreeSet<>();
            before.forEach((prefix, toward) -> network.routers().stream()
                    .map(Router::id)
                    .filter(router -> !advertisers.get(prefix).containsKey(router))
                    .forEach(router -> toward.nextHops(router)
                            .forEach(hop ->
                                    cases.add(List.of(router, prefix, hop.link(), hop.to(), toward.distance(router))
                                            .toString()))));

            for (Protect protect : MODES) {
                List<RepairRow> lfa = rows(analysis, new Table(Scheme.LFA, protect));
                assertThat(lfa.stream()
                                .map(row -> List.of(
                                                row.router(),
                                                row.destination(),
                                                row.link(),
                                                row.nextHop(),
                                                row.metric())
                                        .toString())
                                .sorted())
                        .as("seed %d", seed)
                        .containsExactlyElementsOf(cases);
                List<RepairRow> tilfa = rows(analysis, new Table(Scheme.TILFA, protect));
                for (int i = 0; i < lfa.size(); i++) {
                    RepairRow row = lfa.get(i);
                    Map<String, Long> costs = advertisers.get(row.destination());
                    boolean atNextHop = costs.keySet().equals(Set.of(row.nextHop()));
                    Loss loss = simulator.loss(
                            atNextHop ? (protect.coversGroups() ? Protect.SRLG : Protect.LINK) : protect,
                            row.link(),
                            row.nextHop());
                    assertThat(row.meets(protect))
                            .as("seed %d, %s: %s", seed, protect, row)
                            .isEqualTo(hasAlternate(
                                    network, plain, before.get(row.destination()), costs, row.router(), loss));
                    long after = plain.toward(costs, loss).distance(row.router());
                    RepairRow complete = tilfa.get(i);
                    assertThat(complete.meets(protect))
                            .as("seed %d, %s: %s", seed, protect, complete)
                            .isEqualTo(after < PlainRoutes.FAR);
                    boolean mayAvoidLanToo =
                            protect == Protect.NODE && row.link().startsWith("lan");
                    if (after < PlainRoutes.FAR && !mayAvoidLanToo) {
                        assertThat(complete.repair().cost())
                                .as("seed %d, %s: %s", seed, protect, complete)
                                .isEqualTo(after);
                    }
                }
            }
        }
    }

    private static boolean hasAlternate(
            Network network,
            PlainRoutes plain,
            PlainRoutes.Toward toward,
            Map<String, Long> advertisers,
            String router,
            Loss loss) {
        return plain.crossings.stream()
                .filter(exit -> exit.from().equals(router) && !loss.test(exit))
                .filter(exit -> toward.nextHops(router).contains(exit)
                        || !(plain.isOverloaded(exit.to()) || isBarred(network, exit)))
                .anyMatch(exit -> advertisers.containsKey(exit.to())
                        || (toward.distance(exit.to()) < PlainRoutes.FAR && !toward.crosses(exit.to(), loss)));
    }

    private static boolean isBarred(Network network, Crossing exit) {
        return network.links().stream().anyMatch(link -> link.id().equals(exit.link()) && link.barredFromRepairs())
                || network.lans().stream()
                        .filter(lan -> lan.id().equals(exit.link()))
                        .flatMap(lan -> lan.members().stream())
                        .anyMatch(member -> member.barredFromRepairs()
                                && List.of(exit.from(), exit.to()).contains(member.router()));
    }

    @Test
    void everySchemesRepairsArriveAndItsFiguresCountItsRows() {
        for (long seed = 0; seed < SEEDS; seed++) {
            check(PrefixNetworks.withPrefixes(TestNetworks.veryAwkward(seed), seed), List.of(), seed);
        }
    }

    @Test
    void labelsLeadAroundTheFailureWhateverRoutersLack() {
        Set<String> reasons = new TreeSet<>();
        for (long seed = 0; seed < 2L * SEEDS; seed++) {
            Network network = PrefixNetworks.withSids(
                    PrefixNetworks.withPrefixes(TestNetworks.veryAwkward(seed), seed), seed, true);
            reasons.addAll(check(network, DEPLOYED, seed));
        }
        assertThat(reasons).contains(RepairRow.TOO_MANY_LABELS, RepairRow.NO_LABELS);
    }

    @ParameterizedTest
    @EnumSource(Protocol.class)
    void acrossAreasARepairIsSentBackIfAndOnlyIfTheSimulatorLosesIt(Protocol protocol) {
        Set<String> reasons = new TreeSet<>();
        for (long seed = 0; seed < SEEDS; seed++) {
            Network network = PrefixNetworks.inAreas(protocol, seed);
            reasons.addAll(check(
                    seed % 2 == 0 ? network : PrefixNetworks.withSids(network, seed, seed % 4 == 1), DEPLOYED, seed));
        }
        assertThat(reasons).contains(RepairRow.SENT_BACK);
    }

    @Test
    void ospfRoutesAreThoseOfTheRfc() {
        Table table = new Table(Scheme.LFA, Protect.LINK);
        for (long seed = 0; seed < SEEDS; seed++) {
            Network network = PrefixNetworks.inAreas(Protocol.OSPF, seed);
            PlainOspf plain = new PlainOspf(network);
            Set<String> expected = new TreeSet<>();
            byPrefix(network)
                    .forEach((prefix, all) -> network.routers().stream()
                            .map(Router::id)
                            .filter(router ->
                                    all.stream().noneMatch(each -> each.router().equals(router)))
                            .forEach(router -> {
                                PlainOspf.Found route = plain.route(router, all);
                                expected.add(router + " " + prefix + " "
                                        + route.type().id() + " " + route.metric());
                            }));

            assertThat(rows(analysis(network, List.of(Scheme.LFA), List.of(Protect.LINK), null), table).stream()
                            .map(row ->
                                    row.router() + " " + row.destination() + " " + row.routeType() + " " + row.metric())
                            .distinct())
                    .as("seed %d", seed)
                    .containsExactlyInAnyOrderElementsOf(expected);
        }
    }

    /** Tries every stack of one label, by the simulator, toward the prefixes that have one advertiser and no SID. */
    @Test
    void aRepairIsRefusedOnlyIfNoStackThatFitsArrives() {
        Table table = new Table(Scheme.TILFA, Protect.LINK);
        int refused = 0;
        for (long seed = 0; seed < 2L * SEEDS; seed++) {
            Network network = PrefixNetworks.withSids(
                    PrefixNetworks.withPrefixes(TestNetworks.mesh(9, 10, 60, seed), seed), seed, false);
            Simulator simulator = new Simulator(network);
            for (RepairRow row : rows(analysis(network, List.of(Scheme.TILFA), List.of(Protect.LINK), 1), table)) {
                List<Advertisement> all = byPrefix(network).get(row.destination());
                if (RepairRow.TOO_MANY_LABELS.equals(row.reason())
                        && all.size() == 1
                        && all.get(0).sid() == null) {
                    refused++;
                    for (Link exit : network.links().stream()
                            .filter(link -> link.touches(row.router()))
                            .toList()) {
                        String neighbour = exit.a().equals(row.router()) ? exit.b() : exit.a();
                        assertThat(labelsOf(network, neighbour))
                                .as("seed %d: %s", seed, row)
                                .noneMatch(label -> simulator
                                                .forward(
                                                        row.router(),
                                                        Prefix.parse(row.destination()),
                                                        exit.id(),
                                                        neighbour,
                                                        List.of(label),
                                                        Loss.ofLink(row.link()))
                                                .outcome()
                                        == Trace.Outcome.DELIVERED);
                    }
                }
            }
        }
        assertThat(refused).isPositive();
    }

    private static List<Integer> labelsOf(Network network, String reader) {
        Router router = network.routers().stream()
                .filter(each -> each.id().equals(reader))
                .findFirst()
                .orElseThrow();
        List<Integer> labels = new ArrayList<>();
        IntStream.range(0, network.routers().size())
                .forEach(
                        index -> labels.add(router.segmentRouting().label(index).orElseThrow()));
        network.links().stream()
                .filter(link -> link.touches(reader))
                .forEach(link -> labels.add(link.port(reader).sids().get(0).label()));
        return labels;
    }

    @Test
    void aLimitThatNoRepairReachesChangesNoRowOrFigure() {
        for (long seed = 0; seed < SEEDS; seed++) {
            Network network = TestNetworks.veryAwkward(seed);
            Plan plan = Plan.of(network, DEPLOYED, MODES).withFigures(Set.of(Plan.Figure.STRETCH, Plan.Figure.STATE));
            Analysis ideal = new Analysis(network, plan, 1);
            Analysis limited = new Analysis(network, plan.withMaxLabels(99), 1);
            for (Table table : plan.tables()) {
                assertThat(rows(limited, table).stream().map(RepairRow::cells).toList())
                        .as("seed %d, %s", seed, table)
                        .isEqualTo(rows(ideal, table).stream()
                                .map(RepairRow::cells)
                                .toList());
            }
            assertThat(limited.results().report("", null))
                    .as("seed %d", seed)
                    .usingRecursiveComparison()
                    .ignoringActualNullFields()
                    .ignoringExpectedNullFields()
                    .isEqualTo(ideal.results().report("", null));
        }
    }

    @Test
    void shardsAndStoredTablesGiveTheWholeAnalysis() {
        Network network = PrefixNetworks.withSids(PrefixNetworks.inAreas(Protocol.OSPF, 1), 1, true);
        Analysis analysis = analysis(network, DEPLOYED, MODES, 2);
        TableReader reader = new TableReader(network);
        Results joined = Results.of(IntStream.range(0, 3)
                .mapToObj(i -> analysis.run(
                        new Shard(i, 3),
                        (table, router, encoded) -> assertThat(reader.rows(table, router, encoded))
                                .isNotEmpty()
                                .isEqualTo(analysis.rows(table, router))))
                .toList());

        Results whole = analysis.results();
        assertThat(joined.report("", null)).isEqualTo(whole.report("", null));
        joined.tables().forEach(table -> assertThat(joined.coverage(table)).isEqualTo(whole.coverage(table)));
    }

    /** Traces and counts every row, toward prefixes and across areas toward routers too. Returns the rows' reasons. */
    private static Set<String> check(Network network, List<Scheme> schemes, long seed) {
        Plan plan = Plan.of(network, schemes, MODES);
        Set<String> reasons = check(network, plan.withDestinations(Destinations.PREFIXES), seed);
        if (plan.isByRoute(network)) {
            check(network, plan, seed);
        }
        return reasons;
    }

    private static Set<String> check(Network network, Plan plan, long seed) {
        Analysis analysis = new Analysis(network, plan, 1);
        Results results = analysis.results();
        Simulator simulator = new Simulator(network);
        Set<String> reasons = new TreeSet<>();
        for (Table table : plan.tables()) {
            List<RepairRow> rows = rows(analysis, table);
            for (RepairRow row : rows) {
                reasons.add(String.valueOf(row.reason()));
                if (row.repair() == null) {
                    continue;
                }
                if (!row.protection().equals(RepairRow.NONE)) {
                    assertThat(simulator.trace(row).detail())
                            .as("seed %d, %s: %s", seed, table, row)
                            .isEmpty();
                }
                if (RepairRow.SENT_BACK.equals(row.reason())) {
                    assertThat(simulator.traceAsComputed(row, table.protect()).detail())
                            .as("seed %d, %s: %s", seed, table, row)
                            .isNotEmpty();
                }
            }
            Map<String, Boolean> pairs = rows.stream()
                    .collect(Collectors.toMap(
                            row -> row.router() + " " + row.destination(),
                            row -> row.meets(table.protect()),
                            Boolean::logicalAnd));
            Report.SchemeFigures figures = results.figures(table);
            assertThat(List.of(
                            figures.cases(),
                            figures.pairs(),
                            figures.protectedPairs(),
                            figures.unprotected().tooManyLabels(),
                            figures.unprotected().disconnected()))
                    .as("seed %d, %s", seed, table)
                    .containsExactly(
                            (long) rows.size(),
                            (long) pairs.size(),
                            pairs.values().stream().filter(safe -> safe).count(),
                            without(rows, RepairRow.TOO_MANY_LABELS),
                            without(rows, RepairRow.DISCONNECTED));
            for (int i = (int) seed; i < rows.size(); i += 150) {
                RepairRow row = rows.get(i);
                assertThat(Explanation.of(network, plan, table, row.router(), row.destination())
                                .cases())
                        .as("seed %d, %s: %s", seed, table, row)
                        .anySatisfy(aCase -> assertThat(aCase.row()).isEqualTo(row))
                        .allMatch(aCase -> network.igp().hasSeveralAreas()
                                || isAdmitted(aCase) == (aCase.row().repair() != null));
            }
        }
        return reasons;
    }

    private static boolean isAdmitted(Explanation.Case aCase) {
        return aCase.attempts().stream()
                .flatMap(attempt -> attempt.candidates().stream())
                .anyMatch(Explanation.Candidate::admitted);
    }

    private static long without(List<RepairRow> rows, String reason) {
        return rows.stream()
                .filter(row -> row.repair() == null && reason.equals(row.reason()))
                .count();
    }

    private static Map<String, List<Advertisement>> byPrefix(Network network) {
        return network.igp().advertisements().stream()
                .collect(Collectors.groupingBy(each -> each.prefix().toString()));
    }

    private static Analysis analysis(Network network, List<Scheme> schemes, List<Protect> modes, Integer maxLabels) {
        return new Analysis(
                network,
                Plan.of(network, schemes, modes)
                        .withDestinations(Destinations.PREFIXES)
                        .withMaxLabels(maxLabels),
                1);
    }

    private static List<RepairRow> rows(Analysis analysis, Table table) {
        List<RepairRow> rows = new ArrayList<>();
        analysis.forEachRow(table, rows::add);
        return rows;
    }
}
