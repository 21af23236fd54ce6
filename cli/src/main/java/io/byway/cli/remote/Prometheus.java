package io.byway.cli.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Asks the operator's Prometheus, over its HTTP API. Messages never show a password that the URL holds. */
final class Prometheus {
    /** One series at one time. */
    record Sample(JsonNode labels, Instant at, double value) {}

    private static final ObjectMapper JSON = new ObjectMapper();

    /** In a search for the peak. Prometheus allows 11,000, but each evaluates the query for every interface. */
    private static final int STEPS = 2000;

    private final String url;
    private final Supplier<Optional<String>> authorization;
    private final Duration timeout;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** The token is asked for with each query, since it may be rotated. */
    Prometheus(String url, Supplier<Optional<String>> token, Duration timeout) {
        URI parsed = parse(url);
        String login = parsed.getUserInfo();
        this.url = (login == null ? url : url.replace(parsed.getRawUserInfo() + "@", "")).replaceFirst("/+$", "");
        this.timeout = timeout;
        authorization = login == null
                ? () -> token.get().map(secret -> "Bearer " + secret)
                : () -> Optional.of("Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    }

    /** The series that have a finite value, now or at a time. */
    List<Sample> query(String query, Optional<Instant> at) throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        String time =
                at.map(instant -> "&time=" + seconds(instant.toEpochMilli())).orElse("");
        for (JsonNode series : ask("query", query, time, "vector")) {
            sample(series, series.path("value")).ifPresent(samples::add);
        }
        return samples;
    }

    /** When the series' sum was highest. Each series' own peak would not do, as those never happened together. */
    Optional<Instant> busiest(String query, Duration window) throws IOException, InterruptedException {
        long now = System.currentTimeMillis();
        long step = Math.max(1000, window.toMillis() / STEPS);
        long start = now - window.toMillis() / step * step;
        String range = "&start=" + seconds(start) + "&end=" + seconds(now) + "&step=" + seconds(step);
        List<Sample> sums = new ArrayList<>();
        // The comparison drops NaN, of which one would spoil the sum.
        for (JsonNode series : ask("query_range", "sum((" + query + "\n) >= 0)", range, "matrix")) {
            series.path("values").forEach(point -> sample(series, point).ifPresent(sums::add));
        }
        return sums.stream()
                .reduce((earlier, later) -> later.value() >= earlier.value() ? later : earlier)
                .map(Sample::at);
    }

    private JsonNode ask(String route, String query, String parameters, String type)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(
                URI.create(url + "/api/v1/" + route + "?query=" + URLEncoder.encode(query, UTF_8) + parameters));
        authorization.get().ifPresent(value -> request.header("Authorization", value));
        HttpResponse<byte[]> reply = send(request.build());
        if (reply.statusCode() == 401 || reply.statusCode() == 403) {
            throw new IOException(this + " refused access (" + reply.statusCode() + "); see --prometheus-token-file");
        }
        JsonNode body = body(reply);
        String error = body.path("error").asText("").replaceAll("\\p{Cc}", "?");
        if (body.path("errorType").asText().equals("bad_data")) {
            throw new BadInputException(this + " refused the query: " + error);
        }
        if (!body.path("status").asText().equals("success")) {
            throw new IOException(this + " answered " + reply.statusCode()
                    + (error.isEmpty() ? ", and not as Prometheus's API does" : ": " + error));
        }
        if (!body.at("/data/resultType").asText().equals(type)) {
            throw new BadInputException("the query must give one value for each interface, as rate(…[5m]) does");
        }
        return body.at("/data/result");
    }

    /** The time limit covers the body too, which a request's own would not. */
    private HttpResponse<byte[]> send(HttpRequest request) throws IOException, InterruptedException {
        CompletableFuture<HttpResponse<byte[]>> reply =
                http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
        try {
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException slow) {
            throw new IOException(this + " did not answer in time (--timeout)", slow);
        } catch (ExecutionException failed) {
            String cause = failed.getCause() == null ? null : failed.getCause().getMessage();
            throw new IOException("cannot reach " + this + (cause == null ? "" : ": " + cause), failed);
        } finally {
            reply.cancel(true);
        }
    }

    private static JsonNode body(HttpResponse<byte[]> reply) {
        try {
            return JSON.readTree(reply.body());
        } catch (IOException notJson) {
            return JSON.missingNode();
        }
    }

    private static Optional<Sample> sample(JsonNode series, JsonNode point) {
        double value = point.path(1).asDouble(Double.NaN);
        Instant at = Instant.ofEpochMilli(Math.round(point.path(0).asDouble() * 1000));
        return Double.isFinite(value) ? Optional.of(new Sample(series.path("metric"), at, value)) : Optional.empty();
    }

    private static String seconds(long millis) {
        return BigDecimal.valueOf(millis, 3).toPlainString();
    }

    private static URI parse(String url) {
        try {
            URI parsed = URI.create(url);
            if (parsed.getHost() != null
                    && parsed.getRawQuery() == null
                    && parsed.getRawFragment() == null
                    && List.of("http", "https").contains(String.valueOf(parsed.getScheme()))) {
                return parsed;
            }
        } catch (IllegalArgumentException malformed) {
            // Reported below, like any other URL that will not do.
        }
        throw new BadInputException("--prometheus takes a URL such as http://prometheus:9090");
    }

    @Override
    public String toString() {
        return "Prometheus at " + url;
    }
}
