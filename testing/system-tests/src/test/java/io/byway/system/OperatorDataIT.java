package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import io.byway.engine.Audit;
import io.byway.formats.NetworkFiles;
import io.byway.formats.RouteFiles;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.model.Change;
import io.byway.model.Link;
import io.byway.model.LinkRef;
import io.byway.testkit.Needs;
import io.byway.testkit.TestData;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The inventory, counters and routes in a running Byway, and rates from a real Prometheus. */
class OperatorDataIT {
    private static final String TRIANGLE = "a,b,metric\nA,B,1\nB,C,1\nA,C,1\n";
    private static final String INVENTORY = """
            router,neighbour,interface,capacity,site
            *,,,10G,
            A,B,to-b,,Aachen
            A,C,to-c,,
            B,A,to-a,,
            B,C,to-c,,
            C,A,to-a,,
            C,B,to-b,,
            A,D,to-d,40G,
            """;

    private final Api api = SharedByway.api();

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private JsonNode network(String name) {
        return api.get("networks/" + name).accepted();
    }

    private double rate(String network, String from, String to) {
        return network(network)
                .required("demands")
                .valueStream()
                .filter(demand -> demand.path("from").asText().equals(from)
                        && demand.path("to").asText().equals(to))
                .mapToDouble(demand -> demand.required("rate").asDouble())
                .sum();
    }

    @Test
    void theInventoryIsKeptBesideTheNetwork() throws IOException {
        Path links = file("links.csv", TRIANGLE);
        CommandLine.byway(
                        "push",
                        links,
                        "--inventory",
                        file("sheet.csv", INVENTORY),
                        "--network",
                        "kept",
                        "--url",
                        api.url())
                .requireSuccess();

        assertThat(api.get("networks/kept/inventory")
                        .accepted()
                        .requiredAt("/unmatched/0")
                        .asText())
                .contains("sheet.csv:9: unknown neighbour 'D'");

        api.put("networks/kept", TRIANGLE + "C,D,1\n").accepted();
        long revision = api.change("kept", new Change.LinkAdd(Link.of("late", "A", "D", 1, 1), true))
                .revision();

        JsonNode late = network("kept").requiredAt("/links/4");
        assertThat(late.requiredAt("/portA/name").asText()).isEqualTo("to-d");
        assertThat(late.required("capacity").asDouble()).isEqualTo(4e10);
        assertThat(network("kept").requiredAt("/routers/0/site").asText()).isEqualTo("Aachen");
        assertThat(api.get("networks/kept/inventory/sheet").body()).contains("A,D,,late,to-d,40G");

        api.report("kept", revision);
        assertThat(api.rows("kept", "scheme=lfa&protect=link&router=A&destination=D"))
                .extracting(row -> row.path("interface").asText() + " "
                        + row.path("repairInterface").asText())
                .containsExactly("to-d to-c");

        JsonNode stored = api.get("networks/kept/inventory").accepted();
        assertThat(stored.required("unmatched")).isEmpty();
        assertThat(api.put("networks/kept/inventory", stored.toString()).revision())
                .isEqualTo(revision);
        assertThat(api.put("networks/kept/inventory", "router,frr\nA,fast").status())
                .isEqualTo(400);

        api.delete("networks/kept/inventory").accepted();

        assertThat(network("kept").toString()).doesNotContain("capacity", "to-d", "Aachen");
        assertThat(api.get("networks/kept/inventory").status()).isEqualTo(404);
    }

