package io.byway.messages.study;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.NetworkSize;
import io.byway.messages.RecordFormat;
import io.byway.messages.Snapshots;
import io.byway.messages.Wire;
import io.byway.model.Network;
import java.util.List;

/**
 * A study that was accepted. It has its own copy of the network, which may change many times before a worker is free.
 *
 * @param at when it was accepted, in milliseconds since the epoch
 * @param request the optimiser's request, as JSON so that only those who run it need the optimiser
 * @param maxSeconds when a worker stops it, whatever the request says
 */
public record StudyOrder(StudyJob job, long at, NetworkSize size, JsonNode request, long maxSeconds) {
    static final String PART = "order";

    public StudyOrder {
        requireNonNull(job, "job");
        requireNonNull(size, "size");
        requireNonNull(request, "request");
    }

    public static StudyOrder from(Document document) {
        return Wire.fromJson(RecordFormat.STUDY_ORDER, document.bytes(), StudyOrder.class);
    }

    /** The studied network, and then the order itself, so that a reader who has the order has its input. */
    public List<Document> toDocuments(Network network) {
        Document topology = Snapshots.ofTopology(job.network(), job.revision(), network);
        Document demands = Snapshots.ofDemands(job.network(), job.revision(), network.demands());
        return List.of(
                new Document(topologyKey(), topology.bytes()),
                new Document(demandsKey(), demands.bytes()),
                new Document(key(), Wire.toJson(RecordFormat.STUDY_ORDER, this)));
    }

    DocumentKey key() {
        return job.key(PART);
    }

    DocumentKey topologyKey() {
        return job.key("topology");
    }

    DocumentKey demandsKey() {
        return job.key("demands");
    }
}
