package io.byway.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Finding;
import io.byway.harness.Checkout;
import io.byway.harness.CommandLine;
import io.byway.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonitoringFilesTest {
    private static final Path DEPLOY = Checkout.root().resolve("deploy");

    @Test
    void theAlertsFireWhenTheyShouldAndOnlyThen() {
        run(
                "promtool",
                "test",
                "rules",
                DEPLOY.resolve("prometheus/alerts.test.yaml").toString());
    }

    @Test
    void everyCriticalKindOfFindingHasACriticalAlert() throws IOException {
        List<String> critical = Release.YAML
                .readTree(Release.CHART.resolve("rules/alerts.yaml").toFile())
                .requiredAt("/groups/0/rules")
                .valueStream()
                .filter(rule -> rule.at("/labels/severity").asText().equals("critical"))
                .map(rule -> rule.required("expr").asText())
                .toList();

        assertThat(Finding.Kind.values())
                .filteredOn(kind -> kind.severity() == Finding.Severity.CRITICAL)
                .isNotEmpty()
                .allSatisfy(kind -> assertThat(critical).anyMatch(rule -> rule.contains("kind=\"" + kind + "\"")));
    }

    @Test
    void prometheusAcceptsTheChartsRulesAndComposesConfiguration(@TempDir Path folder) throws IOException {
        Path rules = folder.resolve("rules.yaml");
        Release.YAML.writeValue(
                rules.toFile(),
                Release.of("external").all("PrometheusRule").get(0).get("spec"));

        run("promtool", "check", "rules", rules.toString());
        run(
                "promtool",
                "check",
                "config",
                DEPLOY.resolve("prometheus/prometheus.yaml").toString());
    }

    @Test
    void theDashboardsAreWhatTheirSourceGenerates() {
        Path source = DEPLOY.resolve("grafana");
        Needs.that(Files.exists(source.resolve("node_modules")), "'npm ci' has not been run in " + source);

        run("npm", "--prefix", source.toString(), "--no-update-notifier", "run", "check");
    }

    @Test
    void composeMountsFilesThatExistAndRunsTheChartsImagesOnLoopback() throws IOException {
        JsonNode services =
                Release.YAML.readTree(DEPLOY.resolve("compose.yaml").toFile()).get("services");
        Release chart = Release.of("trial");

        assertThat(items(services, "volumes"))
                .filteredOn(volume -> volume.startsWith("."))
                .anyMatch(volume -> volume.startsWith("../helm/byway/dashboards:"))
                .allSatisfy(volume ->
                        assertThat(DEPLOY.resolve(volume.split(":", -1)[0])).exists());
        assertThat(items(services, "ports")).hasSize(3).allMatch(port -> port.startsWith("127.0.0.1:"));
        for (String component : List.of("topology", "compute", "metrics")) {
            assertThat(services.at("/" + component + "/image").asText())
                    .isEqualTo(chart.pod(component).getContainers().get(0).getImage());
        }
    }

    private static List<String> items(JsonNode services, String field) {
        List<String> items = new ArrayList<>();
        services.forEach(service -> service.path(field).forEach(item -> items.add(item.asText())));
        return items;
    }

    private static void run(String... command) {
        Needs.program(command[0]);
        CommandLine run = CommandLine.run(List.of(command));
        assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
    }
}