    @Test
    void countersAreFittedToTheTopologyOfTheirMoment() {
        api.put("networks/moment", TRIANGLE).accepted();
        api.put("networks/moment/inventory", INVENTORY).accepted();
        api.change("moment", new Change.LinkDown(new LinkRef.ById("A-B"))).accepted();
        Instant during = Instant.now();
        String counters = "router,interface,rate\nA,to-c,4G\nC,to-b,4G\nB,to-c,0\nC,to-a,0\n";
        api.report("moment", api.put("networks/moment/counters", counters).revision());
        double detoured = rate("moment", "A", "B");
        api.change("moment", new Change.LinkUp(new LinkRef.ById("A-B"))).accepted();

        assertThat(detoured).isGreaterThan(1e9);
        assertThat(rate("moment", "A", "B"))
                .as("the estimate outlives the outage")
                .isEqualTo(detoured);

        api.delete("networks/moment/demands").accepted();
        assertThat(network("moment").has("estimate")).isFalse();
        long revision =
                api.put("networks/moment/counters?at=" + during, counters).revision();

        assertThat(rate("moment", "A", "B")).isEqualTo(detoured);
        JsonNode report = api.report("moment", revision);
        assertThat(report.requiredAt("/estimate/counted").asInt()).isEqualTo(4);
        assertThat(report.required("notes").toString()).contains("traffic is estimated");
        assertThat(api.get("reports/moment/findings").body()).contains("Traffic is estimated");
    }

