/** The engine's speed, and the papers' experiments rerun on it. */
@NullMarked
package io.byway.bench.engine;

import org.jspecify.annotations.NullMarked;
