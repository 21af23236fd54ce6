/**
 * Readers of the routes and backups that routers have installed, a class for each kind of output. Internal.
 *
 * <p>Each reader serves one command's output, on one thread.
 */
@NullMarked
package io.byway.formats.routes;

import org.jspecify.annotations.NullMarked;