    @Test
    void routesAreAuditedUntilTheTopologyChanges() throws IOException {
        Path lab = TestData.path("routers/labels");
        Path dump = lab.resolve("lsdb/r1.txt");
        List<Path> ribs = filesIn(lab.resolve("rib")).stream()
                .filter(file -> file.toString().endsWith(".txt"))
                .toList();
        StringBuilder routes = new StringBuilder();
        for (Path rib : ribs) {
            routes.append(Files.readString(rib));
        }
        api.put("networks/audited", Files.readString(dump)).accepted();
        api.put("networks/audited/settings", "{\"schemes\": [\"lfa\"], \"protect\": [\"link\"]}")
                .accepted();
        long audited = api.put("networks/audited/routes", routes.toString()).revision();
        api.report("audited", audited);

        Audit offline = Audit.of(NetworkFiles.read(dump).network(), RouteFiles.read(ribs));
        List<String> unsafe = unsafe(api.get("reports/audited/findings").accepted());
        assertThat(unsafe).isNotEmpty().containsExactlyInAnyOrderElementsOf(unsafe(Api.asJson(offline.verdict())));
        assertThat(unsafe(api.get("reports/audited/findings?scheme=rlfa").accepted()))
                .isEqualTo(unsafe);
        assertThat(api.put("networks/audited/routes", routes.toString()).revision())
                .isEqualTo(audited);
        assertThat(api.put("networks/audited/routes", "no routes").status()).isEqualTo(400);

        String bare = Files.readString(lab.resolve("rib/r1-ip.json"));
        assertThat(api.put("networks/audited/routes", bare).body()).contains("no prompt");
        api.put("networks/audited/routes/r1", bare).accepted();

        String link = network("audited").requiredAt("/links/0/id").asText();
        api.report(
                "audited",
                api.change("audited", new Change.LinkMetric(new LinkRef.ById(link), 77, null, null))
                        .revision());

        JsonNode later = api.get("reports/audited/findings?baseline=" + audited).accepted();
        assertThat(unsafe(later)).as("neither judged nor called resolved").isEmpty();
        assertThat(later.toString()).contains("no longer audited");
        assertThat(unsafe(
                        api.get("reports/audited/findings?revision=" + audited).accepted()))
                .isEqualTo(unsafe);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<String> unsafe(JsonNode findings) {
        return findings.required("findings")
                .valueStream()
                .filter(finding -> finding.path("kind").asText().equals("unsafe-backup"))
                .map(finding -> finding.required("router").asText() + " " + finding.required("prefixes"))
                .toList();
    }

    @Test
    void watchFollowsPrometheusAndItsLastEstimateAgesWhenItGoes() throws IOException {
        Path links = file("links.csv", TRIANGLE);
        Path inventory = file("sheet.csv", INVENTORY);
        try (Child prometheus = prometheus()) {
            String url = "http://127.0.0.1:" + prometheus.port();
            try (Child watch = new Child(
                            watch(
                                    "--prometheus",
                                    url,
                                    "--prometheus-every",
                                    "1s",
                                    "--inventory",
                                    inventory,
                                    "--",
                                    "cat",
                                    links),
                            Map.of(),
                            folder.resolve("watch.log"),
                            0)
                    .start()) {
                Wait.until("an estimate", () -> watch.log().contains("traffic is estimated"));
                assertThat(rate("rates", "A", "B")).isCloseTo(2e9, withinPercentage(1));
                watch.stop();
            }

            peakBehindAToken(url);
            assertThat(rate("rates", "A", "B")).isCloseTo(8e9, withinPercentage(1));

            CommandLine empty =
                    CommandLine.run(watch("--once", "--prometheus", url, "--prometheus-query", "absent_series"));
            assertThat(empty.err()).contains("has no rates for absent_series");
            assertThat(empty.exitCode()).isNotZero();

            prometheus.kill();
            try (Child watch = new Child(watch("--prometheus", url), Map.of(), folder.resolve("away.log"), 0).start()) {
                Wait.until("a complaint", () -> watch.log().contains("the traffic stays as it was"));
                assertThat(watch.alive()).isTrue();
            }
        }
        assertThat(rate("rates", "A", "B")).isCloseTo(8e9, withinPercentage(1));
        api.report("rates", api.get("networks/rates/inventory").revision());
        String age = "byway_traffic_estimate_age_seconds\\{network=\"rates\".*";
        double first = api.metric(age);
        Wait.until("the estimate ages", () -> api.metric(age) > first);
    }

    /** Prometheus itself checks no bearer tokens; as in production, a proxy does. */
    private void peakBehindAToken(String url) throws IOException {
        HttpServer proxy = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        proxy.createContext("/", exchange -> {
            try (exchange) {
                if (!"Bearer sesame".equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                    exchange.sendResponseHeaders(401, -1);
                    return;
                }
                try (InputStream reply =
                        URI.create(url + exchange.getRequestURI()).toURL().openStream()) {
                    exchange.sendResponseHeaders(200, 0);
                    reply.transferTo(exchange.getResponseBody());
                }
            }
        });
        proxy.start();
        try {
            String guarded = "http://127.0.0.1:" + proxy.getAddress().getPort();
            CommandLine.run(watch(
                            "--once",
                            "--prometheus",
                            guarded,
                            "--peak",
                            "2h",
                            "--router-label",
                            "instance",
                            "--prometheus-token-file",
                            file("token", "sesame\n")))
                    .requireSuccess();
        } finally {
            proxy.stop(0);
        }
    }

    private List<String> watch(Object... options) {
        List<String> line = new ArrayList<>(List.of(
                Checkout.java(),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                Checkout.cli().toString()));
        line.addAll(List.of("watch", "--network", "rates", "--url", api.url()));
        List.of(options).forEach(option -> line.add(option.toString()));
        return line;
    }

    /** With snmp_exporter's series for an hour either side of now: 2 Gb/s everywhere, but 8 from A to B for a while. */
    private Child prometheus() throws IOException {
        long now = Instant.now().getEpochSecond();
        StringBuilder series = new StringBuilder();
        for (String each : List.of("A to-b", "A to-c", "B to-a", "B to-c", "C to-a", "C to-b")) {
            long octets = 0;
            for (int minute = -60; minute <= 60; minute++) {
                long gigabits = each.equals("A to-b") && minute > -40 && minute < -20 ? 8 : 2;
                octets += gigabits * 1_000_000_000 / 8 * 60;
                series.append("ifHCOutOctets{instance=\"%s.example.net\",ifName=\"%s\"} %d %d\n"
                        .formatted(each.substring(0, 1), each.substring(2), octets, now + 60L * minute));
            }
        }
        String data = folder.resolve("series").toString();
        CommandLine.run(List.of(
                        Needs.program("promtool").toString(),
                        "tsdb",
                        "create-blocks-from",
                        "openmetrics",
                        file("series.txt", series + "# EOF\n").toString(),
                        data))
                .requireSuccess();
        int port = Child.freePort();
        List<String> command = List.of(
                Needs.program("prometheus").toString(),
                "--config.file=" + file("prometheus.yaml", "scrape_configs: []\n"),
                "--storage.tsdb.path=" + data,
                "--web.listen-address=127.0.0.1:" + port);
        Child prometheus = new Child(command, Map.of(), folder.resolve("prometheus.log"), port).start();
        Wait.until("Prometheus is ready", () -> prometheus.api().get("/-/ready").ok());
        return prometheus;
    }
}
