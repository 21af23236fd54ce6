package io.byway.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.engine.verify.Crossing;
import io.byway.engine.verify.Route;
import io.byway.engine.verify.Simulator;
import io.byway.engine.verify.Trace;
import io.byway.formats.NetworkFiles;
import io.byway.formats.ReadOptions;
import io.byway.model.Change;
import io.byway.model.LinkRef;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes and repairs toward prefixes, against what FRR routers computed. */
class RecordedRoutesTest {
    private static final Table LFA = new Table(Scheme.LFA, Protect.LINK);
    private static final Table TILFA = new Table(Scheme.TILFA, Protect.LINK);

    private record Recorded(String router, String prefix, long metric, Set<String> nextHops, Set<String> backups) {
        String key() {
            return router + " " + prefix;
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "prefixes",
                "levels",
                "areas",
                "labels",
                "mixed",
                "prefixes/after-failure",
                "levels/after-failure",
                "areas/after-failure"
            })
    void everyMetricAndPrimaryNextHopIsTheRouters(String name) throws IOException {
        Network network = network(name);
        assertThat(routes(network)).containsExactlyInAnyOrderEntriesOf(recordedRoutes(name));

        Simulator simulator = new Simulator(network);
        recordedRoutes(name).forEach((key, recorded) -> {
            Route route = simulator
                    .route(key.split(" ", -1)[0], Prefix.parse(key.split(" ", -1)[1]))
                    .orElseThrow();
            assertThat(route.metric() + " " + sorted(route.nextHops().stream().map(Crossing::to)))
                    .as(key)
                    .isEqualTo(recorded);
        });
    }

    @ParameterizedTest
    @CsvSource({"prefixes, fra, mun", "levels, a1, ab1", "areas, 10.255.0.4, 10.255.0.11"})
    void failingALinkPredictsTheRoutesAfterIt(String name, String a, String b) throws IOException {
        Network failed = network(name).apply(List.of(new Change.LinkDown(new LinkRef.ByEnds(a, b))));

        assertThat(routes(failed)).containsExactlyInAnyOrderEntriesOf(recordedRoutes(name + "/after-failure"));
    }

