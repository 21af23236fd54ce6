/**
 * The repair schemes, a class each. Internal to the engine.
 *
 * <p>S is the repairing router, E its primary next hop and D the destination. Complexities are for one failure, given the
 * pre-failure distances, in a network of n routers and m adjacencies. Schemes may be shared between threads.
 */
@NullMarked
package io.byway.engine.scheme;

import org.jspecify.annotations.NullMarked;
