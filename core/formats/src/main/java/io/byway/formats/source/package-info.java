/** What all readers share: decoded text, numbers, limits and remarks. Internal; each object serves one read on one thread. */
@NullMarked
package io.byway.formats.source;

import org.jspecify.annotations.NullMarked;
