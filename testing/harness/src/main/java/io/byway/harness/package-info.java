/**
 * Runs the packaged product as child processes on loopback, for system tests and benchmarks. It signals only processes
 * that it started. {@link io.byway.harness.Api} is thread-safe; the rest belongs to the thread that drives the run.
 */
@NullMarked
package io.byway.harness;

import org.jspecify.annotations.NullMarked;
