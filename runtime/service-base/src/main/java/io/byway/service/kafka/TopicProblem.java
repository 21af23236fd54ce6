package io.byway.service.kafka;

/** Something about a topic that is not as it should be. The message names the topic, the setting and the cure. */
record TopicProblem(Severity severity, String topic, String setting, String message) {
    enum Severity {
        /** A promise would break, so writes are refused. */
        UNSAFE,
        /** The loss of one broker could lose data. */
        FRAGILE,
        /** Byway may not look, or may not make an improvement. */
        UNCHECKED
    }
}
