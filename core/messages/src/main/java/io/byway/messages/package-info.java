/**
 * What travels on Kafka, and how it is written. Every type is an immutable value, apart from the thread-safe {@link
 * io.byway.messages.DocumentStore}.
 */
@NullMarked
package io.byway.messages;

import org.jspecify.annotations.NullMarked;
