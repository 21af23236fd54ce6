package io.byway.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.cli.remote.Prometheus.Sample;
import io.byway.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends Byway the interface rates that Prometheus has.
 *
 * <p>Invariant: only an answer with rates in it replaces the estimate. After any other, the last one stays and ages.
 */
final class RateFeed {
    /**
     * What to ask, and how often. Of each list of labels, the first that a series has counts.
     *
     * @param peak the window to find the busiest moment in; null for the present
     */
    record Settings(
            Prometheus prometheus,
            String query,
            List<String> routerLabels,
            List<String> interfaceLabels,
            @Nullable Duration peak,
            Duration every) {}

    private static final Duration RETRY = Duration.ofSeconds(5);
    private static final int LINES_SHOWN = 10;

    private final Settings settings;
    private final RemoteNetwork remote;
    private final Consumer<String> news;
    private final Consumer<String> warnings;
    private List<String> lastRemarks = List.of();
    private String trouble = "";
    private int failures;

    RateFeed(Settings settings, RemoteNetwork remote, Consumer<String> news, Consumer<String> warnings) {
        this.settings = settings;
        this.remote = remote;
        this.news = news;
        this.warnings = warnings;
    }

    /** Until it is interrupted. A fault is reported once, however long it lasts, and tried again ever more slowly. */
    void run() throws InterruptedException {
        while (true) {
            Duration pause = settings.every();
            try {
                send();
                if (failures > 0) {
                    warnings.accept("the traffic is up to date again");
                }
                trouble = "";
                failures = 0;
            } catch (IOException | BadInputException fault) {
                String message = String.valueOf(fault.getMessage());
                if (!message.equals(trouble)) {
                    warnings.accept(message + "; the traffic stays as it was, trying again");
                }
                trouble = message;
                Duration retry = RETRY.multipliedBy(++failures);
                pause = retry.compareTo(pause) < 0 ? retry : pause;
            }
            Thread.sleep(pause.toMillis());
        }
    }

    void send() throws IOException, InterruptedException {
        Prometheus prometheus = settings.prometheus();
        Duration peak = settings.peak();
        Optional<Instant> at = peak == null ? Optional.empty() : prometheus.busiest(settings.query(), peak);
        List<Sample> samples = prometheus.query(settings.query(), at);
        if (samples.isEmpty()) {
            throw new IOException(prometheus + " has no rates for " + settings.query());
        }
        JsonNode reply = remote.putCounters(
                rows(samples), "?live=true" + at.map(time -> "&at=" + time).orElse(""));
        news.accept(remote.name() + ": revision " + reply.path("revision").asLong() + " ("
                + reply.path("summary").asText()
                + at.map(time -> "; the peak was at " + time).orElse("") + ")");
        List<String> remarks = new ArrayList<>();
        reply.path("notes").forEach(note -> remarks.add(note.asText()));
        reply.path("unmatched").forEach(row -> remarks.add(row.asText()));
        // The figures in them move with every read.
        List<String> kinds =
                remarks.stream().map(line -> line.replaceAll("[\\d.]+", "")).toList();
        if (!kinds.equals(lastRemarks)) {
            remarks.stream().limit(LINES_SHOWN).forEach(line -> warnings.accept("  " + line));
        }
        lastRemarks = kinds;
    }

    private byte[] rows(List<Sample> samples) {
        ObjectNode body = JsonNodeFactory.instance.objectNode();
        ArrayNode rows = body.putArray("rows");
        for (Sample sample : samples) {
            Optional<String> router = label(sample, settings.routerLabels());
            Optional<String> name = label(sample, settings.interfaceLabels());
            if (router.isPresent() && name.isPresent()) {
                rows.addObject()
                        .put("place", router.get() + " " + name.get())
                        .put("router", router.get())
                        .put("interface", name.get())
                        .put("rate", sample.value());
            }
        }
        if (rows.isEmpty()) {
            List<String> labels = new ArrayList<>();
            samples.get(0).labels().fieldNames().forEachRemaining(labels::add);
            throw new BadInputException("no series has both " + String.join(" or ", settings.routerLabels()) + " and "
                    + String.join(" or ", settings.interfaceLabels()) + "; choose --router-label and --interface-label"
                    + " among " + labels);
        }
        return body.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static Optional<String> label(Sample sample, List<String> names) {
        return names.stream()
                .map(name -> sample.labels().path(name).asText(""))
                .filter(value -> !value.isBlank())
                .findFirst();
    }
}
