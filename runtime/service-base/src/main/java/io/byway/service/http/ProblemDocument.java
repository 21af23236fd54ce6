package io.byway.service.http;

import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.core.Response;

/** The body of every error (RFC 9457). */
public record ProblemDocument(String type, String title, int status, String detail) {
    public static final String MEDIA_TYPE = "application/problem+json";

    /** Ends a request that has not reached the REST routes. */
    public void send(RoutingContext context) {
        if (status == 503) {
            context.response().putHeader("Retry-After", "1");
        }
        // Discarding the body lets a client that is still sending see the answer.
        context.request().resume();
        context.response()
                .setStatusCode(status)
                .putHeader("Content-Type", MEDIA_TYPE)
                .end(Json.encode(this));
    }

    public static ProblemDocument of(int status, String detail) {
        Response.Status known = Response.Status.fromStatusCode(status);
        return new ProblemDocument("about:blank", known == null ? "Error" : known.getReasonPhrase(), status, detail);
    }
}
