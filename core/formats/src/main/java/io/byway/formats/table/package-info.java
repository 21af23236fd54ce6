/** Readers of files made of rows: CSV, Rocketfuel, REPETITA, Abilene and pyNTM. Internal; one read, one thread. */
@NullMarked
package io.byway.formats.table;

import org.jspecify.annotations.NullMarked;
