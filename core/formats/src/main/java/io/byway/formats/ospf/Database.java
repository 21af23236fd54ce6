package io.byway.formats.ospf;

import io.byway.formats.source.Ids;
import io.byway.formats.source.Limits;
import io.byway.model.Area;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One area's LSAs, which several routers may have listed. The newest copy of each counts. Listings under one name are
 * of different domains if they have no router in common, or if a router's LSAs in them cannot be copies of one.
 */
final class Database {
    private static final int MAX_LISTINGS = 20_000;
    private static final int MAX_AREAS = 2000;

    final Scope scope;
    /** The scope's name, numbered if another database has it too. */
    String name = "";
    /** The routers whose links differ between the listings. */
    final Set<String> changed = new TreeSet<>();

    private final Map<String, Lsa> lsas = new TreeMap<>();
    private final Set<String> routers = new HashSet<>();
    private final Set<String> mentions = new HashSet<>();
    private final Set<Scope> printedIn = new HashSet<>();

    private Database(Scope scope) {
        this.scope = scope;
    }

    /** In the order of their names. */
    static List<Database> of(List<Listing> listings) {
        Limits.require(listings.size(), MAX_LISTINGS, "database listings");
        List<Database> databases = new ArrayList<>();
        listings.stream().filter(Listing::hasRouters).forEach(listing -> addRouters(listing, databases));
        for (Listing listing : listings) {
            if (listing.scope.area().isEmpty()) {
                addExternals(listing, databases);
            } else if (!listing.hasRouters()) {
                addOthers(listing, databases);
            }
        }
        databases.forEach(database -> database.live(LsaType.ROUTER)
                .filter(Lsa::isDetailed)
                .forEach(lsa -> database.routers.add(lsa.router())));
        Ids names = new Ids();
        databases.forEach(database -> database.name = names.next(database.scope.name()));
        databases.sort(Comparator.comparing(database -> database.name));
        return databases;
    }

    Collection<Lsa> lsas() {
        return lsas.values();
    }

    Stream<Lsa> live(LsaType type) {
        return lsas.values().stream().filter(lsa -> lsa.type == type && !lsa.isFlushed());
    }

    /** Those whose router LSAs were printed in detail. */
    Set<String> routers() {
        return routers;
    }

    Set<String> printers() {
        return printedIn.stream().map(Scope::router).collect(Collectors.toSet());
    }

    /** Cisco does not print the E bit, but only a stub area or an NSSA has a default summary or type 7 LSAs. */
    Area area(Ids ids) {
        boolean stub = live(LsaType.NSSA).findAny().isPresent()
                || live(LsaType.ROUTER).allMatch(lsa -> lsa.options != Lsa.UNKNOWN && (lsa.options & Lsa.E_BIT) == 0)
                || live(LsaType.SUMMARY)
                        .anyMatch(lsa ->
                                lsa.isWhole() && lsa.prefix().matches("(?:0\\.0\\.0\\.0|::)/0(?:\\.0\\.0\\.0)?"));
        return new Area(
                ids.next(scope.areaId()),
                scope.isBackbone() ? Area.Kind.BACKBONE : stub ? Area.Kind.STUB : Area.Kind.NORMAL,
                scope.process().isBlank() ? null : scope.process(),
                false);
    }

    private static void addRouters(Listing listing, List<Database> databases) {
        Set<String> mentions = listing.mentions();
        Database home = null;
        for (Database database : List.copyOf(databases)) {
            if (database.scope.name().equals(listing.scope.name())
                    && !Collections.disjoint(database.mentions, mentions)
                    && database.agreesWith(listing.lsas())) {
                if (home == null) {
                    home = database;
                } else if (home.agreesWith(database.lsas())) {
                    // LSAs that were asked for one by one may join up late.
                    home.printedIn.addAll(database.printedIn);
                    database.lsas().forEach(home::add);
                    databases.remove(database);
                }
            }
        }
        if (home == null) {
            home = new Database(listing.scope);
            databases.add(home);
            Limits.require(databases.size(), MAX_AREAS, "areas");
        }
        home.printedIn.add(listing.scope);
        listing.lsas().forEach(home::add);
    }

    /** They go with the router LSAs that the same router printed, or else with those of the routers that they name. */
    private static void addOthers(Listing listing, List<Database> databases) {
        Scope scope = listing.scope;
        Set<String> mentions = listing.mentions();
        Stream<Database> candidates = databases.stream()
                .filter(database -> database.scope.area().equals(scope.area())
                        && database.scope.table().equals(scope.table()))
                .filter(database -> database.scope.process().equals(scope.process())
                        || (database.printedIn.stream()
                                        .noneMatch(other -> other.router().equals(scope.router()))
                                && !Collections.disjoint(database.mentions, mentions)));
        candidates
                .max(Comparator.comparing(
                                (Database database) -> !scope.router().isEmpty() && database.printedIn.contains(scope))
                        .thenComparingLong(database -> mentions.stream()
                                .filter(database.mentions::contains)
                                .count())
                        .thenComparing(database -> database.scope.process().equals(scope.process())))
                .ifPresent(database -> listing.lsas().forEach(database::add));
    }

    /** They go with every area that the same router printed, or else with those of the same process. */
    private static void addExternals(Listing listing, List<Database> databases) {
        Scope scope = listing.scope;
        List<Database> homes = databases.stream()
                .filter(database -> database.printedIn.stream()
                        .anyMatch(other -> other.withArea("").equals(scope)))
                .toList();
        databases.stream()
                .filter(database -> homes.isEmpty()
                        ? database.scope.table().equals(scope.table())
                                && database.scope.process().equals(scope.process())
                        : homes.contains(database))
                .forEach(database -> listing.lsas().forEach(database::add));
    }

    private boolean agreesWith(Collection<Lsa> others) {
        return others.stream().noneMatch(other -> {
            Lsa known = lsas.get(other.key());
            return known != null && known.contradicts(other);
        });
    }

    private void add(Lsa lsa) {
        Lsa known = lsas.get(lsa.key());
        if (known != null
                && lsa.type == LsaType.ROUTER
                && known.isWhole()
                && lsa.isWhole()
                && !known.links().equals(lsa.links())) {
            changed.add(lsa.router());
        }
        lsas.merge(lsa.key(), lsa, Lsa::newest);
        if (lsa.type == LsaType.ROUTER) {
            lsa.mentions().forEach(mentions::add);
        }
    }
}
