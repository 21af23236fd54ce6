package io.byway.engine.findings;

import io.byway.engine.Finding;
import io.byway.engine.Protect;
import io.byway.engine.route.LostPrefixes;
import io.byway.model.BitRates;
import io.byway.model.Demand;
import io.byway.model.Network;
import io.byway.model.Prefix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The findings {@code unreachable} and {@code single-point-of-failure}. */
final class CutFindings {
    private final Elements elements;
    private final Connectivity connectivity;
    private final Protect protect;

    CutFindings(Elements elements, Connectivity connectivity, Protect protect) {
        this.elements = elements;
        this.connectivity = connectivity;
        this.protect = protect;
    }

    /** One finding for every outage. {@code pairs} is the number of pairs for which routing found no path. */
    Optional<Finding> unreachable(Network network, long pairs) {
        List<String> routers = connectivity.unreachable();
        int byAreas = (int) Math.min(pairs - connectivity.unjoinedPairs(), Integer.MAX_VALUE);
        List<String> prefixes = LostPrefixes.of(network, connectivity.reachable()).stream()
                .map(Prefix::toString)
                .toList();
        List<String> clauses = new ArrayList<>();
        if (!routers.isEmpty()) {
            clauses.add(cutOff(routers, network.demands()));
        }
        if (byAreas > 0) {
            clauses.add(Wording.count(byAreas, "pair") + " of routers cannot reach each other, though links join them");
        }
        if (!prefixes.isEmpty()) {
            clauses.add(Wording.names(prefixes) + " cannot be reached from an area that has lost the summary");
        }
        if (clauses.isEmpty()) {
            return Optional.empty();
        }
        String aboutAreas = byAreas > 0
                ? "Look at the areas: each must touch the backbone, and the backbone must be in one piece"
                : "Look at the filters of the border routers that are left";
        return Optional.of(Finding.of(Finding.Kind.UNREACHABLE, String.join("; and ", clauses))
                .routers(routers)
                .destinations(byAreas > 0 ? byAreas : null)
                .prefixes(prefixes)
                .advice(routers.isEmpty() ? aboutAreas : "Restore a path; an overloaded router gives none")
                .build());
    }

    private String cutOff(List<String> routers, List<Demand> demands) {
        Set<String> cutOff = Set.copyOf(routers);
        Set<String> rest = connectivity.reachable();
        double lost = demands.stream()
                .filter(demand -> (cutOff.contains(demand.from()) && rest.contains(demand.to()))
                        || (rest.contains(demand.from()) && cutOff.contains(demand.to())))
                .mapToDouble(Demand::rate)
                .sum();
        return Wording.names(routers) + (routers.size() == 1 ? " is" : " are") + " cut off from the other "
                + (rest.size() == 1 ? "router" : rest.size() + " routers")
                + (lost > 0 ? ", and " + BitRates.format(lost) + " has no path" : "");
    }

    /**
     * A router or group that cuts off only what its own links do shares their findings, unless the protection asked
     * for is against that kind of failure.
     */
    List<Finding> singlePoints(List<Cut> cuts) {
        Map<String, Set<String>> behindRouter = new HashMap<>();
        Map<String, Set<String>> behindGroup = new HashMap<>();
        for (Cut cut : cuts) {
            if (cut.type().equals(Cut.LINK)) {
                elements.ends(cut.failure()).forEach(router -> add(behindRouter, router, cut));
                elements.groups(cut.failure()).forEach(group -> add(behindGroup, group, cut));
            }
        }
        return cuts.stream()
                .filter(cut -> switch (cut.type()) {
                    case Cut.ROUTER -> protect.coversRouters() || !explains(behindRouter, cut);
                    case Cut.SRLG -> protect.coversGroups() || !explains(behindGroup, cut);
                    default -> true;
                })
                .map(cut -> singlePoint(cut, elements))
                .toList();
    }

    private static void add(Map<String, Set<String>> behind, String owner, Cut cut) {
        behind.computeIfAbsent(owner, id -> new HashSet<>()).addAll(cut.routers());
    }

    private static boolean explains(Map<String, Set<String>> behind, Cut cut) {
        return behind.getOrDefault(cut.failure(), Set.of()).containsAll(cut.routers());
    }

    static Finding singlePoint(Cut cut, Elements elements) {
        String message = Wording.names(cut.routers()) + (cut.routers().size() == 1 ? " is" : " are") + " cut off if "
                + elements.failure(cut.failure(), cut.type()) + " fails";
        return Finding.of(Finding.Kind.SINGLE_POINT_OF_FAILURE, message)
                .failure(cut.failure(), cut.type())
                .routers(cut.routers())
                .advice(
                        switch (cut.type()) {
                            case Cut.ROUTER -> "No scheme can help: add a link to another router";
                            case Cut.SRLG -> "No scheme can help: add a link outside the group, or move one out of it";
                            default -> "No scheme can help: add a second link";
                        })
                .build();
    }
}
