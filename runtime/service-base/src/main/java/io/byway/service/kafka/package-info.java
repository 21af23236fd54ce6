/**
 * How the services use Kafka: clients, topics, followers of compacted topics and dead letters. Beans are thread-safe.
 */
@NullMarked
package io.byway.service.kafka;

import org.jspecify.annotations.NullMarked;
