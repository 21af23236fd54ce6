/**
 * What the three services share. Each piece of background work is a {@link io.byway.service.Loop} with one named thread.
 */
@NullMarked
package io.byway.service;

import org.jspecify.annotations.NullMarked;
