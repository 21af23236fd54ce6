/**
 * Judges the backups that routers have installed, by forwarding them through the simulator. Internal to the engine.
 *
 * <p>Each instance belongs to one thread.
 */
@NullMarked
package io.byway.engine.audit;

import org.jspecify.annotations.NullMarked;
