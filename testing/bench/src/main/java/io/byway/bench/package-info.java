/** Benchmarks and experiments: a command each, which prints the Markdown that the docs quote. */
@NullMarked
package io.byway.bench;

import org.jspecify.annotations.NullMarked;
