package io.byway.formats.isis;

import io.byway.formats.source.Ids;
import io.byway.formats.source.Remarks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Tells which router a listing means by a name, which may be a host name, a shortened one or a system id. */
final class Directory {
    /** The length to which routers shorten host names. */
    static final int SHORTENED = 14;

    private final List<Origin> origins;
    private final NavigableMap<String, List<Origin>> byName = new TreeMap<>();
    private final Map<String, Origin> bySystemId = new HashMap<>();

    private final Map<String, Set<Origin>> candidates = new HashMap<>();
    private final Map<Neighbour, String> resolved = new HashMap<>();
    /** The length of the names that may have been cut: none can have been, if a longer one is printed. */
    private final int cutLength;

    Directory(Listing listing, String topology, Map<String, String> hostnames, Remarks remarks) {
        origins = Origin.of(listing);
        for (Origin origin : origins) {
            byName.computeIfAbsent(origin.hostname(), name -> new ArrayList<>()).add(origin);
        }
        learnSystemIds(hostnames);
        if (listing.hidesSystemIds) {
            SystemIds.infer(origins, remarks);
        }
        Ids ids = new Ids();
        for (Origin origin : origins) {
            bySystemId.put(origin.systemId, origin);
            origin.router = ids.next(uniqueName(origin, remarks));
        }
        for (Origin origin : origins) {
            if (!origin.printed.equals(origin.hostname())) {
                byName.computeIfAbsent(origin.printed, name -> new ArrayList<>())
                        .add(origin);
            }
        }
        cutLength = origins.stream()
                .flatMap(Origin::neighbours)
                .mapToInt(entry -> entry.system.length())
                .reduce(SHORTENED, Math::max);
        if (origins.stream().flatMap(Origin::neighbours).anyMatch(entry -> isDoubtful(entry, listing))) {
            resolveDoubts(listing, topology);
        }
    }

    List<Origin> origins() {
        return origins;
    }

    /** The id of the router that this neighbour entry means, or the name as printed if the listing lacks it. */
    String router(Neighbour neighbour) {
        return resolved.getOrDefault(neighbour, router(neighbour.system));
    }

    /** The id of the only router that the name fits, or else the name. */
    String router(String name) {
        Set<Origin> named = candidates(name);
        return named.size() == 1 ? named.iterator().next().router : name;
    }

    /** In a dump that may be cut short, the router that a cut name stands for may be among those that are missing. */
    private boolean isDoubtful(Neighbour entry, Listing listing) {
        int routers = candidates(entry.system).size();
        return routers > 1 || (routers == 1 && !listing.closed && mayBeCut(entry.system));
    }

    private boolean mayBeCut(String name) {
        return name.length() == cutLength && !Origin.isSystemId(name);
    }

    private void resolveDoubts(Listing listing, String topology) {
        List<HalfLink> halves = new ArrayList<>();
        for (Origin origin : origins) {
            origin.entries(topology)
                    .forEach((pseudonode, entries) -> entries.forEach(
                            entry -> halves.add(new HalfLink(origin, pseudonode, entry, candidates(entry.system)))));
        }
        CutNames.resolve(halves);
        Map<Origin, List<HalfLink>> byOrigin = halves.stream().collect(Collectors.groupingBy(half -> half.from));
        for (HalfLink half : halves) {
            if (half.answer != null) {
                resolved.put(half.entry, half.answer.from.router);
            } else if (isDoubtful(half.entry, listing)) {
                resolved.put(half.entry, unanswered(half, byOrigin, listing));
            }
        }
    }

    /**
     * A name for an entry that must make no link: that of the last router that it fits and that does not name it back,
     * since a cut may have silenced that one. In a dump that may be cut, a live router's entry stands for a router that
     * is missing.
     */
    private String unanswered(HalfLink half, Map<Origin, List<HalfLink>> byOrigin, Listing listing) {
        boolean alive = byOrigin.getOrDefault(half.from, List.of()).stream()
                .anyMatch(own -> own.answer != null && !own.answer.from.equals(half.from));
        return half.candidates.stream()
                .filter(other -> !other.equals(half.from) && (!alive || listing.closed))
                .sorted(Comparator.comparingInt(other -> -other.position))
                .filter(other -> byOrigin.getOrDefault(other, List.of()).stream()
                        .noneMatch(back -> back.answer == null
                                ? back.candidates.contains(half.from)
                                : back.answer.from.equals(half.from)))
                .findFirst()
                .map(other -> other.router)
                .orElse(half.entry.system + "...");
    }

    private Set<Origin> candidates(String name) {
        return candidates.computeIfAbsent(name, key -> {
            Origin known = bySystemId.get(name.toLowerCase(Locale.ROOT));
            if (known != null) {
                return Set.of(known);
            }
            Set<Origin> named = new LinkedHashSet<>(byName.getOrDefault(name, List.of()));
            if (mayBeCut(name) || (named.isEmpty() && name.length() >= SHORTENED)) {
                byName.subMap(name, name + Character.MAX_VALUE).values().forEach(named::addAll);
            }
            return named;
        });
    }

    private void learnSystemIds(Map<String, String> hostnames) {
        Map<String, List<String>> idsByName = hostnames.entrySet().stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getValue, Collectors.mapping(Map.Entry::getKey, Collectors.toList())));
        idsByName.forEach((name, ids) -> {
            List<Origin> named = byName.getOrDefault(name, List.of());
            if (ids.size() == 1 && named.size() == 1 && named.get(0).systemId.isEmpty()) {
                named.get(0).systemId = ids.get(0);
            }
        });
    }

    private String uniqueName(Origin origin, Remarks remarks) {
        String name = origin.hostname();
        if (byName.getOrDefault(name, List.of()).size() == 1) {
            return name;
        }
        remarks.note("several routers are called " + name + ", so their ids have a suffix");
        return origin.systemId.isEmpty() ? name : name + "#" + origin.systemId;
    }
}
