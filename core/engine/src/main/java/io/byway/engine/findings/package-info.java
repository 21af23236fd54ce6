/**
 * Turns a network and its results into findings, and compares them with a baseline's. Internal: use
 * {@code io.byway.engine.Findings}. Nothing here is shared between threads.
 */
@NullMarked
package io.byway.engine.findings;

import org.jspecify.annotations.NullMarked;
