package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.harness.CommandLine;
import io.byway.harness.FrrLab;
import io.byway.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Live FRR routers in two levels, with a prefix on two routers in each. X and Y join level 1 (A, B) to level 2 (C, D). */
class LevelsIT {
    private static final String LINKS = """
            a,b,metric,level
            A,B,10,
            A,X,10,
            B,Y,12,
            X,Y,15,1-2
            X,C,20,
            Y,D,21,
            C,D,10,
            """;
    private static final String ROUTERS = """
            router,level,area
            A,1,1
            B,1,1
            X,1-2,1
            Y,1-2,1
            C,2,9
            D,2,9
            """;
    private static final String PREFIXES = """
            router,prefix,metric
            A,172.16.0.0/24,10
            B,172.16.0.0/24,10
            C,192.0.2.0/24,10
            D,192.0.2.0/24,10
            """;

    @Test
    void bywayPredictsTheirRoutesAndTheBackupsOfTheSharedPrefixes(@TempDir Path folder) throws IOException {
        Needs.frrLab();
        Path dump = folder.resolve("X.txt");
        List<FrrLab.PrefixRoute> routes;
        try (FrrLab lab = FrrLab.up(LINKS, ROUTERS, PREFIXES, "lfa")) {
            routes = lab.prefixRoutes();
            Files.writeString(dump, lab.vtysh("X", "show isis hostname", "show isis database detail"));
        }

        Map<List<String>, List<JsonNode>> rows = CommandLine.byway(
                        "repairs",
                        dump,
                        "--area",
                        "all",
                        "--destinations",
                        "prefixes",
                        "--scheme",
                        "lfa",
                        "--output",
                        "jsonl")
                .requireSuccess()
                .jsonLines()
                .stream()
                .collect(Collectors.groupingBy(row -> List.of(
                        row.required("router").asText(),
                        row.required("destination").asText())));

        assertThat(rows.keySet())
                .contains(List.of("A", "0.0.0.0/0"))
                .containsExactlyInAnyOrderElementsOf(routes.stream()
                        .map(route -> List.of(route.router(), route.prefix()))
                        .toList());
        for (FrrLab.PrefixRoute route : routes) {
            assertThat(rows.get(List.of(route.router(), route.prefix())))
                    .as("%s", route)
                    .allMatch(row -> row.required("metric").asLong() == route.metric())
                    .extracting(row -> row.required("nextHop").asText())
                    .containsExactlyInAnyOrderElementsOf(route.primaries());
        }
        assertThat(routes.stream().filter(route -> route.prefix().endsWith(".0/24")))
                .as("X and Y, to each of the two")
                .hasSize(4)
                .allSatisfy(route -> assertThat(route.backups())
                        .containsExactly(rows.get(List.of(route.router(), route.prefix()))
                                .get(0)
                                .requiredAt("/repair/nextHop")
                                .asText()));
    }
}
