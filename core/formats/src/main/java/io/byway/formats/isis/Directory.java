package io.byway.formats.isis;

import io.byway.formats.source.Ids;
import io.byway.formats.source.Remarks;
import io.byway.formats.source.Source;
import io.byway.model.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells which router a listing means by a name, which may be a host name, a shortened one or a system id. */
final class Directory {
    /** The length to which routers shorten host names. */
    private static final int SHORTENED = 14;

    private final List<Origin> origins;
    private final NavigableMap<String, List<Origin>> byName = new TreeMap<>();
    private final Map<String, Origin> bySystemId = new HashMap<>();

    Directory(Listing listing, Map<String, String> hostnames, Remarks remarks) {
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
    }

    List<Origin> origins() {
        return origins;
    }

    /** The id of the router that this neighbour entry means, or the name as printed if the listing lacks it. */
    String router(Origin from, Lsp lsp, Neighbour neighbour) {
        List<Origin> candidates = candidates(neighbour.system);
        if (candidates.size() > 1) {
            boolean direct = lsp.pseudonode == 0 && neighbour.pseudonode == 0;
            candidates = narrow(candidates, other -> !(direct && other.equals(from)));
            candidates = narrow(candidates, other -> other.has(neighbour.pseudonode));
            candidates = narrow(
                    candidates,
                    other -> other.neighbours()
                            .anyMatch(back -> !back.address.isEmpty() && back.address.equals(neighbour.remoteAddress)));
            candidates = narrow(
                    candidates,
                    other -> other.neighbours()
                            .anyMatch(back -> candidates(back.system).contains(from)));
        }
        if (candidates.size() > 1) {
            throw new BadInputException("several routers are printed as " + Source.quote(neighbour.system)
                    + ", and nothing shows which is the neighbour of " + from.router
                    + "; dump the database in its verbose form, or with host names turned off");
        }
        return candidates.isEmpty() ? neighbour.system : candidates.get(0).router;
    }

    private List<Origin> candidates(String name) {
        Origin known = bySystemId.get(name.toLowerCase(Locale.ROOT));
        if (known != null) {
            return List.of(known);
        }
        List<Origin> named = byName.get(name);
        if (named != null || name.length() < SHORTENED) {
            return named == null ? List.of() : named;
        }
        return byName.subMap(name, name + Character.MAX_VALUE).values().stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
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

    private static List<Origin> narrow(List<Origin> candidates, Predicate<Origin> test) {
        List<Origin> passing = candidates.stream().filter(test).toList();
        return passing.isEmpty() ? candidates : passing;
    }
}
