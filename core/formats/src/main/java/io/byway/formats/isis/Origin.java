package io.byway.formats.isis;

import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A router, as the origin of some of a listing's LSPs: its own fragments and those of the LANs that it speaks for. */
final class Origin {
    private static final Pattern SYSTEM_ID = Pattern.compile(Dialect.SYSTEM_ID);

    final String printed;
    /** Among the origins of its listing. */
    final int position;

    /** Empty until known. */
    String systemId;

    /** Its id in the network. */
    String router = "";

    private final SortedMap<Integer, Lsp> lsps = new TreeMap<>();

    private final Map<String, Integer> subnets = new LinkedHashMap<>();

    private Origin(String printed, int position) {
        this.position = position;
        this.printed = printed;
        systemId = isSystemId(printed) ? printed.toLowerCase(Locale.ROOT) : "";
    }

    /** In listing order. Two routers may be printed alike; the second shows itself by repeating an LSP id. */
    static List<Origin> of(Listing listing) {
        List<Origin> origins = new ArrayList<>();
        Map<String, Origin> latest = new HashMap<>();
        for (Lsp lsp : listing.lsps) {
            Origin origin = latest.get(lsp.system);
            if (origin == null || origin.isAnother(lsp, listing)) {
                origin = new Origin(lsp.system, origins.size());
                origins.add(origin);
                latest.put(lsp.system, origin);
            }
            origin.lsps.merge(lsp.position(), lsp, (old, next) -> next.supersedes(old) ? next : old);
            origin.systemId = lsp.systemId.isEmpty() ? origin.systemId : lsp.systemId.toLowerCase(Locale.ROOT);
        }
        origins.forEach(origin -> origin.lsps().forEach(lsp -> origin.subnets.putAll(lsp.subnets)));
        return origins;
    }

    static boolean isSystemId(String name) {
        return SYSTEM_ID.matcher(name).matches();
    }

    private boolean isAnother(Lsp lsp, Listing listing) {
        Lsp known = lsps.get(lsp.position());
        if (known == null) {
            return false;
        }
        boolean alike = names(known).equals(names(lsp));
        if (!isSystemId(printed) && !known.isOfSameRouterAs(lsp)) {
            return !(alike
                    && known.sequence == lsp.sequence
                    && known.hostname.equals(lsp.hostname)
                    && known.subnets.equals(lsp.subnets));
        }
        if (!alike && !listing.extract && !listing.resumed && listing.damage.isEmpty()) {
            throw new BadInputException(
                    "router " + hostname() + " has two different LSPs under one heading, so this"
                            + " holds two levels or instances, and nothing shows where one ends; put each in a file of its own");
        }
        return false;
    }

    private static List<String> names(Lsp lsp) {
        return lsp.neighbours.stream().map(neighbour -> neighbour.system).toList();
    }

    /** In full, which the LSP id may not be. */
    String hostname() {
        return lsps.values().stream()
                .map(lsp -> lsp.hostname)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(printed);
    }

    Collection<Lsp> lsps() {
        return lsps.values();
    }

    boolean speaksForLan() {
        return lsps.lastKey() > 0xff;
    }

    Stream<Neighbour> neighbours() {
        return lsps.values().stream().flatMap(lsp -> lsp.neighbours.stream());
    }

    /** With their metrics. */
    Map<String, Integer> subnets() {
        return subnets;
    }

    /** The entries that count, by the pseudonode whose LSP holds them; 0 is the router itself. */
    SortedMap<Integer, List<Neighbour>> entries(String topology) {
        SortedMap<Integer, List<Neighbour>> entries = new TreeMap<>();
        lsps.values().stream()
                .filter(lsp -> !lsp.purged)
                .forEach(lsp -> lsp.neighbours.stream()
                        .filter(neighbour -> lsp.pseudonode != 0 || neighbour.topology.equals(topology))
                        .forEach(entries.computeIfAbsent(lsp.pseudonode, key -> new ArrayList<>())::add));
        entries.replaceAll((pseudonode, all) -> Neighbour.fullest(all));
        return entries;
    }

    /** Whether the two have nothing in common but a name, so that neither can be a later copy of the other. */
    boolean contradicts(Origin other) {
        Set<String> ours = neighbourNames();
        Set<String> theirs = other.neighbourNames();
        boolean comparable = !ours.isEmpty()
                && !theirs.isEmpty()
                && ours.stream().anyMatch(Origin::isSystemId) == theirs.stream().anyMatch(Origin::isSystemId);
        return (comparable || (!subnets.isEmpty() && !other.subnets.isEmpty()))
                && Collections.disjoint(ours, theirs)
                && Collections.disjoint(subnets.keySet(), other.subnets.keySet());
    }

    /** As far as every vendor prints them. LANs are left out, since their names change with their designated routers. */
    private Set<String> neighbourNames() {
        return neighbours()
                .filter(entry -> entry.pseudonode == 0)
                .map(entry -> entry.system.substring(0, Math.min(entry.system.length(), Directory.SHORTENED)))
                .collect(Collectors.toSet());
    }
}
