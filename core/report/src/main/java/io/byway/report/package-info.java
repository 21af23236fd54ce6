/**
 * What the command line and the services both write: findings as text and as HTML, and figures as CSV. These classes
 * only arrange what the engine found, and keep no state.
 */
@NullMarked
package io.byway.report;

import org.jspecify.annotations.NullMarked;
