/**
 * Routes to prefixes and across areas: which prefixes share their rows, the area in which each router computes its route
 * and repair, and whether a repaired packet then arrives. Internal to the engine.
 *
 * <p>{@code Domain} and what it holds may be shared between threads. The rest belongs to the thread that made it.
 */
@NullMarked
package io.byway.engine.route;

import org.jspecify.annotations.NullMarked;
