/**
 * Who announces a destination into which area, and how the protocol ranks that (RFC 2328 §16, RFC 5302 §3.2). It follows
 * from the model alone, without a shortest path, so the engine and the simulator both start from it. Internal to the
 * engine, immutable, and safe for several threads.
 */
@NullMarked
package io.byway.engine.flooding;

import org.jspecify.annotations.NullMarked;
