package io.byway.metrics.history;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.byway.engine.Finding;
import io.byway.engine.Findings;
import io.byway.engine.Protect;
import io.byway.engine.Scheme;
import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;
import io.byway.messages.history.Moment;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A record of the findings topic; docs/api.md describes it to its readers.
 *
 * @param key the finding's, which is the same from its appearance to its end
 * @param reason why it ended, where that was no cure
 */
record FindingEvent(
        String network,
        long revision,
        String changedAt,
        Scheme scheme,
        Protect protect,
        String key,
        String status,
        @Nullable String reason,
        @JsonUnwrapped Finding finding) {
    /** Keeps a record within Kafka's limit. The findings route has each list in full. */
    private static final int MOST_LISTED = 1_000;

    /**
     * What brings a reader from one set of findings to the next: first what is new, so that it never sees a false calm.
     *
     * @param compared the two, which is asked for only if a finding has gone
     */
    static List<FindingEvent> between(
            List<Finding> before, Findings after, Moment moment, Supplier<Findings> compared) {
        Map<String, Finding> gone = new LinkedHashMap<>();
        before.forEach(finding -> gone.put(finding.key(), finding));
        List<FindingEvent> events = new ArrayList<>();
        for (Finding finding : after.findings()) {
            Finding old = gone.remove(finding.key());
            if (old == null) {
                events.add(of(moment, finding, "new", null));
            } else if (finding.kind() == Finding.Kind.UNREACHABLE
                    && (!Set.copyOf(old.routers()).containsAll(finding.routers())
                            || !Set.copyOf(old.prefixes()).containsAll(finding.prefixes())
                            || requireNonNullElse(finding.destinations(), 0)
                                    > requireNonNullElse(old.destinations(), 0))) {
                // A second outage joins the finding of the first, but is news.
                events.add(of(moment, finding, "worse", null));
            }
        }
        Set<String> cured = gone.isEmpty() ? Set.of() : resolved(compared.get());
        gone.forEach((key, finding) -> events.add(
                finding.kind() == Finding.Kind.ASSUMED || cured.contains(key)
                        ? of(moment, finding, "resolved", null)
                        : of(
                                moment,
                                finding,
                                "withdrawn",
                                "routers or paths were lost, or load can no longer be judged")));
        return events;
    }

    static List<FindingEvent> ofDeletion(Findings last, Moment moment) {
        return last.findings().stream()
                .map(finding -> of(moment, finding, "resolved", "the network was deleted"))
                .toList();
    }

    byte[] toBytes() {
        ObjectNode json = Wire.toTree(this);
        for (JsonNode field : json) {
            while (field instanceof ArrayNode list && list.size() > MOST_LISTED) {
                list.remove(list.size() - 1);
            }
        }
        return Wire.toJson(RecordFormat.FINDING_EVENT, json);
    }

    private static Set<String> resolved(Findings compared) {
        return compared.findings().stream()
                .filter(finding -> finding.status() == Finding.Status.RESOLVED)
                .map(Finding::key)
                .collect(Collectors.toSet());
    }

    private static FindingEvent of(Moment moment, Finding finding, String status, @Nullable String reason) {
        return new FindingEvent(
                moment.network(),
                moment.revision(),
                Instant.ofEpochMilli(moment.changedAt()).toString(),
                moment.summary().scheme(),
                moment.summary().protect(),
                finding.key(),
                status,
                reason,
                finding);
    }
}
