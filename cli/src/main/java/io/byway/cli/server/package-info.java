/** {@code byway up}: Kafka and the services in this process, with its data folder, access rules and demo. */
@NullMarked
package io.byway.cli.server;

import org.jspecify.annotations.NullMarked;
