package io.byway.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.marcnuri.helm.LintResult;
import io.byway.deploy.Strict.ScaledObject;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.LabelSelector;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.apps.StatefulSet;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRoute;
import io.fabric8.kubernetes.api.model.gatewayapi.v1.HTTPRouteSpec;
import io.fabric8.kubernetes.api.model.networking.v1.Ingress;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ChartTest {
    static List<String> profiles() throws IOException {
        try (Stream<Path> files = Files.list(Release.CHART.resolve("ci"))) {
            return files.map(file -> file.getFileName().toString().replace("-values.yaml", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void helmLintsIt(String profile) throws IOException {
        LintResult lint = Release.lint(profile);

        assertThat(lint.isFailed()).as("%s", lint.getMessages()).isFalse();
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void everyFieldIsOneThatItsApiKnows(String profile) throws ReflectiveOperationException {
        List<JsonNode> manifests =
                Release.of(profile, "compute.autoscaling.mode=keda").manifests();
        for (JsonNode manifest : Stream.concat(manifests.stream(), Release.of(profile).manifests().stream())
                .toList()) {
            assertThat(Strict.unknownFields(manifest)).isEmpty();
            assertThat(manifest.at("/metadata/namespace").asText()).isEqualTo(Release.NAMESPACE);
        }
    }

    @Test
    void aMisspeltFieldWouldBeFound() throws ReflectiveOperationException {
        Release release = Release.of("strimzi");
        JsonNode deployment = release.all("Deployment").get(0);
        JsonNode pool = release.all("KafkaNodePool").get(0);
        ((ObjectNode) deployment.at("/spec/template/spec/containers/0")).put("imagePulPolicy", "Never");
        ((ObjectNode) pool.at("/spec/storage")).put("clas", "fast");

        assertThat(Strict.unknownFields(deployment))
                .containsExactly("Deployment.Spec.Template.Spec.Containers.imagePulPolicy");
        assertThat(Strict.unknownFields(pool)).containsOnly("KafkaNodePool.Spec.Storage.clas");
    }

    @ParameterizedTest
    @MethodSource("profiles")
    void everyPodIsConfined(String profile) {
        Release release = Release.of(profile);
        List<PodSpec> pods = Stream.concat(
                        templates(release).map(PodTemplateSpec::getSpec),
                        release.all(Pod.class).stream().map(Pod::getSpec))
                .toList();

        assertThat(pods).hasSizeGreaterThanOrEqualTo(4).allSatisfy(pod -> {
            Container container = pod.getContainers().get(0);
            assertThat(pod.getSecurityContext().getRunAsNonRoot()).isTrue();
            assertThat(pod.getSecurityContext().getSeccompProfile().getType()).isEqualTo("RuntimeDefault");
            assertThat(pod.getEnableServiceLinks()).isFalse();
            assertThat(pod.getAutomountServiceAccountToken())
                    .isEqualTo(container.getName().equals("topology"));
            assertThat(container.getSecurityContext().getReadOnlyRootFilesystem())
                    .isTrue();
            assertThat(container.getSecurityContext().getAllowPrivilegeEscalation())
                    .isFalse();
            assertThat(container.getSecurityContext().getCapabilities().getDrop())
                    .containsExactly("ALL");
            assertThat(container.getResources().getLimits()).containsKey("memory");
        });
    }

    @Test
    void eachServiceBudgetAndPolicySelectsItsOwnPodsAlone() {
        Release release = Release.of("trial");
        List<Map<String, String>> selectors = Stream.of(
                        release.all(Service.class).stream()
                                .map(service -> service.getSpec().getSelector()),
                        release.all(PodDisruptionBudget.class).stream()
                                .map(budget -> budget.getSpec().getSelector())
                                .map(LabelSelector::getMatchLabels),
                        release.all(NetworkPolicy.class).stream()
                                .map(policy -> policy.getSpec().getPodSelector())
                                .map(LabelSelector::getMatchLabels))
                .flatMap(stream -> stream)
                .toList();

        assertThat(selectors)
                .hasSize(4 + 3 + 4)
                .allSatisfy(selector -> assertThat(templates(release))
                        .filteredOn(
                                pod -> pod.getMetadata().getLabels().entrySet().containsAll(selector.entrySet()))
                        .hasSize(1));
    }

    @Test
    void podsMayReachOnlyThePortsThatTheyNeed() {
        Release release = Release.of("external");

        assertThat(egress(release, "compute")).containsExactly(53, 5353, 9093, 9094);
        assertThat(egress(release, "metrics")).containsExactly(53, 443, 5353, 9093, 9094);
        assertThat(egress(release, "topology")).containsExactly(53, 443, 5353, 6443, 8080, 8443, 9093, 9094);
        assertThat(egress(Release.of("trial", "auth.oidc.issuer=https://sso.example:8443/noc"), "metrics"))
                .containsExactly(53, 5353, 8443, 9092);
    }

    @Test
    void theIngressSendsNetworksToTopologyAndTheRestToMetrics() {
        Ingress ingress = Release.of("external").get(Ingress.class, "byway-ingress");

        assertThat(ingress.getSpec().getRules().get(0).getHttp().getPaths())
                .extracting(path ->
                        path.getPath() + " " + path.getBackend().getService().getName())
                .containsExactly("/api/v1/networks byway-topology", "/api/v1/reports byway-metrics", "/ byway-metrics");
    }

    @ParameterizedTest
    @CsvSource({"trial, 12, none", "external, 16, none", "strimzi, 24, read", "lab, 12, write"})
    void partitionsAllowTheMostWorkersAndStrangersGetWhatWasAskedFor(String profile, String partitions, String role) {
        assertThat(Release.of(profile).pod("topology").getContainers().get(0).getEnv())
                .contains(
                        new EnvVar("BYWAY_TOPICS_PARTITIONS", partitions, null),
                        new EnvVar("BYWAY_ACCESS_ANONYMOUS", role, null));
    }

    @Test
    void aServicesOwnVariableReplacesTheSharedOneAndTheChartsOwn() {
        Release release = Release.of(
                "strimzi",
                "metrics.extraEnv[0].name=BYWAY_REPORTS_STALE_AFTER",
                "metrics.extraEnv[0].value=9m",
                "metrics.extraEnv[1].name=JDK_JAVA_OPTIONS",
                "metrics.extraEnv[1].value=-Xmx3g");
        List<EnvVar> metrics = release.pod("metrics").getContainers().get(0).getEnv();

        assertThat(metrics).extracting(EnvVar::getName).doesNotHaveDuplicates();
        assertThat(metrics)
                .contains(
                        new EnvVar("BYWAY_REPORTS_STALE_AFTER", "9m", null),
                        new EnvVar("JDK_JAVA_OPTIONS", "-Xmx3g", null));
        assertThat(release.pod("topology").getContainers().get(0).getEnv())
                .contains(new EnvVar("BYWAY_REPORTS_STALE_AFTER", "5m", null));
    }

    @Test
    void aTrustStoreCanBeMounted() {
        PodSpec pod = Release.of(
                        "external",
                        "extraVolumes[0].name=trust",
                        "extraVolumes[0].configMap.name=authorities",
                        "extraVolumeMounts[0].name=trust",
                        "extraVolumeMounts[0].mountPath=/trust")
                .pod("metrics");

        assertThat(pod.getVolumes().get(1).getConfigMap().getName()).isEqualTo("authorities");
        assertThat(pod.getContainers().get(0).getVolumeMounts())
                .extracting(mount -> mount.getName() + " " + mount.getMountPath())
                .containsExactly("tmp /tmp", "trust /trust");
    }

    @Test
    void helmNeverDeletesStrimzisCluster() {
        assertThat(Release.of("strimzi").manifests())
                .filteredOn(manifest -> manifest.at("/metadata/annotations")
                        .path("helm.sh/resource-policy")
                        .asText()
                        .equals("keep"))
                .extracting(manifest -> manifest.get("kind").asText())
                .containsExactlyInAnyOrder("Kafka", "KafkaNodePool");
    }

    @Test
    void theRouteHasTheIngresssHostAndPaths() {
        HTTPRouteSpec route =
                Release.of("external").get(HTTPRoute.class, "byway-route").getSpec();

        assertThat(route.getHostnames()).containsExactly("byway.example.net");
        assertThat(route.getParentRefs().get(0).getName()).isEqualTo("public");
        assertThat(route.getRules())
                .extracting(rule -> rule.getMatches().get(0).getPath().getValue() + " "
                        + rule.getBackendRefs().get(0).getName())
                .containsExactly("/api/v1/networks byway-topology", "/ byway-metrics");
    }

    @Test
    void onlyTopologyGetsGobmpsKafkaAndItsCredentials() {
        Release release = Release.of(
                "trial",
                "topology.gobmpKafka.bootstrapServers=bmp.example:9095",
                "topology.gobmpKafka.sasl.mechanism=PLAIN",
                "topology.gobmpKafka.sasl.username=reader",
                "topology.gobmpKafka.sasl.passwordSecret=bmp");

        assertThat(release.pod("topology").getContainers().get(0).getEnv())
                .contains(
                        new EnvVar("KAFKA_SECURITY_PROTOCOL", "PLAINTEXT", null),
                        new EnvVar("BYWAY_BGPLS_KAFKA_SECURITY_PROTOCOL", "SASL_PLAINTEXT", null))
                .anyMatch(variable -> variable.getName().equals("BYWAY_BGPLS_KAFKA_SASL_JAAS_CONFIG")
                        && variable.getValue().contains("\"reader\" password=\"$(BYWAY_BGPLS_SASL_PASSWORD)\""));
        assertThat(egress(release, "topology")).contains(9095);
        assertThat(egress(release, "compute")).doesNotContain(9095);
    }

    @Test
    void kedaMayAskTopologyForTheBacklog() {
        Release release = Release.of("external");
        ScaledObject scaled = Strict.keda(release.all("ScaledObject").get(0), ScaledObject.class);

        assertThat(scaled.spec().triggers().get(0).metadata().url())
                .hasHost("byway-topology.noc.svc")
                .hasPort(release.get(Service.class, "byway-topology")
                        .getSpec()
                        .getPorts()
                        .get(0)
                        .getPort());
        assertThat(release.get(NetworkPolicy.class, "byway-topology")
                        .getSpec()
                        .getIngress()
                        .get(0)
                        .getFrom())
                .anyMatch(peer -> peer.getNamespaceSelector() != null
                        && peer.getNamespaceSelector().getMatchLabels().containsValue("keda"));
        assertThat(release.get(Deployment.class, scaled.spec().scaleTargetRef().name())
                        .getSpec()
                        .getReplicas())
                .as("an upgrade must not undo the autoscaler's choice")
                .isNull();
    }

    @Test
    void eachInstallMakesItsOwnTokensAndAnUpgradeKeepsThem() {
        Release first = Release.of("trial");
        Map<String, String> tokens = first.get(Secret.class, "byway-tokens").getData();
        Release upgrade = Release.over(first.all("Secret").get(0).toString(), "trial");

        assertThat(tokens.get("read")).isNotEqualTo(tokens.get("write"));
        assertThat(Release.of("trial").get(Secret.class, "byway-tokens").getData())
                .isNotEqualTo(tokens);
        assertThat(upgrade.get(Secret.class, "byway-tokens").getData()).isEqualTo(tokens);
    }

    @Test
    void theDashboardsAreShippedUnchanged() throws IOException {
        Map<String, String> shipped =
                Release.of("trial").get(ConfigMap.class, "byway-dashboards").getData();

        assertThat(shipped).hasSize(4);
        for (Map.Entry<String, String> dashboard : shipped.entrySet()) {
            assertThat(dashboard.getValue().strip())
                    .isEqualTo(Files.readString(Release.CHART.resolve("dashboards/" + dashboard.getKey()))
                            .strip());
        }
    }

    @Test
    void theAlertsAreNarrowedToTheReleaseAndItsSchemes() {
        List<String> rules = Release.of("external").all("PrometheusRule").get(0).findValuesAsText("expr");

        assertThat(rules).hasSize(14).allMatch(rule -> rule.contains("namespace=\"noc\""));
        assertThat(rules).filteredOn(rule -> rule.contains("scheme=~\"tilfa\"")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            trial    | auth.enable=false                     | enable
            trial    | kafka.mode=existing                   | mode
            trial    | topology.replicas=0                   | replicas
            trial    | auth.oidc.issuer=http://sso.example   | issuer
            trial    | kafka.mode=external                   | needs kafka.external.bootstrapServers
            external | kafka.external.sasl.username=         | needs all of mechanism, username and passwordSecret
            external | kafka.external.tls.enabled=false      | has a Secret, but is not enabled
            external | compute.autoscaling.minReplicas=17    | minReplicas is above maxReplicas
            trial    | httpRoute.enabled=true                | needs httpRoute.parentRefs
            trial    | topology.gobmpKafka.tls.enabled=true  | gobmpKafka needs bootstrapServers
            external | auth.enabled=false                    | would be ignored
            strimzi  | fullnameOverride=noc-production-lisbon-byway | at most 26 characters
            """)
    void valuesThatCannotWorkAreRefused(String profile, String setting, String message) {
        assertThatThrownBy(() -> Release.of(profile, setting)).hasMessageContaining(message);
    }

    private static Stream<PodTemplateSpec> templates(Release release) {
        return Stream.concat(
                release.all(Deployment.class).stream()
                        .map(deployment -> deployment.getSpec().getTemplate()),
                release.all(StatefulSet.class).stream().map(set -> set.getSpec().getTemplate()));
    }

    private static Stream<Integer> egress(Release release, String component) {
        return release.get(NetworkPolicy.class, "byway-" + component).getSpec().getEgress().stream()
                .flatMap(rule -> rule.getPorts().stream())
                .map(port -> port.getPort().getIntVal())
                .distinct()
                .sorted();
    }
}
