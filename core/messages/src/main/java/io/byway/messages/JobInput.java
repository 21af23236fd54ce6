package io.byway.messages;

import io.byway.messages.DocumentKey.Kind;
import io.byway.model.Network;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A dispatch with the stored network that it names. Holding it keeps the network readable after its tombstone. */
public record JobInput(
        Dispatch dispatch, Document topology, @Nullable Document demands) {
    /** Empty where a part of it is not in the store. */
    public static Optional<JobInput> find(DocumentStore documents, String network, long revision) {
        return documents
                .get(DocumentKey.of(network, Kind.DISPATCH, revision))
                .map(Dispatch::from)
                .flatMap(dispatch -> {
                    Optional<Document> demands =
                            documents.get(DocumentKey.of(network, Kind.DEMANDS, dispatch.demandsRevision()));
                    return documents
                            .get(DocumentKey.of(network, Kind.TOPOLOGY, revision))
                            .filter(topology -> demands.isPresent() || dispatch.demandsRevision() == 0)
                            .map(topology -> new JobInput(dispatch, topology, demands.orElse(null)));
                });
    }

    /** Decodes the network, which for a large one takes a while. */
    public Network network() {
        return network(Snapshots.topology(topology));
    }

    /** The same, where the topology has been decoded already. */
    public Network network(Network decoded) {
        return demands == null ? decoded : decoded.withDemands(Snapshots.demands(demands));
    }
}
