/**
 * What schemes are built from: a failure as the point of local repair sees it, its spaces and post-convergence paths,
 * repair lists, and the words of an explanation. Internal to the engine.
 *
 * <p>Throughout, S is the repairing router, E its primary next hop and D the destination. Each instance belongs to one
 * thread.
 */
@NullMarked
package io.byway.engine.repair;

import org.jspecify.annotations.NullMarked;
