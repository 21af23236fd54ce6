package io.byway.topology.telemetry;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.byway.messages.DocumentStore;
import io.byway.messages.LogEntry;
import io.byway.messages.telemetry.Heartbeat;
import io.byway.model.BadInputException;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.Publisher;
import io.byway.service.telemetry.Heartbeats;
import io.byway.topology.rest.Accepted;
import io.byway.topology.rest.Bodies;
import io.byway.topology.rest.Reads;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Lets a source say that a network is still current, so that a quiet network can be told from a dead feed. */
@Path("/api/v1/networks/{name}/heartbeat")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class HeartbeatResource {
    private static final Duration SYNC_TIME = Duration.ofSeconds(2);

    private final Reads reads;
    private final Writer writer;
    private final Heartbeats heartbeats;

    HeartbeatResource(Reads reads, Writer writer, Heartbeats heartbeats) {
        this.reads = reads;
        this.writer = writer;
        this.heartbeats = heartbeats;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Confirm that the network is current",
            description = "It makes no revision. Reports turn stale if no heartbeat follows within staleAfterSeconds.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Object.class),
                            example = "{\"source\": \"nms\", \"staleAfterSeconds\": 120}"))
    public CompletionStage<Accepted> beat(@RestPath String name, byte @Nullable [] body) {
        JsonNode given = Bodies.json(body);
        JsonNode json = Bodies.object(
                given.isMissingNode() ? JsonNodeFactory.instance.objectNode() : given, "source", "staleAfterSeconds");
        String source = json.path("source").asText("api");
        if (!source.matches("[\\w.-]{1,63}")) {
            throw new BadInputException("'source' has 1 to 63 letters, digits, '.', '_' or '-'");
        }
        Long staleAfter = staleAfter(json.path("staleAfterSeconds"));
        long now = System.currentTimeMillis();
        return writer.submit(batch -> {
            LogEntry head = batch.get(name).head();
            batch.store(new Heartbeat(name, head.born(), source, now, staleAfter).toDocument());
            return new Accepted(head.revision());
        });
    }

    @DELETE
    @Operation(summary = "Forget the network's live source, so that its silence makes no report stale")
    @APIResponse(responseCode = "204", description = "Forgotten")
    public CompletionStage<Response> forget(@RestPath String name) throws InterruptedException {
        LogEntry head = reads.head(name);
        if (!heartbeats.follower().sync(SYNC_TIME)) {
            throw ProblemException.unavailable("Kafka cannot be reached; nothing was changed");
        }
        DocumentStore documents = heartbeats.documents();
        return writer.submit(batch -> {
            documents.keys().stream()
                    .filter(key -> key.network().equals(head.network()))
                    .flatMap(key -> documents.chunksOf(key).stream())
                    .forEach(chunk -> batch.send(Publisher.tombstone(chunk)));
            return Response.noContent().build();
        });
    }

    private static @Nullable Long staleAfter(JsonNode value) {
        if (value.isMissingNode() || value.isNull()) {
            return null;
        }
        if (!value.isIntegralNumber() || !value.canConvertToLong() || value.asLong() < 1) {
            throw new BadInputException("'staleAfterSeconds' must be a whole number above 0");
        }
        return value.asLong();
    }
}
