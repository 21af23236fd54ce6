package io.byway.service.kafka;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.common.config.TopicConfig;
import org.jspecify.annotations.Nullable;

/**
 * One topic as Byway wants it.
 *
 * @param stores whether it is compacted and holds data that exists nowhere else, rather than being a queue
 * @param tuning every setting but the cleanup policy
 */
record TopicSpec(String name, boolean stores, int partitions, List<Setting> tuning) {
    /**
     * A setting that is only preferred, unless it has a need.
     *
     * @param values the best first, and then what managed services allow
     */
    record Setting(
            String name, List<String> values, @Nullable Need need) {
        static Setting preferred(String name, Object... values) {
            return new Setting(name, Stream.of(values).map(String::valueOf).toList(), null);
        }

        Setting atLeast(long least, String otherwise) {
            return new Setting(
                    name, values, new Need("at least " + least, value -> Long.parseLong(value) >= least, otherwise));
        }
    }

    /** What a promise rests on: the value in words and as a test, and what happens without it. */
    record Need(String words, Predicate<String> test, String otherwise) {}

    Setting cleanupPolicy() {
        String policy = stores ? TopicConfig.CLEANUP_POLICY_COMPACT : TopicConfig.CLEANUP_POLICY_DELETE;
        String otherwise =
                stores ? "Kafka would erase what Byway stores" : "Kafka would drop records that have not been read";
        return new Setting(
                TopicConfig.CLEANUP_POLICY_CONFIG, List.of(policy), new Need(policy, policy::equals, otherwise));
    }

    List<Setting> settings() {
        return Stream.concat(Stream.of(cleanupPolicy()), tuning.stream()).toList();
    }

    /** Whether its readers rely on the order of all of its records. */
    boolean ordered() {
        return stores && partitions == 1;
    }
}
