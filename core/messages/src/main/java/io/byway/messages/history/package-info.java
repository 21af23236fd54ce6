/**
 * What is kept of a network's past: a small {@link io.byway.messages.history.Moment} for each computed revision, and the
 * large attachments that moments share. All are immutable values, apart from the thread-safe {@link
 * io.byway.messages.history.HistoryIndex}.
 */
@NullMarked
package io.byway.messages.history;

import org.jspecify.annotations.NullMarked;
