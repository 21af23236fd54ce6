package io.byway.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.NetworkJson;
import io.byway.harness.Checkout;
import io.byway.harness.Child;
import io.byway.harness.CommandLine;
import io.byway.harness.Wait;
import io.byway.testkit.Needs;
import io.byway.testkit.TestNetworks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout. */
class DistributionIT {
    @TempDir
    static Path folder;

    private static Path home;
    private static List<String> jars;

    @BeforeAll
    static void unpack() {
        String name = "byway-" + System.getProperty("byway.version");
        Path archive = Checkout.built("runtime/dist/target/" + name + ".tar.gz");
        CommandLine.run(List.of("tar", "-xzf", archive.toString(), "-C", folder.toString()))
                .requireSuccess();
        jars = CommandLine.run(List.of("tar", "-tzf", archive.toString()))
                .requireSuccess()
                .out()
                .lines()
                .filter(entry -> entry.endsWith(".jar"))
                .toList();
        home = folder.resolve(name);
    }

    @Test
    void runsTheDemo() {
        int port = Child.freePort();
        List<String> command =
                List.of(home.resolve("byway").toString(), "up", "--demo", "--port", "" + port, "--data", "data");
        Map<String, String> environment = Map.of(
                "JAVA_HOME",
                System.getProperty("java.home"),
                "JAVA_OPTS",
                "-Xmx768m -XX:TieredStopAtLevel=1 -Dbyway.forks.lifetime=1s");
        try (Child up = new Child(command, environment, folder.resolve("up.log"), port)
                .start()
                .awaitReady()) {
            JsonNode report = up.api().report("demo", 2);
            String fork = up.api()
                    .patient()
                    .post("networks/demo/forks", "[]")
                    .accepted()
                    .path("name")
                    .asText();
            Wait.until(
                    "the fork expires, as JAVA_OPTS asked",
                    () -> up.api().get("networks/" + fork).status() == 404);
            Wait.until("the demo has told of its failure", () -> up.log().contains("fails (revision 2)"));
            up.stop();

            assertThat(report.path("routers").asInt()).isEqualTo(40);
            assertThat(report.at("/traffic/baseMlu").asDouble()).isPositive();
            assertThat(up.log()).contains("Byway is up").doesNotContain("building", "\tat ");
        }
    }

    @Test
    void optimises() throws IOException {
        Path ring = Files.writeString(folder.resolve("ring.json"), NetworkJson.write(TestNetworks.mesh(6, 8, 1, 1)));

        JsonNode result = CommandLine.run(List.of(
                        home.resolve("byway").toString(),
                        "optimize",
                        ring.toString(),
                        "--method",
                        "exact",
                        "--time",
                        "10m",
                        "--output",
                        "json"))
                .json();

        assertThat(result.path("ending").asText()).isEqualTo("optimal");
        assertThat(result.at("/after/coverage").asDouble())
                .isGreaterThan(result.at("/before/coverage").asDouble());
    }

    @Test
    void holdsEachJarOnce() throws IOException, NoSuchAlgorithmException {
        Map<String, String> byContent = new HashMap<>();

        assertThat(jars).isNotEmpty();
        for (String jar : jars) {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(folder.resolve(jar)));
            assertThat(byContent.put(HexFormat.of().formatHex(digest), jar))
                    .as("a copy of %s", jar)
                    .isNull();
        }
    }

    @Test
    void hasTheSolverForLinuxAndMacOsOnBothProcessors() throws IOException {
        Path jar = home.resolve("libexec/byway.jar");
        try (JarFile cli = new JarFile(jar.toFile())) {
            String classPath = cli.getManifest().getMainAttributes().getValue("Class-Path");

            assertThat(classPath.split(" ", -1))
                    .allSatisfy(
                            library -> assertThat(jar.resolveSibling(library)).exists())
                    .filteredOn(library -> library.contains("ortools"))
                    .extracting(library -> library.replaceFirst(".*ortools-(.*)-[\\d.]+jar", "$1"))
                    .containsExactlyInAnyOrder(
                            "java", "linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64");
        }
    }

    @Test
    void hasShellCompletion() {
        Path script = home.resolve("completion/byway.bash");

        assertThat(script).content().contains("--kafka-port", "analyze");
        assertThat(CommandLine.run(List.of(Needs.program("bash").toString(), "-n", script.toString()))
                        .exitCode())
                .isZero();
    }
}
