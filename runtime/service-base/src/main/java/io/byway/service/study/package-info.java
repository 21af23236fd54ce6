/** Studies as every service sees them. They are followed on one thread, and any thread may read them. */
@NullMarked
package io.byway.service.study;

import org.jspecify.annotations.NullMarked;
