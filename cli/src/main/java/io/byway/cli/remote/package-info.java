/** The commands that write to a running Byway, and the client of its REST API. */
@NullMarked
package io.byway.cli.remote;

import org.jspecify.annotations.NullMarked;
