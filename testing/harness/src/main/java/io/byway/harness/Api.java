package io.byway.harness;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.engine.Scheme;
import io.byway.formats.ChangeJson;
import io.byway.formats.NetworkJson;
import io.byway.model.Change;
import io.byway.model.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The REST API at one address, for benchmarks, fault runs and a test's set-up: it waits for reports, and outlives a
 * server that is away. Paths that do not start with a slash are under {@code /api/v1/}.
 */
public final class Api {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(2))
            .build();

    /** An answer, whose status is 0 where there was none. */
    public record Reply(int status, String body) {
        public boolean ok() {
            return status / 100 == 2;
        }

        public JsonNode json() {
            return parse(body);
        }

        /** The JSON of a reply that must have succeeded. */
        public JsonNode accepted() {
            if (!ok()) {
                throw new AssertionError("expected success, but got " + this);
            }
            return json();
        }

        public long revision() {
            return accepted().required("revision").asLong();
        }
    }

    private final String url;
    private final HttpRequest.Builder headers;
    private final boolean patient;

    public Api(int port) {
        this("http://127.0.0.1:" + port, HttpRequest.newBuilder(), false);
    }

    private Api(String url, HttpRequest.Builder headers, boolean patient) {
        this.url = url;
        this.headers = headers;
        this.patient = patient;
    }

    /** The same API, with this header on every request. */
    public Api with(String header, String value) {
        return new Api(url, headers.copy().header(header, value), patient);
    }

    /** The same API, trying again after a 503 where that is harmless. On a starved machine Kafka can seem to be away. */
    public Api patient() {
        return new Api(url, headers, true);
    }

    public static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** The value as a client would see it. */
    public static JsonNode asJson(Object value) {
        return parse(JSON.valueToTree(value).toString());
    }

    public String url() {
        return url;
    }

    public Reply get(String path) {
        return send("GET", path, "");
    }

    public Reply put(String path, String body) {
        return send("PUT", path, body);
    }

    public Reply post(String path, String body) {
        return send("POST", path, body);
    }

    public Reply delete(String path) {
        return send("DELETE", path, "");
    }

    public boolean ready() {
        return get("/q/health/ready").ok();
    }

    /** Loads a network that is to be computed with these schemes, and returns its revision. */
    public long load(String name, Network network, List<Scheme> schemes) {
        // Settings need a network; a lone router keeps the default schemes from being computed in between.
        if (!schemes.isEmpty()) {
            put("networks/" + name, "{\"routers\": [{\"id\": \"seed\"}], \"links\": []}")
                    .accepted();
            put(
                            "networks/" + name + "/settings",
                            asJson(Map.of("schemes", schemes)).toString())
                    .accepted();
        }
        return put("networks/" + name, NetworkJson.write(network)).revision();
    }

    public Reply change(String name, Change... changes) {
        return post("networks/" + name + "/changes", ChangeJson.writeChanges(List.of(changes)));
    }

    /** Waits for a report of this revision or a later one. */
    public JsonNode report(String name, long revision) {
        long deadline = System.nanoTime() + Wait.PATIENCE.multipliedBy(2).toNanos();
        while (true) {
            Reply reply = get("reports/" + name + "?wait=5&minRevision=" + revision);
            JsonNode json = reply.json();
            if (reply.ok() && json.path("revision").asLong() >= revision) {
                return json;
            }
            boolean failed = reply.status() == 409
                    || json.path("failure").path("revision").asLong() >= revision;
            if (failed || System.nanoTime() - deadline > 0) {
                throw new AssertionError("no report of " + name + " revision " + revision + ": " + reply);
            }
            Wait.pause(Duration.ofMillis(20));
        }
    }

    /** Every page of a table's rows. */
    public List<JsonNode> rows(String name, String query) {
        List<JsonNode> rows = new ArrayList<>();
        String cursor = "";
        do {
            JsonNode page = get("reports/" + name + "/repairs?" + query + "&cursor=" + cursor)
                    .accepted();
            page.required("rows").forEach(rows::add);
            cursor = page.path("next").asText();
        } while (!cursor.isEmpty());
        return rows;
    }

    /**
     * The sum of the Prometheus samples whose lines match the pattern up to their value. It is NaN if there is none, so
     * that an absent series never passes for zero.
     */
    public double metric(String pattern) {
        return get("/q/metrics")
                .body()
                .lines()
                .filter(Pattern.compile(pattern + " \\S+").asMatchPredicate())
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }

    public Reply send(String method, String path, String body) {
        long deadline = System.nanoTime() + Wait.PATIENCE.toNanos();
        Reply reply = sendOnce(method, path, body);
        while (patient && worthRepeating(method, reply) && deadline - System.nanoTime() > 0) {
            Wait.pause(Duration.ofMillis(100));
            reply = sendOnce(method, path, body);
        }
        return reply;
    }

    private static boolean worthRepeating(String method, Reply reply) {
        return reply.status() == 503
                && (method.equals("GET") || method.equals("PUT") || reply.body().contains("nothing was changed"));
    }

    private Reply sendOnce(String method, String path, String body) {
        HttpRequest request = headers.copy()
                .uri(URI.create(url + (path.startsWith("/") ? "" : "/api/v1/") + path))
                .timeout(Wait.PATIENCE)
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build();
        try {
            HttpResponse<String> reply = HTTP.send(request, HttpResponse.BodyHandlers.ofString());
            return new Reply(reply.statusCode(), reply.body());
        } catch (IOException away) {
            return new Reply(0, "{}");
        } catch (InterruptedException stopped) {
            throw Wait.interrupted(stopped);
        }
    }
}
