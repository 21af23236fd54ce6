/**
 * Turns the workers' results into reports. Records arrive on the follower's thread, reports are assembled on a small
 * pool, and what is shown is immutable, so any thread may read it.
 */
@NullMarked
package io.byway.metrics.reports;

import org.jspecify.annotations.NullMarked;
