/** The benchmarks' door into the optimiser's package, so that its evaluator need not be public. Single-threaded. */
@NullMarked
package io.byway.optimizer;

import org.jspecify.annotations.NullMarked;
