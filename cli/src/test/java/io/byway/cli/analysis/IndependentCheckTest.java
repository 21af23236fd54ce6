package io.byway.cli.analysis;

import static io.byway.cli.Run.byway;
import static org.assertj.core.api.Assertions.assertThat;

import io.byway.cli.Run;
import io.byway.engine.Analysis;
import io.byway.engine.Plan;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Router;
import io.byway.testkit.Needs;
import io.byway.testkit.TestNetworks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The command line's tables, judged by a checker that shares nothing with Byway. */
class IndependentCheckTest {
    @TempDir
    Path folder;

    /** All six take several minutes; -Dbyway.rocketfuel=1221,1239,1755,3257,3967,6461 runs them. */
    static Stream<String> rocketfuel() {
        return Arrays.stream(System.getProperty("byway.rocketfuel", "3967").split(","));
    }

    @ParameterizedTest
    @MethodSource("rocketfuel")
    void passesOnRocketfuel(String as) throws Exception {
        check(NetworkFiles.read(Needs.shared("data/rocketfuel/" + as + "/weights.intra"))
                .network());
    }

    /** Many awkward networks side by side in one, since starting the checker takes longer than checking. */
    @Test
    void passesOnAwkwardNetworksWithTraffic() throws Exception {
        List<Router> routers = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int seed = 0; seed < 16; seed++) {
            String prefix = seed + ".";
            Network part = TestNetworks.awkward(seed);
            part.routers()
                    .forEach(router -> routers.add(
                            Router.of(prefix + router.id()).withUp(router.up()).withOverload(router.overload())));
            part.links()
                    .forEach(link -> links.add(Link.of(
                                    prefix + link.id(),
                                    prefix + link.a(),
                                    prefix + link.b(),
                                    link.metric(),
                                    link.reverseMetric())
                            .withUp(link.up())));
        }
        check(TestNetworks.withTraffic(Network.of(routers, links), 1));
    }

    private void check(Network network) throws Exception {
        String checker = Needs.shared("tools/check-repairs").toString();
        String python = Needs.program("python3").toString();
        Path file = Files.write(folder.resolve("network.json"), NetworkJson.bytes(network));
        for (Table table : Plan.of(network, List.of(), List.of()).tables()) {
            Run run = byway(
                    "repairs", file, "--scheme", table.scheme(), "--protect", table.protect(), "--output", "jsonl");
            Path rows = Files.writeString(folder.resolve("rows.jsonl"), run.out());
            Process process = new ProcessBuilder(
                            python,
                            checker,
                            file.toString(),
                            rows.toString(),
                            "--scheme",
                            table.scheme().id(),
                            "--protect",
                            table.protect().id())
                    .redirectErrorStream(true)
                    .start();
            String verdict = process.inputReader().lines().collect(Collectors.joining("\n"));
            long protectedPairs = new Analysis(network, Plan.of(network, table), 1)
                    .results()
                    .figures(table)
                    .protectedPairs();
            long excused = verdict.lines()
                    .filter(line -> isTunnelToOverloadedNeighbour(network, table, line))
                    .count();
            assertThat(verdict)
                    .as("%s", table)
                    .endsWith("\"protectedPairs\": " + protectedPairs + ", \"faults\": " + excused + "}");
            assertThat(process.waitFor()).isEqualTo(excused == 0 ? 0 : 1);
        }
    }

    /**
     * The checker wants a remote LFA "tunnel" over the one link to an overloaded destination. That is the alternate which
     * RFC 5286 §3.5 forbids, under another name, and RFC 7490 §5.4 forbids it too.
     */
    private static boolean isTunnelToOverloadedNeighbour(Network network, Table table, String fault) {
        Matcher missed = Pattern.compile("\\('(.+)', '(.+)', '.+'\\): a \\w+-protecting repair exists")
                .matcher(fault);
        return table.scheme() == Scheme.RLFA
                && missed.matches()
                && network.routers().stream()
                        .anyMatch(router -> router.id().equals(missed.group(2)) && router.overload())
                && network.links().stream()
                        .anyMatch(link -> link.touches(missed.group(1)) && link.touches(missed.group(2)));
    }
}
