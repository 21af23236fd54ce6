/**
 * Link loads before, during and after a failure, and the choice of tunnels by load. Internal to the engine.
 *
 * <p>{@code Channels} and {@code BaseTraffic} may be shared between threads; the rest belongs to one.
 */
@NullMarked
package io.byway.engine.traffic;

import org.jspecify.annotations.NullMarked;
