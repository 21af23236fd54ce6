/** Estimates a traffic matrix from link loads. Internal; each object serves one estimate on one thread. */
@NullMarked
package io.byway.engine.estimate;

import org.jspecify.annotations.NullMarked;
