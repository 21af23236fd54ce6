/**
 * Turns a proposal into commands for routers: the order of the steps, each platform's syntax, and the files. For one
 * thread.
 */
@NullMarked
package io.byway.optimizer.config;

import org.jspecify.annotations.NullMarked;
