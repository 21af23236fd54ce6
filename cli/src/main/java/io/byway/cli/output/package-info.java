/** What every command hands back: tables, JSON and exit codes. */
@NullMarked
package io.byway.cli.output;

import org.jspecify.annotations.NullMarked;
