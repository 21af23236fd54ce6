/**
 * The operator's own data, which no link-state database has: the inventory and interface counters. Their rows are read
 * without a network, and matched to one later. The public types are immutable.
 */
@NullMarked
package io.byway.formats.inventory;

import org.jspecify.annotations.NullMarked;
