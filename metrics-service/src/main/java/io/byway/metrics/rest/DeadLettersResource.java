package io.byway.metrics.rest;

import io.byway.metrics.reports.ParkedRecords;
import io.byway.service.http.ProblemException;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Records and jobs that were parked. */
@Path("/api/v1/dead-letters")
@Tag(name = "reports")
@Produces(MediaType.APPLICATION_JSON)
public final class DeadLettersResource {
    private final ParkedRecords parked;

    DeadLettersResource(ParkedRecords parked) {
        this.parked = parked;
    }

    @GET
    @Operation(summary = "The last thousand records and jobs that could not be used, newest first, with the reasons")
    public List<ParkedRecords.Parked> list() {
        if (!parked.ready()) {
            throw ProblemException.unavailable("the dead letters have not been read from Kafka yet");
        }
        return parked.newestFirst();
    }
}
