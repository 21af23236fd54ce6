/**
 * A hop-by-hop forwarding simulator that checks repair rows. It shares with the engine only who announces what,
 * and computes every path, route and label itself. It is written to be plain rather than fast. An instance belongs to one thread.
 */
@NullMarked
package io.byway.engine.verify;

import org.jspecify.annotations.NullMarked;
