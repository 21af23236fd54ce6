package io.byway.system;

import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One {@code byway up} for all the tests that can share it. Each test uses network names of its own. */
final class SharedByway {
    static final int BODY_LIMIT = 8_000_000;

    private static AllInOne running;

    private SharedByway() {}

    static synchronized AllInOne get() {
        if (running == null) {
            running = AllInOne.start(
                    folder("shared"),
                    List.of(
                            "-Xmx1g",
                            "-XX:TieredStopAtLevel=1",
                            "-Dbyway.forks.max=3",
                            "-Dquarkus.http.limits.max-body-size=" + BODY_LIMIT));
        }
        return running;
    }

    static Api api() {
        return get().api().patient();
    }

    /** A new folder under {@code target}, where the logs are left to be read after a failure. */
    static Path folder(String purpose) {
        try {
            Path runs = Files.createDirectories(Checkout.root().resolve("testing/system-tests/target/runs"));
            return Files.createTempDirectory(runs, purpose + "-");
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
