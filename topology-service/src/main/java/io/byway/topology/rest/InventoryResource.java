package io.byway.topology.rest;

import static io.byway.topology.rest.NetworksResource.SOURCE;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.inventory.Described;
import io.byway.formats.inventory.Inventory;
import io.byway.formats.inventory.InventorySheet;
import io.byway.service.http.ProblemException;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The inventory that is kept beside a network, and applied to each of its later revisions. */
@Path("/api/v1/networks/{name}/inventory")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class InventoryResource {
    /**
     * How an inventory fits its network at one revision.
     *
     * @param changed only in the reply to an upload
     * @param unmatched the rows that could not be applied, a sentence each
     * @param rows only when the inventory is fetched
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record InventoryStatus(
            long revision,
            @Nullable Boolean changed,
            String summary,
            List<String> notes,
            List<String> unmatched,

            @Schema(implementation = Object[].class) @Nullable
            JsonNode rows) {}

    private static final String NAME = "inventory";

    private final Reads reads;
    private final Writer writer;

    InventoryResource(Reads reads, Writer writer) {
        this.reads = reads;
        this.writer = writer;
    }

    @GET
    @Operation(
            summary = "The inventory's rows, and those that do not match the network now",
            description = "PUT takes this reply back.")
    public InventoryStatus getInventory(@RestPath String name) {
        NetworkState state = reads.network(name);
        if (state.inventory().isEmpty()) {
            throw new ProblemException(404, "the network '" + name + "' has no inventory");
        }
        Described described = state.inventory().applyTo(state.topology());
        JsonNode rows = Bodies.json(state.inventory().toJson().getBytes(StandardCharsets.UTF_8))
                .get("rows");
        return new InventoryStatus(
                state.revision(), null, described.summary(), described.notes(), described.unmatched(), rows);
    }

    @GET
    @Path("sheet")
    @Produces("text/csv; charset=UTF-8")
    @Operation(summary = "A sheet to fill in: a row for each interface, with all that is known of it")
    public Response inventorySheet(@RestPath String name) {
        NetworkState state = reads.network(name);
        StringBuilder sheet = new StringBuilder();
        InventorySheet.write(state.described(), sheet);
        return Response.ok(sheet.toString())
                .header("Content-Disposition", "attachment; filename=\"" + state.name() + "-inventory.csv\"")
                .build();
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Replace the inventory from a CSV or .xlsx file",
            description = "Rows that match nothing are reported and kept, since their links may appear later.")
    public CompletionStage<InventoryStatus> putInventory(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] file) {
        List<String> notes = new ArrayList<>();
        Inventory inventory = Inventory.read(NAME, Bodies.bytes(file), notes::add);
        return writer.submit(condition.guard(name, batch -> {
            NetworkState before = batch.get(name);
            Described described = inventory.applyTo(before.topology());
            long revision = batch.setInventory(name, inventory, SOURCE);
            notes.addAll(described.notes());
            return new InventoryStatus(
                    revision, revision != before.revision(), described.summary(), notes, described.unmatched(), null);
        }));
    }

    @DELETE
    @Operation(summary = "Remove the inventory, and all that it gave the network")
    public CompletionStage<Accepted> deleteInventory(@RestPath String name, @BeanParam Precondition condition) {
        return writer.submit(
                condition.guard(name, batch -> new Accepted(batch.setInventory(name, Inventory.EMPTY, SOURCE))));
    }
}
