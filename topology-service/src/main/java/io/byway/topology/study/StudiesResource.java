package io.byway.topology.study;

import io.byway.messages.Document;
import io.byway.messages.TopicNames;
import io.byway.messages.study.StoredStudy;
import io.byway.messages.study.StudyJob;
import io.byway.messages.study.StudyNote;
import io.byway.messages.study.StudyOrder;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import io.byway.optimizer.Optimizer;
import io.byway.optimizer.StudyRequest;
import io.byway.service.http.ProblemException;
import io.byway.service.kafka.TopicSettings;
import io.byway.service.study.Studies;
import io.byway.service.study.StudyStatus;
import io.byway.topology.rest.Bodies;
import io.byway.topology.rest.Reads;
import io.byway.topology.store.NetworkState;
import io.byway.topology.write.Writer;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Starts and cancels optimisations. The metrics service shows their progress and results. */
@Path("/api/v1/networks/{name}/studies")
@Tag(name = "studies")
@Produces(MediaType.APPLICATION_JSON)
@Blocking
public final class StudiesResource {
    private final Reads reads;
    private final Writer writer;
    private final Studies studies;
    private final StudyLimits limits;
    private final int partitions;
    private int turn;

    StudiesResource(Reads reads, Writer writer, Studies studies, StudyLimits limits, TopicSettings topics) {
        this.reads = reads;
        this.writer = writer;
        this.studies = studies;
        this.limits = limits;
        this.partitions = topics.partitions();
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Operation(
            summary = "Start an optimisation of the network as it is now",
            description = "The fields are the options of byway optimize and byway extend; all are optional.")
    @RequestBody(
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON,
                            schema = @Schema(implementation = Object.class),
                            example = "{\"goal\": \"lfa\", \"maxChanges\": 3, \"seconds\": 10}"))
    @APIResponse(
            responseCode = "202",
            description = "The study is stored, and waits for a worker",
            content = @Content(schema = @Schema(implementation = StudyStatus.class)))
    public Response start(@RestPath String name, byte @Nullable [] body) {
        NetworkState state = reads.network(name);
        StudyRequest request = StudyRequests.read(Bodies.json(body));
        long maxSeconds = limits.maxTime.toSeconds();
        if (request.seconds() != null && request.seconds() > maxSeconds) {
            throw new BadInputException("a study may take at most " + maxSeconds + " seconds here");
        }
        Network network = state.network();
        Optimizer.check(network, request);

        String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        StudyOrder order = new StudyOrder(
                new StudyJob(name, state.revision(), id),
                System.currentTimeMillis(),
                state.head().size(),
                StudyRequests.write(request),
                maxSeconds);
        enqueue(order.job(), order.toDocuments(network));
        return Response.accepted(StudyStatus.of(new StoredStudy(order, List.of())))
                .header("Location", "/api/v1/reports/" + name + "/studies/" + id)
                .build();
    }

    @DELETE
    @Path("{id}")
    @Operation(
            summary = "Cancel a study",
            description = "A running study ends shortly, with the best that it has. One that has ended stays as it is.")
    @APIResponse(
            responseCode = "202",
            description = "The request is stored",
            content = @Content(schema = @Schema(implementation = StudyStatus.class)))
    public Response cancel(@RestPath String name, @RestPath String id) {
        StoredStudy study = studies.get(reads.head(name), id);
        if (study.ending().isEmpty() && !study.cancelRequested()) {
            StudyNote request = StudyNote.cancelRequest(study.job(), System.currentTimeMillis());
            commit(List.of(request.toDocument()), List.of());
        }
        return Response.accepted(StudyStatus.of(studies.get(reads.head(name), id)))
                .build();
    }

    /** One at a time, so that each counts those before it. */
    private synchronized void enqueue(StudyJob job, List<Document> documents) {
        long now = System.currentTimeMillis();
        long open = studies.current().stream()
                .filter(each -> each.state(now).open())
                .count();
        if (open >= limits.maxOpen) {
            throw new ProblemException(429, open + " studies are waiting or running; cancel one, or try again later");
        }
        // Consecutive partitions belong to different workers, which hashing would not ensure.
        turn = (turn + 1) % partitions;
        commit(documents, List.of(new ProducerRecord<>(TopicNames.STUDY_JOBS, turn, job.network(), job.toBytes())));
    }

    private void commit(List<Document> documents, List<ProducerRecord<String, byte[]>> jobs) {
        writer.submit(batch -> {
                    documents.forEach(batch::store);
                    jobs.forEach(batch::send);
                    return true;
                })
                .join();
    }
}
