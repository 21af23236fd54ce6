package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.NetworkFiles;
import io.byway.harness.CommandLine;
import io.byway.harness.FrrLab;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.testkit.Needs;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code byway optimize --config} on real routers: dump, optimise, apply, dump again, and roll back. */
class ConfigIT {
    private static final Network NETWORK =
            TestNetworks.parse("A-B 10, B-C 13/17, A-C 41, C-D 7, D-E 19, C-E 53/47, B-D 61");

    private static final Pattern STEP = Pattern.compile("(?m)^\\d+\\. (\\w+) \\(\\1\\.conf\\)");

    @TempDir
    Path folder;

    @Test
    void theRoutersEndWithThePromisedMetricsAndCoverageAndThenWithTheOldOnes() throws IOException {
        Needs.frrLab();
        try (FrrLab lab = FrrLab.up(NETWORK, "lfa")) {
            List<FrrLab.Route> routesBefore = lab.routes();
            Path dump = dump(lab);
            Path config = folder.resolve("config");
            Path promised = folder.resolve("promised.json");
            JsonNode result = CommandLine.byway(
                            "optimize",
                            dump,
                            "--inventory",
                            inventory(),
                            "--capacity",
                            "10G",
                            "--gravity",
                            "--max-changes",
                            2,
                            "--iterations",
                            2000,
                            "--config",
                            config,
                            "--write",
                            promised,
                            "--output",
                            "json")
                    .requireSuccess()
                    .json();
            assertThat(result.requiredAt("/after/protectedPairs").asLong()).isGreaterThan(protectedPairs(routesBefore));
            assertThat(result.requiredAt("/before/protectedPairs").asLong()).isEqualTo(protectedPairs(routesBefore));
            List<String> order = new ArrayList<>(STEP.matcher(Files.readString(config.resolve("steps.txt")))
                    .results()
                    .map(step -> step.group(1))
                    .toList());

            for (String router : order) {
                apply(lab, router, config.resolve(router + ".conf"));
            }
            assertThat(protectedPairs(lab.routes()))
                    .isEqualTo(result.requiredAt("/after/protectedPairs").asLong());
            assertThat(metrics(read(dump(lab))))
                    .isEqualTo(metrics(read(promised)))
                    .isNotEqualTo(metrics(NETWORK));

            Collections.reverse(order);
            for (String router : order) {
                apply(lab, router, config.resolve(router + ".rollback.conf"));
            }
            assertThat(lab.routes()).isEqualTo(routesBefore);
            assertThat(metrics(read(dump(lab)))).isEqualTo(metrics(NETWORK));
        }
    }

    /** The lab names an interface after its link's row. */
    private Path inventory() throws IOException {
        List<String> rows = new ArrayList<>(List.of("router,neighbour,interface,platform", "*,,,frr"));
        for (int i = 0; i < NETWORK.links().size(); i++) {
            Link link = NETWORK.links().get(i);
            rows.add(link.a() + "," + link.b() + ",e" + (i + 1) + ",");
            rows.add(link.b() + "," + link.a() + ",e" + (i + 1) + ",");
        }
        return Files.write(folder.resolve("inventory.csv"), rows);
    }

    private Path dump(FrrLab lab) throws IOException {
        return Files.writeString(
                folder.resolve("dump.txt"), lab.vtysh("A", "show isis hostname", "show isis database detail"));
    }

    private static void apply(FrrLab lab, String router, Path file) throws IOException {
        lab.vtysh(
                router,
                Stream.concat(Stream.of("configure terminal"), Files.readAllLines(file).stream())
                        .toArray(String[]::new));
    }

    /** By the routers' own tables, which list no backup for a route with several next hops. */
    private static long protectedPairs(List<FrrLab.Route> routes) {
        return routes.stream()
                .filter(route ->
                        route.primaries().size() > 1 || !route.backups().isEmpty())
                .count();
    }

    private static Network read(Path file) {
        return NetworkFiles.read(file).network();
    }

    private static Map<String, Integer> metrics(Network network) {
        Map<String, Integer> metrics = new TreeMap<>();
        for (Link link : network.links()) {
            metrics.put(link.a() + ">" + link.b(), link.metric());
            metrics.put(link.b() + ">" + link.a(), link.reverseMetric());
        }
        return metrics;
    }
}
