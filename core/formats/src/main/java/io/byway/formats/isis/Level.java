package io.byway.formats.isis;

import io.byway.formats.isis.Fragments.Copy;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.source.Ids;
import io.byway.formats.source.Remarks;
import io.byway.model.Area;
import io.byway.model.Link;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One level of one instance, which several routers may have listed. The newest copy of each LSP counts. */
final class Level {
    final String name;
    private final List<Listing> listings = new ArrayList<>();
    private final Set<String> systems = new HashSet<>();
    private final Map<String, Origin> byHostname = new HashMap<>();

    Level(String name) {
        this.name = name;
    }

    void add(Listing listing) {
        listings.add(listing);
        listing.lsps.forEach(lsp -> systems.add(lsp.system));
        byHostname.putAll(uniquelyNamed(listing));
    }

    /** Listings of one name are of different areas if they have no router in common, or disagree wholly about one. */
    boolean covers(Listing listing) {
        return listings.get(0).name.equals(listing.name)
                && listing.lsps.stream().anyMatch(lsp -> systems.contains(lsp.system))
                && uniquelyNamed(listing).entrySet().stream()
                        .noneMatch(named -> named.getValue()
                                .contradicts(byHostname.getOrDefault(named.getKey(), named.getValue())));
    }

    private static Map<String, Origin> uniquelyNamed(Listing listing) {
        Map<String, Origin> named = new HashMap<>();
        Origin.of(listing).stream()
                .collect(Collectors.groupingBy(Origin::hostname))
                .forEach((name, origins) ->
                        named.compute(name, (key, old) -> origins.size() == 1 ? origins.get(0) : null));
        return named;
    }

    boolean isLevel1() {
        return listings.get(0).level.equals("1");
    }

    /** The instance, with the VRF after a slash. */
    String instance() {
        return listings.get(0).instance;
    }

    Set<String> printers() {
        return listings.stream().map(listing -> listing.printer).collect(Collectors.toSet());
    }

    /** The routers by the area addresses that they advertise. */
    SortedMap<String, Set<String>> areaAddresses() {
        SortedMap<String, Set<String>> routers = new TreeMap<>();
        lsps().forEach(lsp -> lsp.areas.forEach(address -> routers.computeIfAbsent(address, key -> new TreeSet<>())
                .add(lsp.hostname.isEmpty() ? lsp.system : lsp.hostname)));
        return routers;
    }

    /** A level-1 area is named after its lowest address. */
    Area area(Ids ids) {
        SortedMap<String, Set<String>> addresses = areaAddresses();
        String id = !isLevel1() ? "level-2" : addresses.isEmpty() ? "level-1" : "level-1/" + addresses.firstKey();
        String instance = instance().split("/", -1)[0];
        Set<Neighbour.Style> styles = lsps().flatMap(lsp -> lsp.neighbours.stream())
                .map(entry -> entry.style)
                .collect(Collectors.toSet());
        return new Area(
                ids.next(id),
                isLevel1() ? Area.Kind.NORMAL : Area.Kind.BACKBONE,
                instance.isBlank() ? null : instance,
                styles.contains(Neighbour.Style.NARROW) && !styles.contains(Neighbour.Style.WIDE));
    }

    /** The topologies in which routers have neighbours, each with those routers. */
    SortedMap<String, Set<String>> topologies() {
        SortedMap<String, Set<String>> routers = new TreeMap<>();
        lsps().filter(lsp -> lsp.pseudonode == 0 && !lsp.purged)
                .forEach(lsp -> lsp.neighbours.forEach(neighbour -> routers.computeIfAbsent(
                                neighbour.topology, key -> new HashSet<>())
                        .add(lsp.system + " " + (lsp.hostname.startsWith(lsp.system) ? lsp.hostname : lsp.system))));
        return routers;
    }

