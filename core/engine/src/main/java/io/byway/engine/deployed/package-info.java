/**
 * The scheme {@code deployed}: what each interface's own settings make its router install, built from the ideal schemes.
 * Internal to the engine.
 *
 * <p>{@code Deployed} may be shared between threads; the rest is immutable or belongs to one.
 */
@NullMarked
package io.byway.engine.deployed;

import org.jspecify.annotations.NullMarked;
