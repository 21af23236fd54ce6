package io.byway.topology.rest;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.formats.NetworkJson;
import io.byway.formats.inventory.Inventory;
import io.byway.messages.NetworkName;
import io.byway.messages.Settings;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** What {@code byway import} calls. Unlike an upload, it keeps nothing of what was stored. */
@Path("/api/v1/networks/{name}/backup")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class BackupResource {
    private static final String SOURCE = "import";

    private final Writer writer;

    BackupResource(Writer writer) {
        this.writer = writer;
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Restore a network with its demands, settings and inventory, all or none",
            description = "The body is the network's two lines from the file of 'byway export'.")
    public CompletionStage<Loaded> restore(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] body) {
        NetworkName.checked(name);
        byte[] lines = Bodies.bytes(body);
        int end = IntStream.range(0, lines.length)
                .filter(at -> lines[at] == '\n')
                .findFirst()
                .orElseThrow(() -> new BadInputException(Bodies.NAME + " must be two lines of a backup"));
        JsonNode beside = Bodies.object(Bodies.json(Arrays.copyOf(lines, end)), "name", "settings", "inventory");
        Settings settings = NetworksResource.readSettings(beside.path("settings"));
        Inventory inventory = beside.has("inventory")
                ? Inventory.read(
                        "inventory", beside.path("inventory").toString().getBytes(UTF_8), note -> {})
                : Inventory.EMPTY;
        Network network = NetworkJson.read(name, Arrays.copyOfRange(lines, end + 1, lines.length));
        return writer.submit(condition.guard(name, batch -> {
            long before = batch.revision(name).orElse(0);
            batch.restore(name, network, inventory, settings, SOURCE);
            return Loaded.of(batch.get(name).head(), before, "restored from a backup", List.of());
        }));
    }
}
