/** Benchmarks of the packaged services, as processes on a real broker. Each runs from the main thread. */
@NullMarked
package io.byway.bench.pipeline;

import org.jspecify.annotations.NullMarked;
