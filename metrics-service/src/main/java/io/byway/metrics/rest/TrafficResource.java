package io.byway.metrics.rest;

import io.byway.engine.FailureImpact;
import io.byway.engine.Loads;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.engine.Table;
import io.byway.metrics.reports.ComputedRevision;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What failures do to the load. Under link protection a failure is a link or LAN; under node protection, a router. */
@Path("/api/v1/reports/{name}")
@Tag(name = "reports")
@Produces({MediaType.APPLICATION_JSON, Csv.MEDIA_TYPE})
@Blocking
public final class TrafficResource {
    /** The failures, worst first; none where the network has no MLU. */
    public record FailuresView(
            long revision, Scheme scheme, Protect protect, boolean stale, List<FailureImpact> failures) {}

    /** Each link at its busiest; none where the network has no demands. */
    public record UtilisationView(
            long revision, Scheme scheme, Protect protect, boolean stale, List<Loads.Peak> links) {}

    /**
     * The loads with nothing failed, or under one failure.
     *
     * @param repaired whether every case of the failure has a repair
     * @param dropped bits per second without one
     * @param links while the repairs carry the traffic
     * @param reconverged once the IGP has converged
     */
    public record LoadsView(
            long revision,
            Scheme scheme,
            Protect protect,
            boolean stale,
            @Nullable String failure,
            @Nullable Boolean repaired,
            @Nullable Double dropped,
            List<Loads.LinkLoad> links,
            @Nullable List<Loads.LinkLoad> reconverged) {}

    private final Revisions revisions;

    TrafficResource(Revisions revisions) {
        this.revisions = revisions;
    }

    @GET
    @Path("failures")
    @Operation(summary = "Each single failure's MLU, hottest link and dropped traffic, worst first")
    @APIResponse(
            responseCode = "200",
            description = "The failures",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = FailuresView.class)))
    public Response failures(@BeanParam TableQuery query) {
        Revisions.Found found = revisions.find(query.name, query.revision);
        ComputedRevision computed = found.computed();
        Table table = query.table(computed);
        List<FailureImpact> failures = computed.results().failures(table);
        return query.wantsCsv()
                ? Csv.list(found, "failures", table, FailureImpact.class, failures)
                : Replies.json(
                        found,
                        new FailuresView(
                                computed.revision(), table.scheme(), table.protect(), found.stale(), failures));
    }

    @GET
    @Path("utilisation")
    @Operation(summary = "Each link's load with nothing failed, and under its worst single failure")
    @APIResponse(
            responseCode = "200",
            description = "Both directions of each link",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = UtilisationView.class)))
    public Response utilisation(@BeanParam TableQuery query) {
        Revisions.Found found = revisions.find(query.name, query.revision);
        ComputedRevision computed = found.computed();
        Table table = query.table(computed);
        List<Loads.Peak> peaks = computed.network().demands().isEmpty() ? List.of() : computed.peaks(table);
        return query.wantsCsv()
                ? Csv.list(found, "utilisation", table, Loads.Peak.class, peaks)
                : Replies.json(
                        found,
                        new UtilisationView(
                                computed.revision(), table.scheme(), table.protect(), found.stale(), peaks));
    }

    @GET
    @Path("loads")
    @Operation(summary = "Link loads with nothing failed, or during the repair of one failure and after convergence")
    @APIResponse(
            responseCode = "200",
            description = "Both directions of each surviving link",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = LoadsView.class)))
    public Response loads(@BeanParam TableQuery query, @RestQuery @Nullable String failure) {
        Revisions.Found found = revisions.find(query.name, query.revision);
        ComputedRevision computed = found.computed();
        Table table = query.table(computed);
        Loads loads = computed.loads();
        Optional<String> failed = TableQuery.given(failure);
        Optional<Loads.DuringRepair> during = failed.map(id -> loads.duringRepair(table, id, computed.seed()));
        List<Loads.LinkLoad> links = during.map(Loads.DuringRepair::links).orElseGet(loads::base);
        if (query.wantsCsv()) {
            return Csv.list(found, "loads", table, Loads.LinkLoad.class, links);
        }
        return Replies.json(
                found,
                new LoadsView(
                        computed.revision(),
                        table.scheme(),
                        table.protect(),
                        found.stale(),
                        failed.orElse(null),
                        during.map(Loads.DuringRepair::repaired).orElse(null),
                        during.map(Loads.DuringRepair::dropped).orElse(null),
                        links,
                        failed.map(id -> loads.reconverged(table.protect(), id)).orElse(null)));
    }
}
