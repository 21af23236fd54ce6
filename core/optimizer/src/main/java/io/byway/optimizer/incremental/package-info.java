/**
 * A network as arrays, and figures that follow a change of metrics without starting again. In the complexities here and
 * in the sibling packages, n counts routers and LANs, and m links. The graph and the search space are immutable and
 * shared; each thread has its own assignment.
 */
@NullMarked
package io.byway.optimizer.incremental;

import org.jspecify.annotations.NullMarked;
