/** How much work waits for the workers, for whatever scales them. It is worked out on the thread that asks. */
@NullMarked
package io.byway.topology.scaling;

import org.jspecify.annotations.NullMarked;
