package io.byway.service.http;

import io.byway.model.BadInputException;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Answers every fault with a problem document. */
final class ProblemMappers {
    private static final Logger LOG = Logger.getLogger(ProblemMappers.class);

    @ServerExceptionMapper
    Response map(Throwable fault, UriInfo request, HttpServerResponse response) {
        if (fault instanceof IOException && (response.ended() || response.closed())) {
            // An upload was cut off: by its sender, or by Quarkus, which has answered a chunked one that was too large.
            return Response.status(Response.Status.BAD_REQUEST).build();
        }
        if (fault instanceof CompletionException && fault.getCause() != null) {
            return map(fault.getCause(), request, response);
        }
        if (fault instanceof ProblemException problem) {
            return respond(problem.status(), problem.getMessage());
        }
        if (fault instanceof BadInputException) {
            return respond(400, fault.getMessage());
        }
        if (fault instanceof WebApplicationException refused) {
            return respond(refused.getResponse().getStatus(), request.getPath() + ": " + refused.getMessage());
        }
        if (fault instanceof OutOfMemoryError) {
            return respond(413, "this request needs more memory than the service has; raise its heap (-Xmx)");
        }
        LOG.errorf(fault, "%s failed", request.getPath());
        return respond(500, "internal error; the service's log has the cause");
    }

    private static Response respond(int status, @Nullable String detail) {
        return Response.status(status)
                .type(ProblemDocument.MEDIA_TYPE)
                .header("Retry-After", status == 503 ? 1 : null)
                .entity(ProblemDocument.of(status, String.valueOf(detail)))
                .build();
    }
}
