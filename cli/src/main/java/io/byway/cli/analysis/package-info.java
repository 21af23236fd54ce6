/** The commands that run the engine on a file, and how they print what it finds. */
@NullMarked
package io.byway.cli.analysis;

import org.jspecify.annotations.NullMarked;
