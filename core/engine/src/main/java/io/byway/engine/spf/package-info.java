/**
 * Shortest paths (SPF) on primitive arrays, before and after a failure. Internal to the engine.
 *
 * <p>{@code Topology}, {@code Distances} and {@code Failure} may be shared between threads. The rest belongs to the
 * thread that made it.
 */
@NullMarked
package io.byway.engine.spf;

import org.jspecify.annotations.NullMarked;
