package io.byway.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Audit;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.formats.ReadOptions;
import io.byway.formats.RouteFiles;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.harness.FrrLab;
import io.byway.harness.Wait;
import io.byway.model.Advertisement;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.Port;
import io.byway.model.Prefix;
import io.byway.model.RouteTable;
import io.byway.model.Router;
import io.byway.testkit.Needs;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code byway watch}, as a process. */
class WatchIT {
    private final Api api = SharedByway.api();

    @TempDir
    Path folder;

    private Child watch(String network, List<String> command, String... options) {
        List<String> line = new ArrayList<>(List.of(
                Checkout.java(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Checkout.cli().toString()));
        line.addAll(List.of("watch", "--network", network, "--url", api.url()));
        line.addAll(List.of(options));
        line.add("--");
        line.addAll(command);
        return new Child(line, Map.of(), folder.resolve(network + ".log"), 0).start();
    }

    private JsonNode status(String network) {
        return api.get("reports/" + network + "/status").json();
    }

    private JsonNode link(String network, String id) {
        return api.get("networks/" + network)
                .json()
                .path("links")
                .valueStream()
                .filter(link -> link.path("id").asText().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private void awaitNextHeartbeat(String network) {
        JsonNode last = status(network).at("/telemetry/confirmedAt");
        Wait.until(
                "a heartbeat",
                () -> !status(network).at("/telemetry/confirmedAt").equals(last));
    }

    private Path show(String output) throws IOException {
        return Files.move(
                Files.writeString(folder.resolve("next"), output),
                folder.resolve("output"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    @Test
    void realRoutersAreFollowedThroughALinkFailureAMovedPrefixAndADeath() throws IOException {
        Needs.frrLab();
        Link chord = Link.of("B-E", "B", "E", 4, 6).withCapacity(1e10).withSrlgs(List.of("duct"));
        Network network = Network.of(
                Stream.of("A", "B", "C", "D", "E", "F").map(Router::of).toList(),
                List.of(
                        Link.of("A-B", "A", "B", 10, 12),
                        Link.of("B-C", "B", "C", 7, 9),
                        Link.of("C-D", "C", "D", 11, 5),
                        Link.of("D-E", "D", "E", 8, 14),
                        Link.of("E-F", "E", "F", 13, 6),
                        Link.of("F-A", "F", "A", 9, 21),
                        Link.of("A-C", "A", "C", 25, 17),
                        chord));
        api.put("networks/frr", NetworkJson.write(network)).accepted();

        try (FrrLab lab = FrrLab.up(network, "lfa");
                Child watch = watch("frr", lab.vtyshCommand("A", "show isis database detail"), "--every", "1s")) {
            awaitNextHeartbeat("frr");
            // The routers agree with the stored graph, and add their prefixes to it.
            api.report("frr", 2);
            assertThat(graph(stored("frr"))).as(watch.log()).isEqualTo(graph(network));
            assertThat(advertisers("frr", "10.255.0.1/32")).containsExactly("A");
            List<JsonNode> before = api.rows("frr", "scheme=lfa&protect=link");

            List<RouteTable> earlier = routeTables(lab, network);
            lab.fail(chord);
            List<FrrLab.Route> routes = lab.routes();
            theirBackupsPassTheAudit(lab, network, earlier);
            Wait.until(
                    "Byway has the failure",
                    () -> !link("frr", chord.id()).path("up").asBoolean(true));
            api.report(
                    "frr",
                    api.get("networks/frr/changes").json().at("/0/revision").asLong());

            assertThat(disagreements(api.rows("frr", "scheme=lfa&protect=link"), routes))
                    .isEmpty();
            assertThat(disagreements(before, routes))
                    .as("the tables from before the failure")
                    .isNotEmpty();
            assertThat(routes)
                    .hasSize(30)
                    .anyMatch(route -> route.backups().isEmpty())
                    .anyMatch(route -> !route.backups().isEmpty());
            assertThat(graph(stored("frr")))
                    .isEqualTo(graph(network.withLinks(network.links().stream()
                            .map(link -> link.withUp(!link.equals(chord)))
                            .toList())));

            aPrefixMoves(lab);
            aRouterDies(lab, watch);
        }
    }

    private static List<RouteTable> routeTables(FrrLab lab, Network network) {
        return network.routers().stream()
                .flatMap(router ->
                        RouteFiles.read(
                                router.id() + ".txt",
                                lab.vtysh(router.id(), "show ip route").getBytes(UTF_8))
                                .stream())
                .toList();
    }

    /** FRR's LFAs are sound toward a prefix of one router; toward a link's subnet with unequal metrics they need not be. */
    private static void theirBackupsPassTheAudit(FrrLab lab, Network network, List<RouteTable> earlier) {
        Network dumped = NetworkFiles.read(
                        "A.txt",
                        lab.vtysh("A", "show isis hostname", "show isis database detail")
                                .getBytes(UTF_8),
                        new ReadOptions(null, null))
                .network();

        Audit audit = Audit.of(dumped, routeTables(lab, network));

        assertThat(audit.counts().routers()).as("%s", audit).isEqualTo(6);
        assertThat(audit.counts().backups()).isGreaterThan(10);
        assertThat(audit.counts().skippedRoutes()).isZero();
        assertThat(audit.findings().stream().flatMap(finding -> finding.prefixes().stream()))
                .noneMatch(prefix -> prefix.endsWith("/32"));
        assertThat(Audit.of(dumped, earlier).counts().routers())
                .as("tables from before the failure")
                .isZero();
    }

    private void aPrefixMoves(FrrLab lab) {
        String prefix = "203.0.113.1/32";
        lab.vtysh("B", "configure terminal", "interface lo", "ip address " + prefix);
        Wait.until("B has the prefix", () -> advertisers("frr", prefix).equals(List.of("B")));
        lab.vtysh("B", "configure terminal", "interface lo", "no ip address " + prefix);
        lab.vtysh("D", "configure terminal", "interface lo", "ip address " + prefix);
        Wait.until("D has it instead", () -> advertisers("frr", prefix).equals(List.of("D")));
    }

    private void aRouterDies(FrrLab lab, Child watch) {
        lab.kill("E");

        Wait.until(
                "its links are down",
                () -> stored("frr").links().stream().allMatch(link -> link.up() != link.touches("E")));
        assertThat(lab.vtysh("A", "show isis database")).as("its LSP lingers").contains("E.00-00");
        assertThat(watch.log()).doesNotContain("is incomplete");
    }

    private Network stored(String network) {
        return NetworkJson.read(network, api.get("networks/" + network).body().getBytes(UTF_8));
    }

    private List<String> advertisers(String network, String prefix) {
        return stored(network).igp().advertisements().stream()
                .filter(each -> each.prefix().equals(Prefix.parse(prefix)))
                .map(Advertisement::router)
                .toList();
    }

    /** Its links, without what only routers know of them. */
    private static List<Link> graph(Network network) {
        return network.links().stream()
                .map(link -> link.withSubnets(List.of()).withPorts(Port.UNKNOWN, Port.UNKNOWN))
                .toList();
    }

    /** FRR keeps every alternate where Byway takes the best, and lists none for a route with several primaries. */
    private static List<FrrLab.Route> disagreements(List<JsonNode> rows, List<FrrLab.Route> routes) {
        Map<List<String>, List<JsonNode>> cases = rows.stream()
                .collect(Collectors.groupingBy(row -> List.of(
                        row.path("router").asText(), row.path("destination").asText())));
        return routes.stream()
                .filter(route -> !agrees(cases.get(List.of(route.router(), route.destination())), route))
                .toList();
    }

    private static boolean agrees(List<JsonNode> cases, FrrLab.Route route) {
        List<String> primaries =
                cases.stream().map(row -> row.path("nextHop").asText()).sorted().toList();
        List<String> alternates = primaries.size() > 1 ? primaries : route.backups();
        return primaries.equals(route.primaries())
                && cases.stream()
                        .allMatch(row -> row.has("repair")
                                ? primaries.size() > 1
                                        || alternates.contains(
                                                row.at("/repair/nextHop").asText())
                                : alternates.isEmpty());
    }

    @Test
    void aBadReadChangesNothingButAgesTheTelemetryAndAQuietFeedStaysFresh() throws IOException {
        String dump = Files.readString(TestData.path("frr/ring/show-isis-database-detail.txt"));
        Path output = show(dump);

        try (Child watch =
                watch("watched", List.of("cat", output.toString()), "--every", "100ms", "--stale-after", "2s")) {
            Wait.until("the network is older than its telemetry may be, and fresh", () -> {
                JsonNode report = api.get("reports/watched").json();
                return report.path("ageSeconds").asDouble() > 2.5
                        && report.has("telemetry")
                        && !report.required("stale").asBoolean();
            });
            assertThat(status("watched").at("/telemetry/source").asText()).isEqualTo("watch");

            show(dump.substring(0, dump.length() * 2 / 3));
            Wait.until("watch notices the cut", () -> watch.log().contains("is incomplete"));
            Files.delete(output);
            Wait.until("watch notices the failure", () -> watch.log().contains("cat ended with status 1"));
            Wait.until(
                    "the report is stale",
                    () -> status("watched").path("staleReason").asText().startsWith("no telemetry from watch"));
            assertThat(status("watched").path("stale").asBoolean()).isTrue();
            assertThat(api.metric("byway_telemetry_age_seconds\\{network=\"watched\",?}"))
                    .isGreaterThan(2);
            assertThat(status("watched").path("latestRevision").asLong()).isEqualTo(1);

            String id = api.get("networks/watched").json().at("/links/0/id").asText();
            api.post("networks/watched/changes", "{\"type\": \"link-down\", \"link\": \"" + id + "\"}")
                    .accepted();
            show(dump);
            Wait.until(
                    "the routers' word has won",
                    () -> link("watched", id).path("up").asBoolean(true));
            Wait.until(
                    "the report is fresh",
                    () -> !status("watched").required("stale").asBoolean());
            assertThat(watch.log()).containsOnlyOnce("cat ended with status 1").doesNotContain("\tat ");
        }
        Wait.until(
                "the source is forgotten",
                () -> api.delete("networks/watched/heartbeat").ok()
                        && !status("watched").has("telemetry"));
    }

    @Test
    void aWholeReadTakesAwayTheMarkOfATruncatedUploadAndKeepsWhatWasAdded() {
        String triangle = "a,b,metric\nA,B,1\nB,C,1\nC,A,1\n";
        api.put("networks/mended", """
                {"incomplete": ["cut short"], "links": [{"id": "mine", "a": "A", "b": "B", "metric": 1, "capacity": 1e9}],
                 "demands": [{"from": "A", "to": "B", "rate": 5}]}""").accepted();

        CommandLine watch =
                CommandLine.byway("watch", "--network", "mended", "--url", api.url(), "--once", "--", "echo", triangle);

        assertThat(watch.out()).as(watch.err()).contains("revision 2 (no longer incomplete)");
        JsonNode stored = api.get("networks/mended").accepted();
        assertThat(stored.has("incomplete")).isFalse();
        assertThat(stored.path("links")).hasSize(3);
        assertThat(stored.path("demands")).hasSize(1);
        assertThat(link("mended", "mine").path("capacity").asDouble()).isEqualTo(1e9);
    }

    @Test
    void takingAwayTheMarkKeepsAnEditMadeDuringTheSecondRead() throws IOException {
        String stored = """
                {"incomplete": ["cut short"], "links": [{"id": "mine", "a": "A", "b": "B", "metric": 1, "capacity": 1e9},
                 {"a": "B", "b": "gone", "metric": 1}]}""";
        api.put("networks/edited", stored).accepted();
        show("a,b,metric\nA,B,1\n");
        String probe = """
                cd "$0"
                if [ -e first ]; then touch second; until [ -e edited ]; do sleep 0.05; done; fi
                touch first; cat output""";

        CompletableFuture<CommandLine> watch = CompletableFuture.supplyAsync(() -> CommandLine.byway(
                "watch", "--network", "edited", "--url", api.url(), "--once", "--", "sh", "-c", probe, folder));
        Wait.until("the second read has begun", () -> Files.exists(folder.resolve("second")));
        api.put("networks/edited", stored.replace("1e9", "4e9")).accepted();
        Files.createFile(folder.resolve("edited"));

        assertThat(watch.join().requireSuccess().out()).contains("revision 3 (no longer incomplete)");
        assertThat(link("edited", "mine").path("capacity").asDouble()).isEqualTo(4e9);
    }

    @Test
    void aFirstReadThatFailsEndsTheWatchWithItsCause() {
        CommandLine slow = CommandLine.byway(
                "watch", "--network", "never", "--url", api.url(), "--timeout", "200ms", "--", "sleep", "60");
        CommandLine absent =
                CommandLine.byway("watch", "--network", "never", "--url", api.url(), "--", "no such program");

        assertThat(slow.exitCode()).isEqualTo(3);
        assertThat(slow.err()).contains("sleep took over 0.2 s");
        assertThat(absent.exitCode()).isEqualTo(2);
        assertThat(absent.err()).contains("no such program", "separate words");
        assertThat(api.get("networks/never").status()).isEqualTo(404);
    }
}
