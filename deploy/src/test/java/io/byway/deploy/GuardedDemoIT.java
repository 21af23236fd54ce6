package io.byway.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.testkit.Needs;
import io.byway.testkit.OidcProvider;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code byway up --demo} with tokens and OIDC, on a machine that has a kubeconfig. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GuardedDemoIT {
    private static final String READ = "reader-3f9a1c7e5b2d";
    private static final String WRITE = "writer-8d4e${x}$$6a0c";
    private static final String WRONG = "mistyped-1b7f3e9d5a";
    private static final int LAST = Integer.MAX_VALUE;

    private Path folder;
    private OidcProvider sso;
    private ServerSocket cluster;
    private Child byway;
    private String oidcReader;
    private String oidcWriter;
    private String oidcExpired;

    @BeforeAll
    void start(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path temporary) throws Exception {
        folder = temporary;
        sso = new OidcProvider();
        oidcReader = sso.token("'groups': ['byway-read']");
        oidcWriter = sso.token("'groups': ['byway-write']");
        oidcExpired = sso.sign("{'iss': '" + sso.url() + "', 'aud': 'byway', 'exp': 1, 'groups': ['byway-write']}");
        cluster = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
        Path kubeconfig = Files.writeString(folder.resolve("kubeconfig"), """
                apiVersion: v1
                kind: Config
                current-context: c
                contexts: [{name: c, context: {cluster: c}}]
                clusters: [{name: c, cluster: {server: 'https://127.0.0.1:%d'}}]
                """.formatted(cluster.getLocalPort()));
        Map<String, String> environment = Map.of(
                "BYWAY_TOKEN",
                WRITE,
                "BYWAY_ACCESS_READ_TOKENS",
                READ,
                "BYWAY_ACCESS_OIDC_ISSUER",
                sso.url(),
                "KUBECONFIG",
                kubeconfig.toString(),
                "KUBERNETES_SERVICE_HOST",
                "127.0.0.1",
                "KUBERNETES_SERVICE_PORT",
                String.valueOf(cluster.getLocalPort()));
        List<String> options = List.of("-XX:TieredStopAtLevel=1", "-Dquarkus.log.level=DEBUG");
        int port = Child.freePort();
        List<String> command = AllInOne.command(options, "--demo", "--port", port, "--data", folder.resolve("data"));
        byway = new Child(command, environment, folder.resolve("up.log"), port)
                .start()
                .awaitReady();
        Wait.until("the demo has a report", () -> as(READ).get("reports/demo").ok());
    }

    @AfterAll
    void stop() throws IOException {
        byway.close();
        sso.close();
        cluster.close();
    }

    /** All that the OpenAPI document lists, so that a new route is tested without being named here. */
    Stream<Arguments> routes() {
        List<Arguments> routes = new ArrayList<>(List.of(Arguments.of("GET", "/q/metrics")));
        JsonNode paths = byway.api().get("/q/openapi?format=json").accepted().get("paths");
        paths.properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> routes.add(Arguments.of(method.toUpperCase(Locale.ROOT), path.getKey()))));
        assertThat(routes).hasSizeGreaterThan(25);
        return routes.stream();
    }

    @ParameterizedTest
    @MethodSource("routes")
    void everyRouteNeedsItsRole(String method, String route) {
        boolean reads = method.equals("GET");
        // Writes go to a name that is not there, so that those that are let through change nothing.
        String path = route.replace("{name}", reads ? "demo" : "absent").replaceAll("\\{\\w+}", "1");
        List<Integer> served = List.of(200, 204, 400, 404);
        ToIntFunction<Api> status =
                api -> Patient.send(() -> api.send(method, path, "")).status();

        assertThat(status.applyAsInt(byway.api())).isEqualTo(401);
        assertThat(status.applyAsInt(as(WRONG))).isEqualTo(401);
        assertThat(status.applyAsInt(as(oidcExpired))).isEqualTo(401);
        for (String reader : List.of(READ, oidcReader)) {
            assertThat(status.applyAsInt(as(reader))).isIn(reads ? served : List.of(403));
        }
        for (String writer : List.of(WRITE, oidcWriter)) {
            assertThat(status.applyAsInt(as(writer))).isIn(served);
            assertThat(status.applyAsInt(as(writer).with("Origin", "http://other.example")))
                    .isIn(reads ? served : List.of(403));
        }
    }

    @Test
    void aLargeBodySurvivesTheWaitForOidcAndARefusedOneChangesNothing() {
        String file = "a,b,metric\nA,B,1\n" + "\n".repeat(2_000_000) + "B,C,1\n";

        assertThat(Patient.send(() -> as(oidcReader).put("networks/upload", file))
                        .status())
                .isEqualTo(403);
        assertThat(Patient.send(() -> as(oidcWriter).put("networks/upload", file))
                        .revision())
                .isEqualTo(1);
        assertThat(as(READ).get("networks/upload").accepted().get("links")).hasSize(2);
    }

    @Test
    void pushTakesItsTokenFromTheEnvironment() {
        assertThat(push(WRITE).exitCode()).isZero();
        assertThat(push(WRONG).err())
                .contains("refused access (401)", "BYWAY_TOKEN")
                .doesNotContain(WRONG);
    }

    @Test
    void everyPanelVariableAndAlertHasData() throws IOException {
        // The demo has no live source, and so no telemetry age of its own.
        assertThat(Patient.send(() -> as(WRITE).post("networks/demo/heartbeat", "{\"source\": \"test\"}"))
                        .ok())
                .isTrue();

        try (Prometheus prometheus = new Prometheus(folder, READ, Map.of("", List.of(byway)))) {
            for (String protect : List.of("link", "node")) {
                Dashboards dashboards = new Dashboards(".*", "demo", protect);
                assertThat(dashboards.panelQueries()).hasSizeGreaterThan(25);
                Stream.concat(dashboards.variableQueries().stream(), dashboards.panelQueries().stream())
                        .forEach(prometheus::await);
            }
            String alerts = Files.readString(Release.CHART.resolve("rules/alerts.yaml"));
            assertThat(Pattern.compile("byway_\\w+(\\{.*?})?")
                            .matcher(alerts)
                            .results()
                            .map(MatchResult::group)
                            // The demo has no problem and no live counters; TopicsTest and OperatorDataIT see these.
                            .filter(series -> !series.matches("byway_(topic_problem|traffic_estimate_age_seconds).*")))
                    .isNotEmpty()
                    .allSatisfy(prometheus::await);
            assertThat(prometheus.query("byway_topic_problem"))
                    .as("it has a series only while something is wrong")
                    .isEmpty();
            assertThat(prometheus
                            .await("count by (__name__, scheme, protect) ({network='demo', scheme!=''})")
                            .values())
                    .as("the series of one name and table")
                    .allMatch(count -> count <= 5);
        }
    }

    @Test
    void everySocketThatItListensOnIsOnLoopback() {
        String sockets = CommandLine.run(List.of(Needs.program("ss").toString(), "-Hltnp"))
                .requireSuccess()
                .out();

        assertThat(sockets.lines().filter(line -> line.contains("pid=" + byway.pid() + ",")))
                .as("HTTP, the broker and its controller")
                .hasSize(3)
                .allMatch(line -> line.contains("127.0.0.1"));
    }

    @Test
    @Order(LAST)
    void outsideAClusterNothingConnectsToKubernetes() throws IOException {
        cluster.setSoTimeout(1);

        assertThatThrownBy(cluster::accept).isInstanceOf(SocketTimeoutException.class);
    }

    @Test
    @Order(LAST)
    void noTokenReachesEvenADebugLog() {
        String log = byway.log();

        assertThat(log.contains(" DEBUG ")).isTrue();
        assertThat(Stream.of(READ, "writer-8d4e", WRONG, oidcReader, oidcWriter, oidcExpired))
                .noneMatch(token -> log.contains(token.substring(token.lastIndexOf('.') + 1)));
    }

    private CommandLine push(String token) {
        String file = Checkout.root().resolve("examples/backbone.json").toString();
        return CommandLine.run(List.of(
                "env",
                "BYWAY_TOKEN=" + token,
                Checkout.java(),
                "-jar",
                Checkout.cli().toString(),
                "push",
                file,
                "--network",
                "pushed",
                "--url",
                byway.api().url()));
    }

    private Api as(String token) {
        return byway.api().with("Authorization", "Bearer " + token);
    }
}
