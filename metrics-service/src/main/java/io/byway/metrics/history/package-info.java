/**
 * Keeps each network's past, bounds it, and announces its findings as they come and go. All of this runs on threads of
 * its own, after a report is shown.
 */
@NullMarked
package io.byway.metrics.history;

import org.jspecify.annotations.NullMarked;
