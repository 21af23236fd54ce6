package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkJson;
import io.byway.model.BadInputException;
import io.byway.model.Network;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Talks to a running Byway over its REST API, with the bearer token in {@value #TOKEN_VARIABLE} if that is set. A refusal
 * of the input becomes a {@link BadInputException}, and any other failure an {@link IOException}; both are fit to show.
 */
public final class ServiceClient {
    static final String DEFAULT_URL = "http://127.0.0.1:8080";
    public static final String TOKEN_VARIABLE = "BYWAY_TOKEN";

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Duration CONNECT_TIME = Duration.ofSeconds(5);
    private static final Duration REPLY_TIME = Duration.ofMinutes(2);
    private static final int TRIES_WHILE_UNAVAILABLE = 5;
    private static final Duration BETWEEN_TRIES = Duration.ofSeconds(1);

    private final String url;
    private final @Nullable String token;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIME)
            .build();

    public ServiceClient(String url) {
        this(url, System.getenv(TOKEN_VARIABLE));
    }

    public ServiceClient(String url, @Nullable String token) {
        this.url = checked(url);
        this.token = token == null || token.isBlank() ? null : token.strip();
        if (this.token != null && !this.token.matches("[!-~]+")) {
            throw new BadInputException(TOKEN_VARIABLE + " holds a character that cannot be sent in a header");
        }
    }

    public String url() {
        return url;
    }

    /** Creates or replaces a network, and returns the service's reply. */
    public JsonNode put(String name, Network network) throws IOException, InterruptedException {
        return JSON.readTree(accepted(send("PUT", networkPath(name), NetworkJson.bytes(network))));
    }

    /** Applies all of the changes or none, and returns their revision. Give them ids: a 503 is retried. */
    public long change(String name, List<ChangeJson.Entry> changes) throws IOException, InterruptedException {
        byte[] body = ChangeJson.write(changes).getBytes(UTF_8);
        return JSON.readTree(accepted(send("POST", networkPath(name) + "/changes", body)))
                .path("revision")
                .asLong();
    }

    public boolean ready() throws InterruptedException {
        try {
            return exchange("GET", "/q/health/ready", new byte[0]).statusCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    /** Sends any request, waiting out a short spell of 503s such as a change of leader. Headers come in pairs. */
    HttpResponse<byte[]> send(String method, String path, byte[] body, String... headers)
            throws IOException, InterruptedException {
        HttpResponse<byte[]> reply = exchange(method, path, body, headers);
        for (int tries = 1; reply.statusCode() == 503 && tries < TRIES_WHILE_UNAVAILABLE; tries++) {
            Thread.sleep(BETWEEN_TRIES.toMillis());
            reply = exchange(method, path, body, headers);
        }
        return reply;
    }

    /** The body of a successful reply. */
    byte[] accepted(HttpResponse<byte[]> reply) throws IOException {
        int status = reply.statusCode();
        if (status / 100 == 2) {
            return reply.body();
        }
        if (status == 401 || status == 403) {
            throw new IOException(url + " refused access (" + status + "); set " + TOKEN_VARIABLE
                    + " to a token that is allowed to do this");
        }
        Optional<String> detail = problemDetail(reply);
        if (status / 100 == 4 && detail.isPresent()) {
            throw new BadInputException(detail.get());
        }
        throw new IOException(
                url + " answered " + status + detail.map(text -> ": " + text).orElse(""));
    }

    /** The service checks the name; encoding it only keeps a bad one from changing the route. */
    static String networkPath(String name) {
        if (name.isEmpty() || name.startsWith(".") || name.contains("/")) {
            throw new BadInputException("network name '" + name + "' is not a plain identifier");
        }
        return "/api/v1/networks/" + URLEncoder.encode(name, UTF_8).replace("+", "%20");
    }

    private HttpResponse<byte[]> exchange(String method, String path, byte[] body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(url + path))
                .timeout(REPLY_TIME)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body));
        if (headers.length > 0) {
            request.headers(headers);
        }
        if (body.length > 0) {
            request.header("Content-Type", "application/json");
        }
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        } catch (ConnectException refused) {
            throw new IOException("cannot connect to " + url + "; start Byway with 'byway up', or give --url", refused);
        } catch (HttpTimeoutException slow) {
            throw new IOException(url + " did not answer in time", slow);
        } catch (IOException broken) {
            throw new IOException("the exchange with " + url + " failed: " + broken.getMessage(), broken);
        }
    }

    private static Optional<String> problemDetail(HttpResponse<byte[]> reply) {
        try {
            return Optional.ofNullable(
                    JSON.readTree(reply.body()).path("detail").textValue());
        } catch (IOException notAProblemDocument) {
            return Optional.empty();
        }
    }

    private static String checked(String url) {
        try {
            URI parsed = URI.create(url);
            if (parsed.getHost() != null && List.of("http", "https").contains(String.valueOf(parsed.getScheme()))) {
                return url.replaceFirst("/+$", "");
            }
        } catch (IllegalArgumentException malformed) {
            // Reported below, like any other URL that will not do.
        }
        throw new BadInputException("'" + url + "' is not a URL such as " + DEFAULT_URL);
    }
}
