package io.byway.formats.routes;

import io.byway.model.Prefix;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Joins FRR's {@code show isis route} with its {@code show isis route backup}. The second lists only the routes that have a
 * backup, so a route that it lacks has none only if that table is known to be whole.
 */
final class FrrIsisTables {
    /** One table, of one level and address family. */
    static final class Listing {
        final NavigableMap<Prefix, RouteDraft> routes = new TreeMap<>();

        /** FRR prints an empty line after each table. */
        boolean ended = true;

        /** Whether all that it says of the prefix comes before the place where it may be cut. */
        private boolean covers(Prefix prefix) {
            return ended || routes.higherKey(prefix) != null;
        }
    }

    private record Heading(String level, String family) {}

    private final Map<Heading, Listing> primaries = new LinkedHashMap<>();
    private final Map<Heading, Listing> backups = new LinkedHashMap<>();

    Listing listing(String level, String family, boolean backup) {
        return (backup ? backups : primaries).computeIfAbsent(new Heading(level, family), key -> new Listing());
    }

    /** A level-1 route beats a level-2 one, and keeps the backups of its own level. */
    void joinInto(RouteSink sink) {
        Map<Heading, Listing> listed =
                primaries.values().stream().allMatch(each -> each.routes.isEmpty()) ? backups : primaries;
        listed.forEach((heading, listing) -> {
            Listing level1 = listed.getOrDefault(new Heading("L1", heading.family()), listing);
            Listing spare = backups.get(heading);
            for (RouteDraft route : listing.routes.values()) {
                if (level1 != listing && level1.routes.containsKey(route.prefix)) {
                    continue;
                }
                RouteDraft other = spare == null || spare == listing ? null : spare.routes.get(route.prefix);
                if (other != null) {
                    route.backups.addAll(other.backups);
                }
                // Nothing can be missing after the backups of the last route, which may only have lost its empty line.
                boolean last = other != null && route.prefix.equals(listing.routes.lastKey());
                route.showsBackups = spare != null && (last || spare.covers(route.prefix));
                if (!route.showsBackups && !backups.isEmpty()) {
                    sink.fault = "show isis route backup stops early; if it is whole, keep the empty line that ends it";
                }
                sink.add(route);
            }
        });
    }
}
