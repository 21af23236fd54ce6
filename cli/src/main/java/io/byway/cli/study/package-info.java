/** The commands that run the optimiser on a file, and how they print its progress and result. */
@NullMarked
package io.byway.cli.study;

import org.jspecify.annotations.NullMarked;
