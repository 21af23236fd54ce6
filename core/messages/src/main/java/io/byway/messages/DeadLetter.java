package io.byway.messages;

import static java.util.Objects.requireNonNull;

/**
 * Why a record was parked. On the dead-letter topic this is the header {@value #HEADER}, as JSON, and the record keeps
 * its own key and value so that it can be mended and sent again.
 *
 * @param at milliseconds since the epoch
 */
public record DeadLetter(String topic, int partition, long offset, String reason, long at) {
    public static final String HEADER = "byway-dead-letter";

    public DeadLetter {
        requireNonNull(topic, "topic");
    }

    public static DeadLetter from(byte[] header) {
        return Wire.fromJson(RecordFormat.DEAD_LETTER, header, DeadLetter.class);
    }

    public byte[] toHeader() {
        return Wire.toJson(RecordFormat.DEAD_LETTER, this);
    }
}
