package io.byway.harness;

import java.nio.file.Files;
import java.nio.file.Path;

/** Where {@code mvn package} has put things. */
public final class Checkout {
    static final String APPLICATION = "/target/quarkus-app/quarkus-run.jar";

    private Checkout() {}

    public static Path root() {
        return Path.of(System.getProperty("byway.root", ".")).toAbsolutePath().normalize();
    }

    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** The script that runs a topology on real FRRouting routers. */
    public static Path frrLab() {
        return root().resolve("testing/frr-lab");
    }

    public static Path cli() {
        return built("cli/target/byway.jar");
    }

    /** The runnable jar of a Quarkus module, such as {@code topology-service}. */
    public static Path application(String module) {
        return built(module + APPLICATION);
    }

    public static Path built(String relative) {
        Path path = root().resolve(relative);
        if (!Files.exists(path)) {
            throw new IllegalStateException(path + " is absent; build it with: mvn package -Dquick -DskipTests");
        }
        return path;
    }
}
