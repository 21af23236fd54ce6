/**
 * The search for new links. One thread runs it, and any may read its progress.
 */
@NullMarked
package io.byway.optimizer.links;

import org.jspecify.annotations.NullMarked;
