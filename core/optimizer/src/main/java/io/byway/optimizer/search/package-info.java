/**
 * Heuristic searches for metrics. A {@link io.byway.optimizer.search.Search} is shared by its threads; everything else
 * belongs to one run.
 */
@NullMarked
package io.byway.optimizer.search;

import org.jspecify.annotations.NullMarked;
