package io.byway.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.testkit.Needs;
import io.byway.testkit.OidcProvider;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.Probe;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.coordination.v1.LeaseSpec;
import io.fabric8.kubernetes.api.model.rbac.Role;
import io.fabric8.kubernetes.client.dsl.NonDeletingOperation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.MemberDescription;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * The life of one release, in order. Each service runs twice: as the trial values render it, and as those for Strimzi or
 * an external Kafka do.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {
    private static final String[] SETTINGS = {"kafka.partitions=24", "topology.leaseSeconds=6"};
    private static final String TRIANGLE = "id,a,b,metric\nab,A,B,1\nbc,B,C,1\nca,C,A,1\n";

    private final Release trial = Release.of("trial", SETTINGS);
    private final Map<String, String> tokens = new HashMap<>();
    private final List<AutoCloseable> running = new ArrayList<>();
    private Path folder;
    private Broker broker;
    private ApiServer kubernetes;
    private OidcProvider sso;
    private Kubelet kubelet;
    private List<Child> topology;
    private List<Child> workers;
    private List<Child> metrics;

    @BeforeAll
    void install(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path temporary) throws Exception {
        folder = temporary;
        Release strimzi = Release.of("strimzi", SETTINGS);
        Release external = Release.of("external", SETTINGS);
        trial.get(Secret.class, "byway-tokens")
                .getData()
                .forEach((role, token) ->
                        tokens.put(role, new String(Base64.getDecoder().decode(token), UTF_8)));
        broker = keep(new Broker(trial, strimzi.all("KafkaUser").get(0), folder));
        kubernetes = keep(new ApiServer(trial.get(Role.class, "byway-topology"), folder));
        sso = keep(new OidcProvider());
        Map<String, Map<String, String>> secrets =
                new HashMap<>(Map.of("byway-tokens", tokens, "byway-access", tokens));
        Stream.of("byway-cluster-ca-cert", "byway-services", "kafka-ca", "kafka-client", "kafka-user")
                .forEach(name -> secrets.put(name, broker.credentials()));
        kubelet = keep(new Kubelet(folder, secrets));

        topology = List.of(start(trial, "topology", broker.trial), start(strimzi, "topology", broker.strimzi));
        workers = List.of(start(trial, "compute", broker.trial), start(external, "compute", broker.external));
        metrics = List.of(start(trial, "metrics", broker.trial), start(external, "metrics", broker.external));
        kubelet.pods().forEach(Child::awaitReady);
    }

    @AfterAll
    void uninstall() throws Exception {
        for (int last = running.size() - 1; last >= 0; last--) {
            running.get(last).close();
        }
    }

    @Test
    @Order(1)
    void probesNeedNoTokenButMetricsDo() {
        Map.of("topology", topology, "compute", workers, "metrics", metrics).forEach((component, pods) -> {
            Container container = trial.pod(component).getContainers().get(0);
            for (Probe probe :
                    List.of(container.getStartupProbe(), container.getReadinessProbe(), container.getLivenessProbe())) {
                assertThat(pods)
                        .allMatch(pod ->
                                pod.api().get(probe.getHttpGet().getPath()).ok());
            }
            assertThat(pods.get(0).api().get("/q/metrics").status()).isEqualTo(401);
            assertThat(pods).allMatch(pod -> reader(pod).get("/q/metrics").ok());
        });
    }

    @Test
    @Order(1)
    void composesHealthCheckTellsARunningServiceFromNone() throws IOException {
        Needs.program("bash");

        assertThat(composeCallsItHealthy(metrics.get(0).port())).isTrue();
        assertThat(composeCallsItHealthy(Child.freePort())).isFalse();
    }

    @Test
    @Order(2)
    void theHelmTestPassesThroughTheReplicaThatDoesNotLead() {
        Needs.program("curl");
        Container hook =
                trial.get(Pod.class, "byway-test").getSpec().getContainers().get(0);

        CommandLine run = kubelet.run(
                hook,
                Map.of(
                        "NETWORKS", other(leader()).api().url() + "/api/v1/networks",
                        "REPORTS", metrics.get(1).api().url() + "/api/v1/reports"));

        assertThat(run.requireSuccess().out()).contains("Byway works");
        assertThat(writer(leader()).get("networks/helm-test").status()).isEqualTo(404);
    }

    @Test
    @Order(3)
    void aFollowerPassesOnOnlyWhatTheCallerMayDo() throws Exception {
        Child follower = other(leader());

        assertThat(follower.api().put("networks/x", TRIANGLE).status()).isEqualTo(401);
        assertThat(reader(follower).put("networks/x", TRIANGLE).status()).isEqualTo(403);
        Api signedOn = as(sso.token("'realm_access': {'roles': ['byway-read']}"), metrics.get(1));
        assertThat(Patient.send(() -> signedOn.get("reports")).status()).isEqualTo(200);
    }

    @Test
    @Order(4)
    void aLabelledConfigMapBecomesANetworkAndABrokenOneADeadLetter() throws IOException {
        declare("core", Map.of("backbone.json", Files.readString(Checkout.root().resolve("examples/backbone.json"))));
        declare("lab", Map.of("links.csv", TRIANGLE, "demands.csv", "from,to,rate\nA,B,5\n"));
        declare("typo", Map.of("links.csv", "a,b,metric\nA,B,ten\n"));

        Wait.until(
                "the fault is shown",
                () -> reader(metrics.get(0)).get("dead-letters").body().contains("ConfigMap typo"));
        assertThat(reader(metrics.get(0)).get("dead-letters").body()).contains("links.csv", "ten");
        assertThat(reader(metrics.get(0)).report("lab", 1).path("links").asInt())
                .isEqualTo(3);
        assertThat(network("lab").path("demands")).hasSize(1);
        assertThat(reader(leader()).get("networks/typo").status()).isEqualTo(404);
        kubernetes.admin.configMaps().withName("typo").delete();
    }

    @Test
    @Order(5)
    void aSecondMetricsReplicaChangesNoPanel() throws IOException {
        metrics.forEach(pod -> reader(pod).report("core", 1));
        List<Child> withoutSecond = kubelet.pods().stream()
                .filter(pod -> !pod.equals(metrics.get(1)))
                .toList();
        List<String> one = new Dashboards("one", "core", "link").panelQueries();
        List<String> two = new Dashboards("two", "core", "link").panelQueries();

        try (Prometheus prometheus =
                new Prometheus(folder, tokens.get("read"), Map.of("one", withoutSecond, "two", kubelet.pods()))) {
            prometheus.await("sum(up) == 11");
            for (int panel = 0; panel < one.size(); panel++) {
                String alone = one.get(panel);
                String paired = two.get(panel);
                // Rates and ages depend on the moment of each scrape.
                if (!alone.matches(".*(rate\\(|_age_).*")) {
                    Wait.until("these agree: " + alone, () -> {
                        Map<String, Double> expected = prometheus.query(alone);
                        return !expected.isEmpty() && expected.equals(prometheus.query(paired));
                    });
                }
            }

            kubernetes.admin.configMaps().withName("core").delete();

            prometheus.await("count(byway_network_revision{network='lab'}) == 3 unless count({network='core'})");
        }
    }

    @Test
    @Order(6)
    void aFrozenLeaderIsReplacedAndCannotOverwriteItsSuccessor() throws IOException {
        kubernetes.issueToken("second");
        kubernetes.expireToken("first");
        Child deposed = leader();
        Child successor = other(deposed);
        Map<Long, String> acknowledged = new TreeMap<>();
        acknowledged.put(change(deposed, "down", "'type': 'link-down', 'link': 'ab'"), "down");

        deposed.signal("STOP");
        CompletableFuture<Long> late =
                CompletableFuture.supplyAsync(() -> change(deposed, "late", "'type': 'router-add', 'router': 'L'"));
        Wait.until("the other replica writes", () -> writes(successor));
        acknowledged.put(change(successor, "next", "'type': 'router-add', 'router': 'N'"), "next");
        deposed.signal("CONT");
        acknowledged.put(late.join(), "late");

        // Until it reads the Lease again, the deposed one may take the fence back for a moment.
        Wait.until("the successor alone writes", () -> writes(successor) && !writes(deposed));
        assertThat(acknowledged).containsExactly(Map.entry(2L, "down"), Map.entry(3L, "next"), Map.entry(4L, "late"));
        for (Child pod : topology) {
            Wait.until(
                    "it has read the last change",
                    () -> reader(pod).get("networks/lab").body().contains("\"L\""));
            assertThat(reader(pod).get("networks/lab").accepted().get("routers").findValuesAsText("id"))
                    .containsExactlyInAnyOrder("A", "B", "C", "L", "N");
        }
    }

    @Test
    @Order(7)
    void aNewLeaderAppliesEditsToConfigMapsButNothingTwice() {
        // ConfigMaps are taken in order of name, so lab has been looked at by the time that this one appears.
        declare("marker", Map.of("links.csv", TRIANGLE));
        Wait.until(
                "the new leader follows ConfigMaps",
                () -> reader(leader()).get("networks/marker").ok());
        assertThat(network("lab").at("/links/0/up").asBoolean(true))
                .as("the link that went down")
                .isFalse();

        declare("lab", Map.of("links.csv", TRIANGLE + "cd,C,D,1\n"));

        Wait.until("the edit is applied", () -> network("lab").path("links").size() == 4);
        assertThat(network("lab").path("demands")).isEmpty();
    }

    @Test
    @Order(8)
    void aLeaderThatIsStoppedGivesUpItsLease() {
        Child leaving = leader();
        Child staying = other(leaving);
        // Frozen, so that the Lease can be seen as it was left.
        staying.signal("STOP");
        leaving.stop();
        LeaseSpec left =
                kubernetes.admin.leases().withName("byway-topology").get().getSpec();
        staying.signal("CONT");

        assertThat(left.getLeaseDurationSeconds()).isEqualTo(1);
        assertThat(change(staying, "last", "'type': 'link-down', 'link': 'cd'")).isEqualTo(6);
    }

    @Test
    @Order(9)
    void aWorkerThatIsStoppedInMidJobLeavesItToTheOther() {
        String large = CommandLine.byway("generate", "glp", "--routers", 1200, "--seed", 1)
                .requireSuccess()
                .out();
        long revision = Patient.send(() -> writer(leader()).put("networks/large", large))
                .revision();
        Child leaving = workers.get(0);
        Wait.until("it is busy", () -> reader(leaving).metric("byway_worker_busy\\{lane=\"large\".*") == 1);

        assertThat(backlog()).isGreaterThanOrEqualTo(1);

        leaving.stop();

        Wait.until(
                "its report is current",
                () -> !reader(metrics.get(0))
                        .report("large", revision)
                        .path("stale")
                        .asBoolean(true));
        assertThat(reader(metrics.get(0)).get("dead-letters").accepted().toString())
                .doesNotContain("byway.jobs");
    }

    @Test
    @Order(10)
    void anIdleInstallationHasNoBacklogAndItsWorkerIsKnownByName() throws Exception {
        Wait.until("no job waits", () -> backlog() == 0);

        Wait.until("one worker is left, under the name that its starts bear", () -> {
            List<String> names = broker
                    .admin
                    .describeConsumerGroups(List.of("byway.workers.large"))
                    .all()
                    .toCompletionStage()
                    .toCompletableFuture()
                    .join()
                    .get("byway.workers.large")
                    .members()
                    .stream()
                    .map(MemberDescription::clientId)
                    .toList();
            return names.size() == 1 && names.get(0).matches("byway-worker-[-0-9a-f]{36}");
        });
    }

    @Test
    @Order(11)
    void theRoleGrantsAllThatWasNeededAndNothingElse() {
        List<String> granted = trial.get(Role.class, "byway-topology").getRules().stream()
                .flatMap(rule -> rule.getVerbs().stream()
                        .map(verb -> verb + " " + rule.getResources().get(0)))
                .toList();

        assertThat(kubernetes.denied).isEmpty();
        assertThat(kubernetes.allowed).containsExactlyInAnyOrderElementsOf(granted);
    }

    @Test
    @Order(12)
    void noSecretReachedALog() {
        assertThat(kubelet.pods())
                .allSatisfy(pod -> assertThat(pod.log())
                        .contains("started in")
                        .doesNotContain(
                                tokens.get("read"),
                                tokens.get("write"),
                                broker.credentials().get("password"),
                                "PRIVATE KEY"));
    }

    private <T extends AutoCloseable> T keep(T resource) {
        running.add(resource);
        return resource;
    }

    private Child start(Release release, String component, String kafka) throws IOException {
        Container container = release.pod(component).getContainers().get(0);
        Map<String, String> addresses = new HashMap<>(kubernetes.podEnvironment());
        addresses.put("KAFKA_BOOTSTRAP_SERVERS", kafka);
        if (container.getEnv().stream().anyMatch(variable -> variable.getName().endsWith("OIDC_ISSUER"))) {
            addresses.put("BYWAY_ACCESS_OIDC_ISSUER", sso.url());
        }
        return kubelet.start(component + "-" + kubelet.pods().size(), container, addresses);
    }

    private void declare(String name, Map<String, String> files) {
        kubernetes
                .admin
                .resource(new ConfigMapBuilder()
                        .withNewMetadata()
                        .withName(name)
                        .addToLabels("byway.io/network", name)
                        .endMetadata()
                        .withData(files)
                        .build())
                .createOr(NonDeletingOperation::update);
    }

    /** Waits until exactly one replica writes. */
    private Child leader() {
        List<Child> writing = new ArrayList<>();
        Wait.until("exactly one replica writes", () -> {
            writing.clear();
            topology.stream().filter(Child::alive).filter(this::writes).forEach(writing::add);
            return writing.size() == 1;
        });
        return writing.get(0);
    }

    private boolean writes(Child pod) {
        return reader(pod).metric("byway_topology_leader") == 1;
    }

    private Child other(Child replica) {
        return topology.get(1 - topology.indexOf(replica));
    }

    private JsonNode network(String name) {
        return reader(leader()).get("networks/" + name).accepted();
    }

    /** Sends a change to lab until it is acknowledged, as a client would. */
    private long change(Child pod, String id, String fields) {
        String body = ("[{'id': '" + id + "', " + fields + "}]").replace('\'', '"');
        return Patient.send(() -> writer(pod).post("networks/lab/changes", body))
                .revision();
    }

    /** As KEDA reads it: without a token. */
    private double backlog() {
        Strict.ScaledObject.MetricsApi trigger = Strict.keda(
                        Release.of("external").all("ScaledObject").get(0), Strict.ScaledObject.class)
                .spec()
                .triggers()
                .get(0)
                .metadata();
        return leader().api()
                .get(trigger.url().getPath())
                .accepted()
                .required(trigger.valueLocation())
                .asDouble();
    }

    private static boolean composeCallsItHealthy(int port) throws IOException {
        List<String> check = Release.YAML
                .readTree(Checkout.root().resolve("deploy/compose.yaml").toFile())
                .requiredAt("/x-service/healthcheck/test")
                .valueStream()
                .skip(1)
                .map(word -> word.asText().replace("8080", String.valueOf(port)))
                .toList();
        return CommandLine.run(check).exitCode() == 0;
    }

    private Api reader(Child pod) {
        return as(tokens.get("read"), pod);
    }

    private Api writer(Child pod) {
        return as(tokens.get("write"), pod);
    }

    private static Api as(String token, Child pod) {
        return pod.api().with("Authorization", "Bearer " + token);
    }
}
