package io.byway.topology.rest;

import static io.byway.topology.rest.NetworksResource.SOURCE;

import io.byway.formats.RouteFiles;
import io.byway.formats.source.Remarks;
import io.byway.messages.RouteDumps;
import io.byway.model.BadInputException;
import io.byway.model.RouteTable;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The routers' own route tables, whose audit joins the network's findings until its topology changes. */
@Path("/api/v1/networks/{name}/routes")
@Tag(name = "networks")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class RoutesResource {
    private static final int LONGEST_NAME = 255;

    private final Writer writer;

    RoutesResource(Writer writer) {
        this.writer = writer;
    }

    @PUT
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Replace the route tables to audit",
            description =
                    "The routers' outputs in one file, each after its prompt. The next change of topology discards them.")
    public CompletionStage<Loaded> putRoutes(
            @RestPath String name, @BeanParam Precondition condition, byte @Nullable [] file) {
        return store(name, condition, Bodies.NAME, Bodies.bytes(file), false);
    }

    @PUT
    @Path("{router}")
    @Consumes(MediaType.WILDCARD)
    @Operation(summary = "Add or replace one router's route table, which needs no prompt")
    public CompletionStage<Loaded> putRoutesOfRouter(
            @RestPath String name, @RestPath String router, @BeanParam Precondition condition, byte @Nullable [] file) {
        if (router.length() > LONGEST_NAME || router.chars().anyMatch(Character::isISOControl)) {
            throw new BadInputException("that is not the name of a router");
        }
        return store(name, condition, router, Bodies.bytes(file), true);
    }

    @DELETE
    @Operation(summary = "Remove the route tables, and their findings")
    public CompletionStage<Accepted> deleteRoutes(@RestPath String name, @BeanParam Precondition condition) {
        return writer.submit(
                condition.guard(name, batch -> new Accepted(batch.setRoutes(name, RouteDumps.NONE, SOURCE))));
    }

    private CompletionStage<Loaded> store(
            String name, Precondition condition, String source, byte[] file, boolean keepOthers) {
        List<RouteTable> tables = RouteFiles.read(source, file);
        if (tables.stream().anyMatch(table -> table.router().equals(Bodies.NAME))) {
            throw new BadInputException("some of these routes follow no prompt that names their router;"
                    + " keep the prompts, or PUT each router's to /api/v1/networks/" + name + "/routes/ROUTER");
        }
        String summary = Remarks.count(tables.size(), "route table") + ", "
                + Remarks.count(
                        tables.stream().mapToInt(table -> table.routes().size()).sum(), "route");
        Map<String, ByteBuffer> packed = RouteDumps.pack(source, file);
        return writer.submit(condition.guard(name, batch -> {
            NetworkState before = batch.get(name);
            if (!before.topology().igp().hasPrefixes()) {
                throw new BadInputException(
                        "an audit needs the network's prefixes; load a router's link-state database");
            }
            RouteDumps stored = before.stored().routes();
            RouteDumps kept = keepOthers || stored.files().equals(packed) ? stored : RouteDumps.NONE;
            batch.setRoutes(name, kept.with(before.revision() + 1, packed), SOURCE);
            return Loaded.of(batch.get(name).head(), before.revision(), summary, List.of());
        }));
    }
}
