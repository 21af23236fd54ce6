package io.byway.topology.rest;

import static org.assertj.core.api.Assertions.assertThat;

import io.byway.service.http.ProblemDocument;
import io.byway.topology.write.Leadership;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServer;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.handler.BodyHandler;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Real HTTP servers on loopback, whose routes echo what reached them. */
class ForwarderTest {
    private record Role(boolean leads, Optional<URI> leader) implements Leadership {}

    private static final Vertx VERTX = Vertx.vertx();
    private static final Role LEADER = new Role(true, Optional.empty());

    @AfterAll
    static void stop() {
        VERTX.close().toCompletionStage().toCompletableFuture().join();
    }

    private static URI replica(String name, Role role) {
        Router router = Router.router(VERTX);
        new Forwarder(role, VERTX).register(router);
        router.route()
                .last()
                .handler(BodyHandler.create(false))
                .handler(context -> context.response()
                        .setStatusCode(201)
                        .end(String.join(
                                " ",
                                name,
                                context.request().uri(),
                                context.request().getHeader("Authorization"),
                                "" + context.body().length())));
        HttpServer server = VERTX.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join();
        return URI.create("http://127.0.0.1:" + server.actualPort());
    }

    private static HttpResponse<String> send(String method, URI replica) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(replica.resolve("/api/v1/networks/core?format=csv"))
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(Duration.ofSeconds(30))
                .header("Authorization", "secret")
                .method(method, HttpRequest.BodyPublishers.ofByteArray(new byte[3_000_000]))
                .build();
        return HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
    }

    @Test
    void aFollowerPassesWritesOnWholeAndServesReadsItself() throws Exception {
        URI follower = replica("follower", new Role(false, Optional.of(replica("leader", LEADER))));

        HttpResponse<String> write = send("PUT", follower);

        assertThat(write.statusCode()).isEqualTo(201);
        assertThat(write.body()).isEqualTo("leader /api/v1/networks/core?format=csv secret 3000000");
        assertThat(send("GET", follower).body()).startsWith("follower");
    }

    @Test
    void aWriteIsForwardedOnlyOnce() throws Exception {
        URI deposed = replica("deposed", new Role(false, Optional.of(replica("leader", LEADER))));

        HttpResponse<String> write = send("POST", replica("follower", new Role(false, Optional.of(deposed))));

        assertThat(write.statusCode()).isEqualTo(503);
        assertThat(write.headers().firstValue("Content-Type")).contains(ProblemDocument.MEDIA_TYPE);
    }

    @Test
    void withNoLeaderAWriteIsRefused() throws Exception {
        assertThat(send("DELETE", replica("alone", new Role(false, Optional.empty())))
                        .body())
                .contains("no replica leads");
    }
}
