package io.byway.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The IGP routes that one router has installed, with their backups, as it printed them.
 *
 * @param router as its prompt names it, or else the name of its file without the ending
 * @param source the file, for messages
 * @param fault why the table is not all that the router has, where its file shows that; the end of a sentence
 */
public record RouteTable(
        String router,
        String source,
        List<Route> routes,
        @Nullable String fault) {
    /**
     * One prefix, and how the router forwards it.
     *
     * @param metric null where the output has none
     * @param primaries empty where the output shows only backups
     * @param showsBackups whether the output would show a backup if there were one
     */
    public record Route(
            Prefix prefix, @Nullable Long metric, List<NextHop> primaries, List<Backup> backups, boolean showsBackups) {
        public Route {
            primaries = List.copyOf(primaries);
            backups = List.copyOf(backups);
        }
    }

    /** A next hop has an address, an interface, or both. */
    public record NextHop(
            @Nullable Prefix address, @Nullable String interfaceName) {
        @Override
        public String toString() {
            return address == null
                    ? String.valueOf(interfaceName)
                    : address.address() + (interfaceName == null ? "" : " on " + interfaceName);
        }
    }

    /**
     * Where the packets go once a primary has failed.
     *
     * @param protects the primary that it stands in for, or null for each of them
     * @param labels those pushed, top first and without implicit null; null where the output hides them
     */
    public record Backup(
            NextHop nextHop,
            @Nullable NextHop protects,
            @Nullable List<Integer> labels) {
        public Backup {
            labels = labels == null ? null : List.copyOf(labels);
        }
    }

    public RouteTable {
        routes = List.copyOf(routes);
    }
}
