package io.byway.messages;

import io.byway.model.BadInputException;
import java.util.Comparator;
import java.util.Locale;

/**
 * The name of a document on a compacted topic.
 *
 * <p>A key holds its revision and is never reused for other content. A late or repeated record therefore cannot replace
 * a newer one, whether in a reader or in Kafka's compaction. Documents go only when their owner writes a tombstone.
 *
 * @param part tells apart documents of one kind and revision, such as shards; empty where there is only one
 */
public record DocumentKey(String network, Kind kind, long revision, String part) implements Comparable<DocumentKey> {
    private static final Comparator<DocumentKey> ORDER = Comparator.comparing(DocumentKey::network)
            .thenComparing(DocumentKey::kind)
            .thenComparingLong(DocumentKey::revision)
            .thenComparing(DocumentKey::part);

    /** What a document holds, and the topic that it lives on. */
    public enum Kind {
        ENTRY(TopicNames.NETWORKS),
        TOPOLOGY(TopicNames.NETWORKS),
        DEMANDS(TopicNames.NETWORKS),
        DECLARATION(TopicNames.NETWORKS),
        DISPATCH(TopicNames.NETWORKS),
        RECEIPT(TopicNames.RECEIPTS),
        RESULT(TopicNames.RESULTS),
        STUDY(TopicNames.STUDIES),
        MOMENT(TopicNames.HISTORY),
        ATTACHMENT(TopicNames.HISTORY),
        ANNOUNCED(TopicNames.HISTORY),
        SOURCE(TopicNames.SOURCES);

        private final String topic;

        Kind(String topic) {
            this.topic = topic;
        }

        public String topic() {
            return topic;
        }
    }

    public static DocumentKey of(String network, Kind kind, long revision) {
        return new DocumentKey(network, kind, revision, "");
    }

    static DocumentKey parse(String text) {
        String[] fields = text.split("/", -1);
        if (fields.length != 4) {
            throw new UnreadableRecordException("key '" + text + "' is not network/kind/revision/part");
        }
        try {
            return new DocumentKey(
                    NetworkName.checked(fields[0]),
                    Kind.valueOf(fields[1].toUpperCase(Locale.ROOT)),
                    Long.parseLong(fields[2]),
                    fields[3]);
        } catch (IllegalArgumentException | BadInputException fault) {
            throw new UnreadableRecordException("key '" + text + "' names no document", fault);
        }
    }

    @Override
    public int compareTo(DocumentKey other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return network + "/" + kind.name().toLowerCase(Locale.ROOT) + "/" + revision + "/" + part;
    }
}
