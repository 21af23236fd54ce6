package io.byway.topology.bgpls;

import io.byway.model.BadInputException;
import io.byway.topology.write.Batch;
import io.byway.topology.write.Feed;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Copies what gobmp publishes to Byway's compacted topic. It holds no link state, so an aborted transaction undoes it all. */
@Singleton
final class GobmpFeed implements Feed {
    private final BgpLsSettings settings;
    private final Translator translator = new Translator();
    private final AtomicLong copied = new AtomicLong();
    private volatile long readUpTo;

    GobmpFeed(BgpLsSettings settings) {
        if (!settings.kafka().isEmpty() && !settings.kafka().containsKey("bootstrap.servers")) {
            throw new BadInputException("byway.bgpls.kafka.* is set, but not byway.bgpls.kafka.bootstrap.servers");
        }
        this.settings = settings;
    }

    @Override
    public String name() {
        return "bgpls";
    }

    @Override
    public List<String> topics() {
        return Stream.of("peer", "ls_node", "ls_link", "ls_prefix", "statistics")
                .filter(kind -> settings.enabled())
                .filter(kind -> !kind.equals("statistics") || settings.silence().isPresent())
                .map(kind -> settings.topicPrefix() + "." + kind)
                .toList();
    }

    @Override
    public boolean optional(String topic) {
        return topic.endsWith(".ls_prefix");
    }

    @Override
    public Map<String, String> otherCluster() {
        return settings.kafka();
    }

    @Override
    public void apply(ConsumerRecord<String, byte[]> record, Batch batch) {
        long at = record.timestamp() > 0 ? record.timestamp() : System.currentTimeMillis();
        String kind = record.topic().substring(settings.topicPrefix().length() + 1);
        translator
                .translate(kind, Objects.requireNonNullElse(record.value(), new byte[0]), at)
                .forEach(batch::send);
        copied.incrementAndGet();
    }

    @Override
    public void appliedUpTo(long epochMillis) {
        readUpTo = epochMillis;
    }

    /** The time up to which gobmp's messages have been read, in milliseconds since the epoch. */
    long readUpTo() {
        return readUpTo;
    }

    long copied() {
        return copied.get();
    }
}
