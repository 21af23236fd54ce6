package io.byway.service.kafka;

import io.byway.messages.DeadLetter;
import io.byway.messages.TopicNames;
import io.byway.messages.UnreadableRecordException;
import io.byway.model.BadInputException;
import io.byway.service.http.ProblemException;
import java.util.Arrays;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Turns a record that cannot be used into one for the dead-letter topic. */
public final class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    // Together they keep a parked record under Kafka's limit, however large the original was.
    private static final int MAX_VALUE_BYTES = 900 * 1024;
    private static final int MAX_TEXT = 1000;

    private DeadLetters() {}

    public static ProducerRecord<String, byte[]> of(ConsumerRecord<String, byte[]> original, String reason) {
        DeadLetter letter = new DeadLetter(
                original.topic(), original.partition(), original.offset(), brief(reason), System.currentTimeMillis());
        LOG.warnf(
                "Parked record %d of %s-%d: %s", letter.offset(), letter.topic(), letter.partition(), letter.reason());
        byte[] value = original.value();
        ProducerRecord<String, byte[]> parked = new ProducerRecord<>(
                TopicNames.DEAD_LETTERS,
                original.key() == null ? null : brief(original.key()),
                value == null ? null : Arrays.copyOf(value, Math.min(value.length, MAX_VALUE_BYTES)));
        parked.headers().add(DeadLetter.HEADER, letter.toHeader());
        return parked;
    }

    /** What to tell the user of a fault: its message where that was written for them. */
    public static String reason(Throwable fault) {
        boolean explained = fault instanceof BadInputException
                || fault instanceof UnreadableRecordException
                || fault instanceof ProblemException;
        return brief(explained ? String.valueOf(fault.getMessage()) : "internal error: " + fault);
    }

    private static String brief(String text) {
        return text.substring(0, Math.min(text.length(), MAX_TEXT)).replaceAll("\\p{Cc}", " ");
    }
}
