package io.byway.engine.verify;

import io.byway.model.AdjacencySid;
import io.byway.model.Advertisement;
import io.byway.model.Lan;
import io.byway.model.Link;
import io.byway.model.Network;
import io.byway.model.RouteType;
import io.byway.model.SegmentRouting;
import io.byway.model.SidFault;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What each label means to each router. */
final class LabelTables {
    /** Out of one port, to one neighbour. */
    record Adjacency(String link, String neighbour) {}

    /** Toward whoever advertises the prefix. */
    record PrefixSegment(int index, Advertisement advertisement) {}

    private record Local(String router, int label) {}

    private final Map<String, SegmentRouting> routing = new HashMap<>();
    private final Map<Local, Adjacency> adjacencies = new HashMap<>();
    private final Map<Integer, Advertisement> byIndex = new HashMap<>();

    LabelTables(Network network) {
        Set<String> up = new HashSet<>();
        network.routers().forEach(router -> {
            if (router.segmentRouting() != null) {
                routing.put(router.id(), router.segmentRouting());
            }
            if (router.up()) {
                up.add(router.id());
            }
        });
        // A link that is down keeps its old SIDs, which its routers may have given to another since.
        for (Link link : network.links()) {
            if (link.up()) {
                link.portA().sids().forEach(sid -> add(link.a(), sid, link.id(), link.b()));
                link.portB().sids().forEach(sid -> add(link.b(), sid, link.id(), link.a()));
            }
        }
        for (Lan lan : network.lans()) {
            if (lan.up()) {
                lan.members()
                        .forEach(member -> member.port()
                                .sids()
                                .forEach(sid -> add(member.router(), sid, lan.id(), sid.neighbour())));
            }
        }
        Set<Advertisement> conflicting = SidFault.in(network).stream()
                .filter(fault -> fault.kind() == SidFault.Kind.CONFLICT)
                .map(SidFault::advertisement)
                .collect(Collectors.toSet());
        for (Advertisement each : network.igp().advertisements()) {
            if (each.sid() != null && up.contains(each.router()) && !conflicting.contains(each)) {
                byIndex.merge(each.sid().index(), each, LabelTables::original);
            }
        }
    }

    private static Advertisement original(Advertisement one, Advertisement other) {
        return one.type() == RouteType.INTER_AREA ? other : one;
    }

    private void add(String router, AdjacencySid sid, String link, @Nullable String neighbour) {
        if (neighbour != null) {
            adjacencies.put(new Local(router, sid.label()), new Adjacency(link, neighbour));
        }
    }

    boolean runsSegmentRouting(String router) {
        return routing.containsKey(router);
    }

    boolean hasLabelFor(String router, int index) {
        SegmentRouting own = routing.get(router);
        return own != null && own.label(index).isPresent();
    }

    Optional<Adjacency> adjacency(String router, int label) {
        return Optional.ofNullable(adjacencies.get(new Local(router, label)));
    }

    Optional<PrefixSegment> prefixSegment(String router, int label) {
        SegmentRouting own = routing.get(router);
        OptionalInt index = own == null ? OptionalInt.empty() : own.index(label);
        return index.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(byIndex.get(index.getAsInt()))
                        .map(advertisement -> new PrefixSegment(index.getAsInt(), advertisement));
    }
}