    Lsdb read(String topology, Area area, Map<String, String> hostnames, Remarks remarks) {
        if (listings.stream().noneMatch(Listing::isWhole)) {
            listings.forEach(listing -> listing.gap().ifPresent(remarks::gap));
        }
        if (lsps().flatMap(lsp -> lsp.neighbours.stream()).allMatch(entry -> entry.style == Neighbour.Style.SUMMARY)) {
            remarks.note(
                    "only the neighbour summaries were read; link addresses and overload bits need 'show isis database extensive'");
        }
        SortedMap<String, Lsdb.Speaker> routers = new TreeMap<>();
        SortedMap<String, Lsdb.Pseudonode> pseudonodes = new TreeMap<>();
        Map<String, SortedMap<Integer, Copy>> nodes = newestCopies(topology, hostnames, remarks);
        nodes.forEach((node, fragments) -> {
            Fragments live = new Fragments(live(node, fragments, remarks));
            if (live.copies().isEmpty()) {
                return;
            }
            if (live.first().pseudonode != 0) {
                pseudonodes.put(node, live.pseudonode());
            } else if (live.first().unreachable) {
                remarks.skip("routers that the dump marks as unreachable", node);
            } else if (live.takesPart(topology)) {
                routers.put(node, live.speaker(topology, area, new Printed(node, remarks)));
            } else {
                remarks.skip("routers outside this topology", node);
            }
        });
        Optional<Listing> open =
                listings.stream().filter(listing -> !listing.closed).findFirst();
        String lastNode = open.map(listing -> lastNode(listing, nodes)).orElse("");
        // A whole listing does not make up for a newer copy that is cut.
        open.filter(listing -> !lastNode.isEmpty()
                        && !listing.damage.isEmpty()
                        && listings.stream().anyMatch(Listing::isWhole))
                .ifPresent(listing -> remarks.gap(listing.damage));
        Set<String> withdrawn = new HashSet<>();
        nodes.forEach((node, fragments) -> {
            if (fragments.containsKey(0) && !routers.containsKey(node) && !pseudonodes.containsKey(node)) {
                withdrawn.add(node);
            }
        });
        boolean pastNeighbours = open.map(Listing::endsPastNeighbours).orElse(false);
        return new Lsdb(routers, pseudonodes, Link.MAX_METRIC, withdrawn, new Lsdb.Ending(lastNode, pastNeighbours));
    }

    private Stream<Lsp> lsps() {
        return listings.stream().flatMap(listing -> listing.lsps.stream());
    }

    private Map<String, SortedMap<Integer, Copy>> newestCopies(
            String topology, Map<String, String> hostnames, Remarks remarks) {
        Map<String, SortedMap<Integer, Copy>> nodes = new TreeMap<>();
        for (Listing listing : listings) {
            Directory directory = new Directory(listing, topology, hostnames, remarks);
            for (Origin origin : directory.origins()) {
                for (Lsp lsp : origin.lsps()) {
                    nodes.computeIfAbsent(nodeName(origin.router, lsp.pseudonode), node -> new TreeMap<>())
                            .merge(
                                    lsp.fragment,
                                    new Copy(lsp, origin, directory),
                                    (old, next) -> next.lsp().supersedes(old.lsp()) ? next : old);
                }
            }
        }
        return nodes;
    }

    /** The node of a listing's final LSP, if that is the copy that counts. */
    private static String lastNode(Listing listing, Map<String, SortedMap<Integer, Copy>> nodes) {
        Lsp last = listing.lsps.get(listing.lsps.size() - 1);
        return nodes.entrySet().stream()
                .filter(node -> node.getValue().values().stream()
                        .anyMatch(copy -> copy.lsp().equals(last)))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse("");
    }

    /** Without a live fragment zero, routers ignore a node's other fragments. */
    private static List<Copy> live(String node, SortedMap<Integer, Copy> fragments, Remarks remarks) {
        List<Copy> live = new ArrayList<>();
        for (Copy copy : fragments.values()) {
            String id = String.format(Locale.ROOT, "%s fragment %d", node, copy.lsp().fragment);
            if (copy.lsp().purged) {
                remarks.skip("purged LSPs", id);
            } else if (live.isEmpty() && copy.lsp().fragment != 0) {
                remarks.skip("LSP fragments without a fragment zero", id);
            } else {
                live.add(copy);
            }
        }
        return live;
    }

    static String nodeName(String router, int pseudonode) {
        return pseudonode == 0 ? router : String.format(Locale.ROOT, "%s.%02x", router, pseudonode);
    }
}
