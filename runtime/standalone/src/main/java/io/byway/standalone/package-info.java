/** Kafka and the three services in one JVM. The services are found on the class path; this adds only the broker. */
@NullMarked
package io.byway.standalone;

import org.jspecify.annotations.NullMarked;
