/** Networks for tests and benchmarks, and checks for the tools that a test needs. Never shipped. */
@NullMarked
package io.byway.testkit;

import org.jspecify.annotations.NullMarked;
