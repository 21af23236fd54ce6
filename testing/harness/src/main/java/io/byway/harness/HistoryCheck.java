package io.byway.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.byway.engine.Finding;
import io.byway.formats.NetworkJson;
import io.byway.messages.TopicNames;
import io.byway.model.Network;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Checks one network's history, and its records on the findings topic, at the end of a fault run. */
record HistoryCheck(String name, Api topology, Api metrics, Consumer<String> violations) {
    private static final int PAST_NETWORKS = 5;
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Returns the figures of each revision in the history, which must have come to end at the last one. */
    NavigableMap<Long, JsonNode> figures(long last) {
        Wait.until(name + "'s history has its last revision", () -> {
            Api.Reply newest = metrics.get("reports/" + name + "/history?limit=1");
            return newest.ok() && newest.json().at("/0/revision").asLong() == last;
        });
        NavigableMap<Long, JsonNode> figures = new TreeMap<>();
        for (JsonNode item :
                metrics.get("reports/" + name + "/history?limit=10000").accepted()) {
            long revision = item.required("revision").asLong();
            if (!figures.isEmpty() && revision >= figures.firstKey()) {
                violations.accept("the history has revision " + revision + " after " + figures.firstKey());
            }
            figures.put(revision, item.required("schemes"));
        }
        return figures;
    }

    /** The network as it was, at a few of these revisions. */
    void pastNetworks(List<Long> revisions, LongFunction<Network> expected) {
        for (int i = 0; i < revisions.size(); i += 1 + revisions.size() / PAST_NETWORKS) {
            Api.Reply past = topology.patient().get("networks/" + name + "?revision=" + revisions.get(i));
            if (!past.ok()
                    || !NetworkJson.read(name, past.body().getBytes(UTF_8))
                            .links()
                            .equals(expected.apply(revisions.get(i)).links())) {
                violations.accept("the history does not give the network of revision " + revisions.get(i));
            }
        }
    }

    /** A reader of the topic, who follows the documented rules, must end up with the findings that are served, by kind and subject. */
    void announcements(Records kafka) {
        List<String> served = metrics.patient()
                .get("reports/" + name + "/findings")
                .accepted()
                .required("findings")
                .valueStream()
                .filter(HistoryCheck::matters)
                .map(finding -> JSON.convertValue(finding, Finding.class).key())
                .sorted()
                .toList();
        Wait.until(
                name + "'s announced findings are " + served, () -> open(kafka).equals(served));
    }

    private List<String> open(Records kafka) {
        Set<String> open = new TreeSet<>();
        long newest = 0;
        for (ConsumerRecord<String, byte[]> record : kafka.readAll(TopicNames.FINDINGS)) {
            JsonNode finding = Api.parse(new String(record.value(), UTF_8));
            long revision = finding.required("revision").asLong();
            if (record.key().equals(name) && revision >= newest && matters(finding)) {
                newest = revision;
                String key = finding.required("key").asText();
                if (finding.required("status").asText().matches("new|worse")) {
                    open.add(key);
                } else {
                    open.remove(key);
                }
            }
        }
        return List.copyOf(open);
    }

    private static boolean matters(JsonNode finding) {
        return !finding.path("severity").asText().equals("note");
    }
}
