package io.byway.metrics.rest;

import io.byway.metrics.reports.LiveReports;
import io.byway.service.study.Studies;
import io.byway.service.study.StudyStatus;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;

/** The progress and results of optimisations. */
@Path("/api/v1/reports/{name}/studies")
@Tag(name = "studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class StudyReportsResource {
    private final LiveReports reports;
    private final Studies studies;

    StudyReportsResource(LiveReports reports, Studies studies) {
        this.reports = reports;
        this.studies = studies;
    }

    @GET
    @Operation(summary = "A network's studies without their results, newest first")
    public List<StudyStatus> list(@RestPath String name) {
        return studies.of(reports.state(name).head()).stream()
                .map(StudyStatus::withoutResult)
                .toList();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A study's progress and, once it has ended, its result")
    public StudyStatus get(@RestPath String name, @RestPath String id) {
        return StudyStatus.of(studies.get(reports.state(name).head(), id));
    }
}
