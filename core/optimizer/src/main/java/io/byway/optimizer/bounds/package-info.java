/**
 * What no metrics, or no repair, can beat. Each object is used by one thread.
 */
@NullMarked
package io.byway.optimizer.bounds;

import org.jspecify.annotations.NullMarked;