    /** FRR installs every LFA of a route with one next hop, so those are the neighbours that Byway must admit. */
    @ParameterizedTest
    @ValueSource(strings = {"prefixes", "levels", "prefixes/after-failure", "levels/after-failure"})
    void theAlternatesAreTheRoutersExceptWhereFrrDepartsFromTheRfcs(String name) throws IOException {
        Network network = network(name);
        Plan plan = plan(network, LFA);
        Map<String, String[]> wrong = wrong(name);
        for (Recorded recorded : recorded(name)) {
            String[] fault = wrong.get(recorded.key());
            if (recorded.nextHops().size() > 1 || (fault != null && fault[3].equals("stale-route"))) {
                continue;
            }
            Set<String> expected =
                    fault == null ? recorded.backups() : names(fault[4].replaceFirst(".*RFC alternates: (none)?", ""));
            Explanation.Case only = Explanation.of(network, plan, LFA, recorded.router(), recorded.prefix())
                    .cases()
                    .get(0);
            assertThat(sorted(only.attempts().get(0).candidates().stream()
                            .filter(Explanation.Candidate::admitted)
                            .map(candidate -> candidate.name().split(" ", -1)[0])))
                    .as(recorded.key())
                    .isEqualTo(expected);
            if (expected.isEmpty()) {
                assertThat(only.row().repair()).as(recorded.key()).isNull();
            } else {
                assertThat(only.row().repair().nextHop()).as(recorded.key()).isIn(expected);
                assertThat(only.row().protection()).as(recorded.key()).isEqualTo("link");
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "mixed"})
    void everyStackFitsItsRouterAndLeadsAroundTheFailure(String name) throws IOException {
        Network network = network(name);
        Simulator simulator = new Simulator(network);
        Map<String, Integer> limits = network.routers().stream()
                .filter(router -> router.segmentRouting() != null
                        && router.segmentRouting().maxSidDepth() != null)
                .collect(Collectors.toMap(
                        router -> router.id(), router -> router.segmentRouting().maxSidDepth()));
        for (Protect protect : List.of(Protect.LINK, Protect.NODE)) {
            List<RepairRow> repaired = rows(network, new Table(Scheme.TILFA, protect)).stream()
                    .filter(row -> row.repair() != null)
                    .toList();
            assertThat(repaired).hasSizeGreaterThan(200).allSatisfy(row -> {
                assertThat(row.repair().labels())
                        .hasSize(row.repair().depth())
                        .hasSizeLessThanOrEqualTo(limits.getOrDefault(row.router(), 99));
                assertThat(simulator.trace(row).outcome()).isEqualTo(Trace.Outcome.DELIVERED);
            });
        }
    }

    @Test
    void thereIsARepairWhereverFrrHasASoundOneOrMissedOne() throws IOException {
        Map<String, RepairRow> rows = new TreeMap<>();
        rows(network("labels"), TILFA).forEach(row -> rows.put(row.router() + " " + row.destination(), row));
        Map<String, String[]> wrong = wrong("labels");
        List<String> expected = recorded("labels").stream()
                .filter(recorded -> wrong.containsKey(recorded.key())
                        ? wrong.get(recorded.key())[3].equals("missed-repair")
                        : !recorded.backups().isEmpty())
                .map(Recorded::key)
                .toList();

        assertThat(expected)
                .hasSizeGreaterThan(150)
                .allSatisfy(key -> assertThat(rows.get(key).repair()).as(key).isNotNull());
        assertThat(rows.values().stream().filter(row -> row.repair() == null).map(RepairRow::reason))
                .containsOnly(RepairRow.TOO_MANY_LABELS);
    }

    private static Network network(String name) throws IOException {
        StringBuilder dumps = new StringBuilder();
        try (Stream<Path> files = Files.list(TestData.path("routers/" + name + "/lsdb"))) {
            for (Path file : files.sorted().toList()) {
                dumps.append(Files.readString(file));
            }
        }
        return NetworkFiles.read(name, dumps.toString().getBytes(UTF_8), new ReadOptions(null, "all"))
                .network();
    }

    private static Plan plan(Network network, Table table) {
        return Plan.of(network, table).withDestinations(Destinations.PREFIXES);
    }

    private static List<RepairRow> rows(Network network, Table table) {
        List<RepairRow> rows = new ArrayList<>();
        new Analysis(network, plan(network, table), 1).forEachRow(table, rows::add);
        return rows;
    }

    private static Map<String, String> routes(Network network) {
        Map<String, String> routes = new TreeMap<>();
        rows(network, LFA).stream()
                .collect(Collectors.groupingBy(row -> row.router() + " " + row.destination()))
                .forEach((key, rows) -> routes.put(
                        key, rows.get(0).metric() + " " + sorted(rows.stream().map(RepairRow::nextHop))));
        return routes;
    }

    private static Map<String, String> recordedRoutes(String name) throws IOException {
        Map<String, String> routes = new TreeMap<>();
        recorded(name).forEach(row -> routes.put(row.key(), row.metric() + " " + row.nextHops()));
        wrong(name).forEach((key, fault) -> {
            if (fault[3].equals("stale-route")) {
                routes.remove(key);
            }
        });
        return routes;
    }

    private static List<Recorded> recorded(String name) throws IOException {
        // An OSPF database knows routers only by their ids.
        Map<String, String> ids = name.startsWith("areas")
                ? lines("areas/nodes.csv")
                        .collect(Collectors.toMap(cells -> cells[0], cells -> cells[1].replace("/32", "")))
                : Map.of();
        UnaryOperator<String> id = router -> ids.getOrDefault(router, router);
        return lines(name + "/expected.csv")
                .map(cells -> new Recorded(
                        id.apply(cells[0]),
                        cells[1],
                        Long.parseLong(cells[2]),
                        sorted(names(cells[3]).stream().map(id)),
                        names(cells[4])))
                .toList();
    }

    private static Map<String, String[]> wrong(String name) throws IOException {
        return lines(name + "/frr-wrong.csv")
                .filter(cells -> cells[0].equals("expected.csv"))
                .collect(Collectors.toMap(cells -> cells[1] + " " + cells[2], cells -> cells, (one, other) -> one));
    }

    private static Stream<String[]> lines(String file) throws IOException {
        return Files.readAllLines(TestData.path("routers/" + file)).stream()
                .skip(1)
                .map(line -> line.split(",", -1));
    }

    private static Set<String> names(String cell) {
        return sorted(Arrays.stream(cell.split("\\|")).filter(name -> !name.isEmpty()));
    }

    private static Set<String> sorted(Stream<String> names) {
        return names.collect(Collectors.toCollection(TreeSet::new));
    }
}
