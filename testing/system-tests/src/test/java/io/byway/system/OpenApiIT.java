package io.byway.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import io.byway.harness.Api;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The API may grow, but all that a release's description promises must stay as it is. */
class OpenApiIT {
    private static final Set<String> PROSE =
            Set.of("summary", "description", "examples", "example", "tags", "servers", "openapi");

    private static JsonNode released(int release) throws IOException {
        try (InputStream file = OpenApiIT.class.getResourceAsStream("/openapi-v" + release + ".json")) {
            return Api.parse(new String(file.readAllBytes(), UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void nothingThatWasReleasedIsLostOrChanged(int release) throws IOException {
        JsonNode now = SharedByway.api().get("/q/openapi?format=json").accepted();

        assertThat(breaks("", released(release), now)).isEmpty();
    }

    @Test
    void everyOperationMayAnswerWithAProblem() {
        JsonNode now = SharedByway.api().get("/q/openapi?format=json").accepted();
        JsonNode problem = SharedByway.api().get("networks/absent").json();

        assertThat(now.path("paths").findValues("responses"))
                .hasSizeGreaterThan(25)
                .noneMatch(responses -> responses.has("400"))
                .extracting(responses -> responses
                        .at("/default/content/application~1problem+json/schema/$ref")
                        .asText())
                .containsOnly("#/components/schemas/ProblemDocument");
        assertThat(now.at("/components/schemas/ProblemDocument/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(problem::fieldNames);
    }

    @Test
    void aLostRouteAChangedTypeAndANewRequiredParameterAreNoticed() throws IOException {
        JsonNode now = released(1);
        now.withObject("/paths").remove("/api/v1/reports");
        now.withObject("/components/schemas/Accepted/properties/revision").put("type", "string");
        ((ArrayNode) now.path("paths").path("/api/v1/networks/{name}").at("/get/parameters"))
                .addObject()
                .put("name", "must")
                .put("required", true);
        now.withObject("/paths").putObject("/api/v1/harmless");

        assertThat(breaks("", released(1), now)).hasSize(3);
    }

    private static List<String> breaks(String place, JsonNode was, JsonNode now) {
        List<String> found = new ArrayList<>();
        if (was.isObject() && now.isObject()) {
            was.properties().stream()
                    .filter(field -> place.endsWith("/properties") || !PROSE.contains(field.getKey()))
                    .forEach(field -> found.addAll(
                            breaks(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()))));
        } else if (was.isArray() && now.isArray()) {
            was.valueStream()
                    .filter(item -> now.valueStream()
                            .noneMatch(
                                    candidate -> breaks(place, item, candidate).isEmpty()))
                    .forEach(item -> found.add(place + " has lost " + item));
            now.valueStream()
                    .filter(item -> item.path("required").asBoolean()
                            && !was.findValues("name").contains(item.path("name")))
                    .forEach(item -> found.add(place + " now requires " + item));
        } else if (!was.equals(now)) {
            found.add(place + (now.isMissingNode() ? " has gone" : " was " + was + " and is " + now));
        }
        return found;
    }
}
