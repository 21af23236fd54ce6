package io.byway.topology.scaling;

import io.byway.messages.DispatchProgress;
import io.byway.messages.study.StudyState;
import io.byway.service.http.ProblemException;
import io.byway.service.study.Studies;
import io.byway.topology.store.Catalog;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What KEDA polls. Like the probes it needs no token, so it names nothing and never waits for Kafka. */
@Path("/q/backlog")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class BacklogResource {
    private final Catalog catalog;
    private final Studies studies;

    BacklogResource(Catalog catalog, Studies studies) {
        this.catalog = catalog;
        this.studies = studies;
    }

    @GET
    @Operation(hidden = true)
    public Backlog backlog() {
        if (!catalog.follower().caughtUp() || !studies.follower().caughtUp()) {
            throw ProblemException.unavailable("the jobs have not been read from Kafka yet");
        }
        long now = System.currentTimeMillis();
        List<DispatchProgress> dispatches = catalog.heads().stream()
                .filter(head -> !head.deletes())
                .flatMap(head -> catalog.progress(head.network(), head.born()).stream())
                .toList();
        return Backlog.of(
                dispatches,
                studies.book().all().stream()
                        .map(study -> study.state(now))
                        .filter(state -> state == StudyState.QUEUED || state == StudyState.RUNNING)
                        .count());
    }
}
