/** How old each network's telemetry is. It is followed on one thread, and any thread may read it. */
@NullMarked
package io.byway.service.telemetry;

import org.jspecify.annotations.NullMarked;
