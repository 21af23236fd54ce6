package io.byway.topology.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.engine.Destinations;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.formats.DemandFiles;
import io.byway.formats.Imported;
import io.byway.formats.ImportedDemands;
import io.byway.formats.NetworkFiles;
import io.byway.formats.NetworkJson;
import io.byway.formats.ReadOptions;
import io.byway.messages.NetworkName;
import io.byway.messages.Settings;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Whole networks, their traffic matrices and their settings. */
@Path("/api/v1/networks")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class NetworksResource {
    static final String SOURCE = "api";

    private final Reads reads;
    private final PastNetworks past;
    private final Writer writer;

    NetworksResource(Reads reads, PastNetworks past, Writer writer) {
        this.reads = reads;
        this.past = past;
        this.writer = writer;
    }

    @GET
    @Operation(summary = "List the networks")
    public List<NetworkSummary> list() {
        return reads.catalog().heads().stream()
                .filter(head -> !head.deletes())
                .map(NetworkSummary::of)
                .toList();
    }

    @GET
    @Path("{name}")
    @Operation(
            summary = "A network as native JSON",
            description =
                    "The ETag and Byway-Revision headers hold its revision. demands=false leaves out the traffic matrix.")
    public Response get(
            @RestPath String name,
            @RestQuery @DefaultValue("true") boolean demands,
            @RestQuery @Parameter(description = "An earlier revision. Default: the newest") @Nullable Long revision,
            @RestQuery @DefaultValue("true") @Parameter(description = "false leaves out what the inventory adds")
                    boolean inventory) {
        NetworkState state = reads.network(name);
        if (revision == null || revision == state.revision()) {
            Network topology = inventory ? state.described() : state.topology();
            return json(demands ? topology.withDemands(state.demands()) : topology, state.revision());
        }
        if (!inventory) {
            throw new BadInputException("inventory=false is for the newest revision only");
        }
        return json(past.at(state.head(), revision, demands), revision);
    }

    private static Response json(Network network, long revision) {
        StreamingOutput body = stream -> {
            BufferedWriter out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
            NetworkJson.write(network, out);
            out.flush();
        };
        return Response.ok(body)
                .header("Byway-Revision", revision)
                .tag(Precondition.tag(revision))
                .build();
    }

    @PUT
    @Path("{name}")
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Create or replace a network from a file in any format",
            description = "If the file has no demands, the stored ones stay. An unchanged file makes no new revision.")
    public CompletionStage<Loaded> put(
            @RestPath String name,
            @BeanParam Precondition condition,
            @RestQuery @Nullable String format,
            @RestQuery @Nullable String area,
            byte @Nullable [] file) {
        NetworkName.checked(name);
        Imported imported = NetworkFiles.read(Bodies.NAME, Bodies.bytes(file), ReadOptions.parse(format, area));
        return writer.submit(condition.guard(name, batch -> {
            List<String> notes = new ArrayList<>(imported.messages());
            Optional<NetworkState> before = batch.find(name);
            Network network =
                    before.map(old -> old.replacedBy(imported.network(), notes)).orElse(imported.network());
            batch.replace(name, network, SOURCE);
            return Loaded.of(
                    batch.get(name).head(), before.map(NetworkState::revision).orElse(0L), imported.summary(), notes);
        }));
    }

    @DELETE
    @Path("{name}")
    @Operation(summary = "Delete a network with its history and reports")
    @APIResponse(responseCode = "204", description = "Deleted")
    public CompletionStage<Response> delete(@RestPath String name, @BeanParam Precondition condition) {
        return writer.submit(condition.guard(name, batch -> batch.delete(name, SOURCE)))
                .thenApply(revision -> Response.noContent().build());
    }

    @PUT
    @Path("{name}/demands")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Replace the traffic matrix from a file in any format")
    public CompletionStage<Loaded> putDemands(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] file) {
        ImportedDemands imported = DemandFiles.read(
                Bodies.NAME, Bodies.bytes(file), reads.network(name).topology());
        return writer.submit(condition.guard(name, batch -> {
            long before = batch.get(name).revision();
            batch.setTraffic(name, imported.demands(), imported.estimate(), SOURCE);
            return Loaded.of(batch.get(name).head(), before, imported.summary(), imported.messages());
        }));
    }

    @DELETE
    @Path("{name}/demands")
    @Operation(summary = "Remove the traffic matrix")
    public CompletionStage<Accepted> deleteDemands(@RestPath String name, @BeanParam Precondition condition) {
        return writer.submit(condition.guard(name, batch -> new Accepted(batch.setDemands(name, List.of(), SOURCE))));
    }

    @GET
    @Path("{name}/settings")
    @Operation(summary = "Which schemes and protection modes are computed; an empty list is the default")
    public Settings settings(@RestPath String name) {
        return reads.head(name).settings();
    }

    @PUT
    @Path("{name}/settings")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Choose the schemes, protection modes, destinations and label limit")
    @RequestBody(
            content =
                    @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Settings.class)))
    public CompletionStage<Accepted> putSettings(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] body) {
        Settings settings = readSettings(Bodies.json(body));
        return writer.submit(condition.guard(name, batch -> new Accepted(batch.setSettings(name, settings, SOURCE))));
    }

    static Settings readSettings(JsonNode given) {
        JsonNode json = Bodies.object(given, "schemes", "protect", "destinations", "maxLabels");
        if (json.hasNonNull("maxLabels") && !json.get("maxLabels").isInt()) {
            throw new BadInputException("'maxLabels' must be a whole number");
        }
        return new Settings(
                Bodies.strings(json, "schemes").stream().map(Scheme::parse).toList(),
                Bodies.strings(json, "protect").stream().map(Protect::parse).toList(),
                json.hasNonNull("destinations")
                        ? Destinations.parse(json.get("destinations").asText())
                        : null,
                json.hasNonNull("maxLabels") ? json.get("maxLabels").asInt() : null);
    }

    @POST
    @Path("{name}/recompute")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Make a revision with no change, to try again after a failure")
    public CompletionStage<Accepted> recompute(@RestPath String name, @BeanParam Precondition condition) {
        return writer.submit(condition.guard(name, batch -> new Accepted(batch.recompute(name, SOURCE))));
    }
}
