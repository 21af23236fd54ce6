package io.byway.system;

import io.byway.harness.AllInOne;
import io.byway.harness.Api;
import io.byway.harness.Checkout;
import io.restassured.RestAssured;
import io.restassured.config.JsonConfig;
import io.restassured.config.LogConfig;
import io.restassured.path.json.config.JsonPathConfig.NumberReturnType;
import io.restassured.response.ValidatableResponse;
import io.restassured.specification.RequestSpecification;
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

    /** A request under {@code /api/v1} whose reply is to be checked. Its path is sent as written; fractions are doubles. */
    static RequestSpecification request() {
        return RestAssured.given()
                .config(RestAssured.config()
                        .jsonConfig(JsonConfig.jsonConfig().numberReturnType(NumberReturnType.DOUBLE))
                        .logConfig(LogConfig.logConfig().enableLoggingOfRequestAndResponseIfValidationFails()))
                .baseUri(get().api().url())
                .basePath("/api/v1")
                .urlEncodingEnabled(false);
    }

    /** The reply to a GET that must succeed. */
    static ValidatableResponse read(String path) {
        return request().get(path).then().statusCode(200);
    }

    /** For setting a test up, and for waiting. */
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
