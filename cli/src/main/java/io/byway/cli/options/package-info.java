/** Options that several commands share, as picocli mixins, and the checks on their values. */
@NullMarked
package io.byway.cli.options;

import org.jspecify.annotations.NullMarked;
