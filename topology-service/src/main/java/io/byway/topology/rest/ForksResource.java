package io.byway.topology.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.ChangeJson;
import io.byway.topology.write.Forks;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What-if copies. A fork is a network like any other, except that it expires and has no Prometheus series. */
@Path("/api/v1/networks/{name}/forks")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class ForksResource {
    private final Forks forks;
    private final Writer writer;

    ForksResource(Forks forks, Writer writer) {
        this.forks = forks;
        this.writer = writer;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Make a what-if copy, with changes applied",
            description = "The body is an array of changes, or an object with changes and, optionally, name.")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Object.class)))
    @APIResponse(
            responseCode = "201",
            description = "The fork",
            content = @Content(schema = @Schema(implementation = NetworkSummary.class)))
    public CompletionStage<Response> create(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] body) {
        JsonNode json = Bodies.json(body);
        JsonNode listed = json.isArray() || json.isMissingNode()
                ? json
                : Bodies.object(json, "name", "changes").path("changes");
        List<ChangeJson.Entry> changes = listed.isMissingNode()
                ? List.of()
                : ChangeJson.read(Bodies.NAME, listed.toString().getBytes(UTF_8));
        String forkName = json.hasNonNull("name") ? json.path("name").asText() : null;
        return writer.submit(condition.guard(
                        name, batch -> forks.create(batch, name, forkName, changes, NetworksResource.SOURCE)))
                .thenApply(fork -> Response.status(Response.Status.CREATED)
                        .header("Location", "/api/v1/networks/" + fork.network())
                        .entity(NetworkSummary.of(fork))
                        .build());
    }
}
