package io.byway.engine.audit;

import io.byway.engine.Finding;
import io.byway.engine.findings.Wording;
import io.byway.model.Network;
import io.byway.model.Router;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What an audit leaves out. Each reason gets a note. What the operator chose not to give leaves the verdict alone, but a
 * table that was given and cannot be judged may hide an unsafe backup, and so makes the audit {@code incomplete}.
 */
final class Omissions {
    private static final class Skipped {
        final Set<String> routers = new TreeSet<>();
        long routes;

        void add(String router, int more) {
            routers.add(router);
            routes += more;
        }
    }

    private final Network network;
    private final Speakers speakers;
    private final List<String> silent;
    private final Map<String, String> stale = new TreeMap<>();
    private final Map<String, String> cut;
    private final Set<String> unjudged = new TreeSet<>();
    private final Map<String, Skipped> skipped = new LinkedHashMap<>();
    private final Skipped lacking = new Skipped();

    Omissions(Network network, Speakers speakers) {
        this.network = network;
        this.speakers = speakers;
        cut = new TreeMap<>(speakers.faults());
        silent = network.routers().stream()
                .filter(Router::up)
                .map(Router::id)
                .filter(id -> !speakers.routes().containsKey(id))
                .sorted()
                .toList();
    }

    /** The router's table was taken at another time than the database. The first reason stays. */
    void addStale(String router, String why) {
        stale.putIfAbsent(router, why);
    }

    Set<String> stale() {
        return stale.keySet();
    }

    void addExtent(String router, Extent extent) {
        if (!extent.cutAt().isEmpty()) {
            cut.putIfAbsent(
                    router,
                    "it ends at " + extent.cutAt().get(0) + ", before "
                            + Wording.count(extent.beyond().size(), "route") + " that the database implies");
        } else if (!extent.lacking().isEmpty()) {
            lacking.add(router, extent.lacking().size());
        }
    }

    /** One route cannot be judged. Reasons that differ only in their example are one. */
    void addSkipped(String router, String why) {
        String same = skipped.keySet().stream()
                .filter(known -> known.regionMatches(0, why, 0, "a next hop, such as".length()))
                .findFirst()
                .orElse(why);
        skipped.computeIfAbsent(same, key -> new Skipped()).add(router, 1);
    }

    long skippedRoutes() {
        return skipped.values().stream().mapToLong(each -> each.routes).sum();
    }

    /** None of the router's routes can be. */
    void addUnjudged(String router) {
        unjudged.add(router);
    }

    Optional<Finding> incomplete() {
        Set<String> routers = new TreeSet<>(stale.keySet());
        routers.addAll(cut.keySet());
        routers.addAll(unjudged);
        routers.addAll(speakers.unread());
        List<String> clauses = new ArrayList<>();
        if (!routers.isEmpty()) {
            clauses.add("the routes given for " + names(routers) + " could not all be audited");
        }
        // Where every router has its table, any other is another network's.
        if (!speakers.strangers().isEmpty() && !silent.isEmpty()) {
            clauses.add("no router was found for " + names(speakers.strangers()));
        }
        return clauses.isEmpty()
                ? Optional.empty()
                : Optional.of(Finding.of(
                                Finding.Kind.INCOMPLETE,
                                "An unsafe backup may be unseen: " + String.join(", and ", clauses))
                        .routers(List.copyOf(routers))
                        .advice("The notes say why; take those tables again, or leave them out")
                        .build());
    }

    List<Finding> notes() {
        List<Finding> notes = new ArrayList<>();
        if (!stale.isEmpty()) {
            notes.add(note(
                    "The routes of " + names(stale.keySet())
                            + " were taken at another time than the database, and were not audited. " + example(stale),
                    stale.keySet(),
                    "Take the routes and the database again, together"
                            + (network.igp().hasSeveralAreas()
                                    ? "; a border router also differs if the dump lacks one of its areas"
                                    : "")));
        }
        if (!cut.isEmpty()) {
            notes.add(note(
                    "The routes of " + names(cut.keySet()) + " seem to be cut off. " + example(cut),
                    cut.keySet(),
                    null));
        }
        if (!silent.isEmpty()) {
            notes.add(note("Not audited, because no routes were given: " + names(silent), silent, null));
        }
        List<String> blind = speakers.routes().entrySet().stream()
                .filter(each -> !stale.containsKey(each.getKey()) && Agreement.showsOnlyBackups(each.getValue()))
                .map(Map.Entry::getKey)
                .toList();
        if (!blind.isEmpty()) {
            notes.add(note(
                    "Tables that show only backups are assumed to be as old as the database, and missing backups were not looked for: "
                            + names(blind),
                    blind,
                    "Put show isis route in the same file"));
        }
        if (!speakers.strangers().isEmpty()) {
            notes.add(
                    note(
                            "Not audited, because the database has no such router: " + names(speakers.strangers()),
                            List.of(),
                            "Keep the router's prompt in the file, or name the file after the router; where the database has no host names, use its router id, as in 192.0.2.1.txt"));
        }
        skipped.forEach((why, those) -> notes.add(note(those, why)));
        if (lacking.routes > 0) {
            notes.add(note(lacking, "the database implies them but the tables do not list them"));
        }
        speakers.passedOver().forEach(why -> notes.add(Finding.assumed("Passed over " + why)));
        return notes;
    }

    private static String example(Map<String, String> reasons) {
        Map.Entry<String, String> first = reasons.entrySet().iterator().next();
        return "At " + first.getKey() + ", " + first.getValue();
    }

    private static Finding note(Skipped those, String why) {
        return note(
                "Not audited: " + Wording.count(those.routes, "route") + " of " + names(those.routers) + ", because "
                        + why,
                those.routers,
                null);
    }

    private static Finding note(String message, Collection<String> routers, @Nullable String advice) {
        return Finding.of(Finding.Kind.ASSUMED, message)
                .routers(List.copyOf(routers))
                .advice(advice)
                .build();
    }

    private static String names(Collection<String> names) {
        return Wording.names(List.copyOf(names));
    }
}
