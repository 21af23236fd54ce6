/** A real single-node Kafka broker inside this JVM. It runs on its own threads, from start until close. */
@NullMarked
package io.byway.broker;

import org.jspecify.annotations.NullMarked;
