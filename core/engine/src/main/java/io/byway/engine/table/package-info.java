/**
 * The stored form of repair tables. Internal to the engine.
 *
 * <p>What a released format depends on is written out here and never changes, so that correcting the engine cannot change
 * what a stored table says.
 */
@NullMarked
package io.byway.engine.table;

import org.jspecify.annotations.NullMarked;
