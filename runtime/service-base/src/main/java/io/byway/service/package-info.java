/**
 * What the three services share: Kafka clients and topics, followers of compacted topics, dead letters and problem
 * documents. Beans are thread-safe; each background loop owns one named thread.
 */
@NullMarked
package io.byway.service;

import org.jspecify.annotations.NullMarked;
