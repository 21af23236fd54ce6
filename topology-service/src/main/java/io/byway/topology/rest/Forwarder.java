package io.byway.topology.rest;

import io.byway.service.http.ProblemDocument;
import io.byway.topology.write.Leadership;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Passes writes to the leader, credentials and all, so that clients need not know which replica leads. */
@Singleton
final class Forwarder {
    private static final String FORWARDED = "Byway-Forwarded";
    private static final List<String> HOP_BY_HOP =
            List.of("Connection", "Keep-Alive", "Transfer-Encoding", "TE", "Upgrade", "HTTP2-Settings", "Expect");

    /** After authentication, and before the REST routes. */
    private static final int ORDER = 1_000;

    private static final int CONNECTIONS = 256;
    private static final Duration CONNECT_TIME = Duration.ofSeconds(2);
    private static final Duration REPLY_TIME = Duration.ofSeconds(40);

    private final Leadership leadership;
    private final HttpClient client;

    Forwarder(Leadership leadership, Vertx vertx) {
        this.leadership = leadership;
        this.client = vertx.createHttpClient(
                new HttpClientOptions().setConnectTimeout((int) CONNECT_TIME.toMillis()),
                new PoolOptions().setHttp1MaxSize(CONNECTIONS));
    }

    void register(@Observes Router router) {
        router.route("/api/v1/networks/*")
                .method(HttpMethod.PUT)
                .method(HttpMethod.POST)
                .method(HttpMethod.DELETE)
                .order(ORDER)
                .handler(this::route);
    }

    private void route(RoutingContext context) {
        if (leadership.leads()) {
            context.next();
            return;
        }
        Optional<URI> leader = leadership.leader();
        if (leader.isEmpty() || context.request().headers().contains(FORWARDED)) {
            refuse(context, "no replica leads at the moment; nothing was changed");
        } else {
            forward(context, leader.get());
        }
    }

    private void forward(RoutingContext context, URI leader) {
        HttpServerRequest request = context.request().pause();
        client.request(new RequestOptions()
                        .setMethod(request.method())
                        .setAbsoluteURI(leader.getScheme() + "://" + leader.getRawAuthority())
                        .setURI(request.uri())
                        .setHeaders(endToEnd(request.headers()).set(FORWARDED, "1"))
                        .setIdleTimeout(REPLY_TIME.toMillis()))
                .compose(upstream -> upstream.send(request))
                .compose(reply ->
                        reply.body().onSuccess(body -> copyHead(reply, context).end(body)))
                .onFailure(fault ->
                        refuse(context, "the leader did not answer, so the write may or may not have been stored"));
    }

    private static HttpServerResponse copyHead(HttpClientResponse reply, RoutingContext context) {
        context.response().headers().setAll(endToEnd(reply.headers()));
        return context.response().setStatusCode(reply.statusCode());
    }

    private static MultiMap endToEnd(MultiMap headers) {
        MultiMap copy = MultiMap.caseInsensitiveMultiMap().addAll(headers);
        HOP_BY_HOP.forEach(copy::remove);
        return copy;
    }

    private static void refuse(RoutingContext context, String detail) {
        ProblemDocument.of(503, detail).send(context);
    }
}
