/** Takes tables out of what holds them: workbooks and Markdown. Internal; one read, one thread. */
@NullMarked
package io.byway.formats.sheet;

import org.jspecify.annotations.NullMarked;
