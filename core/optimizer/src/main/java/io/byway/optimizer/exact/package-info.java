/**
 * The search that proves its result, on OR-Tools' CP-SAT. The solver brings its own threads.
 */
@NullMarked
package io.byway.optimizer.exact;

import org.jspecify.annotations.NullMarked;
