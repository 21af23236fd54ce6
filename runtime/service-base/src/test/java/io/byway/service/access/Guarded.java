package io.byway.service.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.config.SmallRyeConfigBuilder;
import io.vertx.core.Vertx;
import io.vertx.ext.web.Router;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.Config;

/** A server on loopback that answers 200 to whatever its gate lets through. */
final class Guarded implements AutoCloseable {
    record Reply(int status, String text) {}

    private final Vertx vertx;
    private final int port;

    /** Each setting is {@code name=value}, without the prefix {@code byway.access.}. */
    Guarded(String... settings) {
        AccessFilter gate = new AccessFilter(config("127.0.0.1", settings));
        vertx = Vertx.vertx();
        Router router = Router.router(vertx);
        router.route().handler(gate::handle).handler(context -> context.end("served"));
        port = vertx.createHttpServer()
                .requestHandler(router)
                .listen(0, "127.0.0.1")
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .actualPort();
    }

    static Config config(String host, String... settings) {
        Map<String, String> values = Arrays.stream(settings)
                .map(setting -> setting.split("=", 2))
                .collect(Collectors.toMap(pair -> "byway.access." + pair[0], pair -> pair[1]));
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .withDefaultValue("quarkus.http.host", host)
                .withDefaultValues(values)
                .build();
    }

    int status(String request, String... headers) throws IOException {
        return send(request, headers).status();
    }

    /** Sends the request line as it is, which no HTTP client would. The host is localhost:8080 unless one is given. */
    Reply send(String request, String... headers) throws IOException {
        String lines = Arrays.stream(headers).map(header -> header + "\r\n").collect(Collectors.joining());
        String host = lines.contains("Host:") ? "" : "Host: localhost:8080\r\n";
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nConnection: close\r\n" + host + lines + "\r\n").getBytes(UTF_8));
            String text = new String(socket.getInputStream().readAllBytes(), UTF_8);
            return new Reply(Integer.parseInt(text.substring(9, 12)), text);
        }
    }

    @Override
    public void close() {
        vertx.close().toCompletionStage().toCompletableFuture().join();
    }
}
