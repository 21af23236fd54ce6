package io.byway.metrics.rest;

import io.byway.formats.NetworkJson;
import io.byway.metrics.reports.ComputedRevision;
import io.byway.metrics.reports.LiveReports;
import io.byway.metrics.reports.ReportState;
import io.byway.metrics.reports.Status;
import io.byway.model.BadInputException;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Each network's newest complete report. */
@Path("/api/v1/reports")
@Tag(name = "reports")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class ReportsResource {
    private static final int MAX_WAIT_SECONDS = 60;

    /** For the verdict of a revision that has only just been shown. A request with minRevision does not wait for it. */
    private static final Duration VERDICT_TIME = Duration.ofSeconds(1);

    private final LiveReports reports;
    private final Versions versions;
    private final Revisions revisions;

    ReportsResource(LiveReports reports, Revisions revisions, Versions versions) {
        this.versions = versions;
        this.reports = reports;
        this.revisions = revisions;
    }

    @GET
    @Operation(summary = "The newest complete report of every network that has one")
    public List<LiveReport> list() {
        Instant deadline = Instant.now().plus(VERDICT_TIME);
        return reports.states().stream()
                .filter(state -> state.computed() != null)
                .map(state -> LiveReport.of(
                        state.requireComputed(), state.status(), Duration.between(Instant.now(), deadline)))
                .toList();
    }

    @GET
    @Path("{name}")
    @Produces({MediaType.APPLICATION_JSON, Csv.MEDIA_TYPE})
    @Operation(
            summary = "The newest complete report",
            description = "With minRevision it first waits, up to 'wait' seconds, for that revision or a later one.")
    @APIResponse(
            responseCode = "200",
            description = "The report",
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = LiveReport.class)))
    public Uni<Response> get(
            @RestPath String name,
            @RestQuery @Nullable Long minRevision,
            @RestQuery @DefaultValue("20") int wait,
            @RestQuery @Nullable String output,
            @RestHeader("Accept") @Parameter(hidden = true) @Nullable String accept) {
        if (wait < 0 || wait > MAX_WAIT_SECONDS) {
            throw new BadInputException("wait must be from 0 to " + MAX_WAIT_SECONDS + " seconds");
        }
        boolean csv = Csv.wanted(output, accept);
        ReportState state = reports.state(name);
        if (minRevision == null) {
            return Uni.createFrom().item(report(state, csv, VERDICT_TIME));
        }
        return Uni.createFrom()
                .completionStage(reports.await(name, minRevision, Duration.ofSeconds(wait)))
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(reached -> report(reports.known(name), csv, Duration.ZERO));
    }

    @GET
    @Path("{name}/status")
    @Operation(summary = "How far computation has got, and why it failed; answers before the first report too")
    public Status status(@RestPath String name) {
        return reports.state(name).status();
    }

    @GET
    @Path("{name}/network")
    @Operation(summary = "The topology that a report is of, as native JSON without demands")
    public Response network(@RestPath String name, @RestQuery @Nullable Long revision) {
        Versions.Version version = versions.find(reports.state(name), revision);
        return Response.ok(NetworkJson.bytes(version.topology()))
                .header("Byway-Revision", version.revision())
                .build();
    }

    private Response report(ReportState state, boolean csv, Duration patience) {
        ComputedRevision computed = state.requireComputed();
        revisions.keep(computed);
        return csv
                ? Csv.schemes(new Revisions.Found(computed, state.status().stale()))
                : Response.ok(LiveReport.of(computed, state.status(), patience), MediaType.APPLICATION_JSON)
                        .build();
    }
}
