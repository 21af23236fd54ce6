package io.byway.topology.rest;

import io.byway.formats.ChangeJson;
import io.byway.messages.NetworkName;
import io.byway.model.BadInputException;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Changes to a network, and their history. */
@Path("/api/v1/networks/{name}/changes")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class ChangesResource {
    private static final int MAX_HISTORY = 1_000;

    private final Reads reads;
    private final Writer writer;

    ChangesResource(Reads reads, Writer writer) {
        this.reads = reads;
        this.writer = writer;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Apply an array of changes, all or none",
            description = "A change whose id was applied recently is left out, so a retry is harmless.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(type = SchemaType.ARRAY, implementation = Object.class),
                            example = "[{\"type\": \"link-down\", \"link\": \"A-B\"}]"))
    public CompletionStage<Accepted> post(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] body) {
        NetworkName.checked(name);
        List<ChangeJson.Entry> changes = ChangeJson.read(Bodies.NAME, Bodies.bytes(body));
        return writer.submit(
                condition.guard(name, batch -> new Accepted(batch.change(name, changes, NetworksResource.SOURCE))));
    }

    @GET
    @Operation(summary = "Recent revisions, newest first")
    public List<HistoryItem> history(@RestPath String name, @RestQuery @DefaultValue("100") int limit) {
        if (limit < 1 || limit > MAX_HISTORY) {
            throw new BadInputException("limit must be from 1 to " + MAX_HISTORY);
        }
        return reads.catalog().history(reads.head(name).network(), limit).stream()
                .map(HistoryItem::of)
                .toList();
    }
}
