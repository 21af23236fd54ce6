package io.byway.topology.kubernetes;

import io.byway.messages.Document;
import io.byway.messages.DocumentKey;
import io.byway.messages.DocumentStore;
import io.byway.messages.LogEntry;
import io.byway.messages.RecordFormat;
import io.byway.messages.Wire;
import java.util.Optional;

/**
 * What a network's ConfigMap held when it was last applied, stored in the same transaction as that revision.
 *
 * @param demands whether it had a traffic matrix
 */
record Declaration(String digest, boolean demands) {
    /** That of a network that exists. One from before the name was last deleted does not count. */
    static Optional<Declaration> of(LogEntry head, DocumentStore documents) {
        return documents
                .newest(head.network(), DocumentKey.Kind.DECLARATION, Long.MAX_VALUE)
                .filter(document -> !head.deletes() && document.key().revision() >= head.born())
                .map(document -> Wire.fromJson(RecordFormat.DECLARATION, document.bytes(), Declaration.class));
    }

    Document toDocument(String network, long revision) {
        return new Document(
                DocumentKey.of(network, DocumentKey.Kind.DECLARATION, revision),
                Wire.toJson(RecordFormat.DECLARATION, this));
    }
}
