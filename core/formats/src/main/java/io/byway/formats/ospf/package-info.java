/** Reads OSPFv2 and OSPFv3 databases as routers print them. Internal; one read, one thread. */
@NullMarked
package io.byway.formats.ospf;

import org.jspecify.annotations.NullMarked;
