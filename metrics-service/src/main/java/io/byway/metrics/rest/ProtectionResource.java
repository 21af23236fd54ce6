package io.byway.metrics.rest;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.byway.engine.Coverage;
import io.byway.engine.Destinations;
import io.byway.engine.Explanation;
import io.byway.engine.Plan;
import io.byway.engine.Table;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.model.BadInputException;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Where one table leaves gaps, and why. */
@Path("/api/v1/reports/{name}")
@Tag(name = "reports")
@Blocking
public final class ProtectionResource {
    public record CoverageView(
            long revision, boolean stale, @JsonUnwrapped Coverage coverage) {}

    public record ExplanationView(
            long revision, boolean stale, @JsonUnwrapped Explanation explanation) {}

    private final Revisions revisions;

    ProtectionResource(Revisions revisions) {
        this.revisions = revisions;
    }

    @GET
    @Path("coverage")
    @Produces({MediaType.APPLICATION_JSON, Csv.MEDIA_TYPE})
    @Operation(
            summary = "Coverage by router and by link, the least protected first",
            description = "CSV has one of the two: by=link or by=router.")
    @APIResponse(
            responseCode = "200",
            description = "The coverage",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = CoverageView.class)))
    public Response coverage(@BeanParam TableQuery query, @RestQuery @DefaultValue("link") String by) {
        Revisions.Found found = revisions.find(query.name, query.revision);
        ComputedRevision computed = found.computed();
        Table table = query.table(computed);
        Coverage coverage = computed.results().coverage(table);
        if (!query.wantsCsv()) {
            return Replies.json(found, new CoverageView(computed.revision(), found.stale(), coverage));
        }
        return switch (by) {
            case "link" -> Csv.list(found, "links", table, Coverage.OfLink.class, coverage.links());
            case "router" -> Csv.list(found, "routers", table, Coverage.OfRouter.class, coverage.routers());
            default -> throw new BadInputException("by must be link or router");
        };
    }

    @GET
    @Path("explain")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "One pair's primary paths, each candidate with its tests, and the repair hop by hop")
    @APIResponse(
            responseCode = "200",
            description = "The explanation",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = ExplanationView.class)))
    public Response explain(
            @BeanParam TableQuery query,
            @RestQuery @Parameter(required = true) @Nullable String router,
            @RestQuery @Parameter(required = true) @Nullable String destination) {
        if (router == null || destination == null) {
            throw new BadInputException("explain needs both router and destination");
        }
        Revisions.Found found = revisions.find(query.name, query.revision);
        ComputedRevision computed = found.computed();
        // An explanation is computed on request, so it can be of a prefix even where the tables are toward routers.
        Plan plan = Destinations.named(computed.topology(), destination) == Destinations.PREFIXES
                ? computed.plan().withDestinations(Destinations.PREFIXES)
                : computed.plan();
        return Replies.json(
                found,
                new ExplanationView(
                        computed.revision(),
                        found.stale(),
                        Explanation.of(computed.network(), plan, query.table(computed), router, destination)));
    }
}
