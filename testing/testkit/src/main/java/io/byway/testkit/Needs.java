package io.byway.testkit;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;

/** What a test needs beyond a JDK. Where it is absent the test is skipped, except under {@code CI=true}, where it fails. */
public final class Needs {
    private Needs() {}

    /** A file or folder among the public data sets and reference tools, such as {@code data/zoo}. */
    public static Path shared(String relative) {
        Path path = Path.of(System.getProperty("byway.shared", "../shared"), relative)
                .toAbsolutePath()
                .normalize();
        that(Files.exists(path), path + " is absent; set -Dbyway.shared");
        return path;
    }

    /** A program on the PATH. */
    public static Path program(String name) {
        Optional<Path> found = Arrays.stream(
                        System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        that(found.isPresent(), name + " is not on the PATH");
        return found.orElseThrow();
    }

    /** What {@code testing/frr-lab} needs to run real routers. */
    public static void frrLab() {
        program("vtysh");
        program("python3");
        that("root".equals(System.getProperty("user.name")), "network namespaces need root");
    }

    public static void that(boolean present, String whatIsMissing) {
        if (!present && "true".equals(System.getenv("CI"))) {
            throw new AssertionError("CI must run every test, but " + whatIsMissing);
        }
        Assumptions.assumeTrue(present, () -> {
            System.err.println("Skipped: " + whatIsMissing);
            return whatIsMissing;
        });
    }
}
