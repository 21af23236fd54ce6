/** Reads the history topic, for the services that answer about the past. Thread-safe. */
@NullMarked
package io.byway.service.history;

import org.jspecify.annotations.NullMarked;
