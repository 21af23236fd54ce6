package io.byway.formats.lsdb;

import java.util.Collections;
import java.util.Set;

/**
 * A part of a dump that routes on its own: one area or level of one topology of one instance.
 *
 * @param name its parts joined by slashes, such as {@code core/level-2/ipv6}
 * @param instance means something only on the routers that printed it
 * @param table what the areas of one domain have in common: the VRF, the topology and the protocol's version
 * @param printers the routers that it was dumped on, as far as the dump shows
 * @param database only the chosen ones are read, so that remarks concern no other
 */
public record DumpArea<T>(
        String name,
        String instance,
        String table,
        boolean backbone,
        Set<String> routers,
        Set<String> printers,
        T database) {
    long routersSharedWith(DumpArea<T> other) {
        return routers.stream().filter(other.routers::contains).count();
    }

    /** Two instances on one router are two domains, but two routers may give one domain different names. */
    boolean mayShareDomainWith(DumpArea<T> other) {
        return table.equals(other.table)
                && (instance.equals(other.instance)
                        || (Collections.disjoint(printers, other.printers) && routersSharedWith(other) > 0));
    }

    /** Whether it is the same area, dumped on a router that gives the instance another name. */
    boolean repeats(DumpArea<T> other) {
        return !instance.equals(other.instance)
                && mayShareDomainWith(other)
                && backbone == other.backbone
                && 2 * routersSharedWith(other) > Math.max(routers.size(), other.routers.size());
    }
}
