package io.byway.formats.isis;

import io.byway.formats.lsdb.Adjacency;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.lsdb.RouterFacts;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Prefix;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The live fragments of one router or pseudonode, from fragment zero on, read as one advertisement. */
record Fragments(List<Copy> copies) {
    /** An LSP, with the means to tell whom its listing's names stand for. */
    record Copy(Lsp lsp, Origin origin, Directory directory) {
        String node(Neighbour neighbour) {
            return Level.nodeName(directory.router(neighbour), neighbour.pseudonode);
        }
    }

    Lsp first() {
        return copies.get(0).lsp();
    }

    Lsdb.Pseudonode pseudonode() {
        Set<String> members = new TreeSet<>();
        entries(member -> true).forEach((member, copy) -> members.add(copy.node(member)));
        return new Lsdb.Pseudonode(members, "");
    }

    /** A router that has lost all of its neighbours stays, whichever topology is wanted. */
    boolean takesPart(String topology) {
        return lsps().allMatch(lsp -> lsp.neighbours.isEmpty())
                || lsps().flatMap(lsp -> lsp.neighbours.stream()).anyMatch(entry -> entry.topology.equals(topology));
    }

    Lsdb.Speaker speaker(String topology, Area area, Printed printed) {
        List<Adjacency> adjacencies = new ArrayList<>();
        entries(entry -> entry.topology.equals(topology)).forEach((entry, copy) -> {
            List<Printed.Label> labels = entry.labels.stream()
                    .map(sid -> sid.neighbour() == null ? sid : sid.toward(copy.directory.router(sid.neighbour())))
                    .toList();
            adjacencies.add(entry.toward(copy.node(entry), printed.labels(labels)));
        });
        Map<String, Integer> subnets = new HashMap<>();
        lsps().forEach(lsp -> subnets.putAll(lsp.subnets));
        boolean overload = first().overload || first().overloadedTopologies.contains(topology);
        return new Lsdb.Speaker(overload, adjacencies, subnets, facts(topology, area, printed));
    }

    private RouterFacts facts(String topology, Area area, Printed printed) {
        String systemId = copies.get(0).origin.systemId;
        String routerId = id(lsp -> lsp.routerId);
        List<Prefix> addresses = new ArrayList<>();
        lsps().forEach(lsp -> lsp.addresses.forEach(
                (address, line) -> printed.address(line, address).ifPresent(addresses::add)));
        return new RouterFacts(
                routerId == null ? id(lsp -> lsp.capabilityId) : routerId,
                systemId.isEmpty() ? null : systemId,
                !area.isBackbone() && first().attachedTopologies.contains(topology),
                printed.segmentRouting(
                        lsps().map(lsp -> lsp.srgb)
                                .filter(ranges -> !ranges.isEmpty())
                                .findFirst()
                                .orElse(List.of()),
                        lsps().map(lsp -> lsp.depth)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null)),
                addresses,
                prefixes(topology, area, printed));
    }

    private @Nullable String id(Function<Lsp, String> field) {
        return lsps().map(field)
                .filter(id -> !id.isEmpty() && !id.equals("0.0.0.0"))
                .findFirst()
                .orElse(null);
    }

    /** A prefix that is printed in several styles counts in the fullest only. */
    private List<RouterFacts.Advertised> prefixes(String topology, Area area, Printed printed) {
        Comparator<Reach> preferred = Comparator.comparing((Reach entry) -> entry.style, Comparator.reverseOrder())
                .thenComparing(entry -> entry.type(area.isBackbone()))
                .thenComparingLong(entry -> entry.metric)
                .thenComparing(entry -> entry.sid == null);
        Map<Prefix, Reach> best = new LinkedHashMap<>();
        lsps().flatMap(lsp -> lsp.prefixes.stream())
                .filter(entry -> entry.topology.equals(topology) && entry.metric <= Reach.MAX_METRIC)
                .forEach(entry -> printed.prefix(entry.line, entry.prefix)
                        .ifPresent(prefix -> best.merge(prefix, entry, BinaryOperator.minBy(preferred))));
        List<RouterFacts.Advertised> prefixes = new ArrayList<>();
        best.forEach((prefix, entry) -> prefixes.add(new RouterFacts.Advertised(
                Advertisement.of(printed.router(), prefix, (int) Math.min(entry.metric, Integer.MAX_VALUE))
                        .withType(entry.type(area.isBackbone()))
                        .withArea(area.id())
                        .withSid(printed.sid(entry.sid)),
                entry.sid == null ? entry.line : entry.sid.line())));
        return prefixes;
    }

    /** The neighbour entries that count, each with the fragment that holds it. */
    private Map<Neighbour, Copy> entries(Predicate<Neighbour> wanted) {
        Map<Neighbour, Copy> entries = new LinkedHashMap<>();
        copies.forEach(
                copy -> copy.lsp().neighbours.stream().filter(wanted).forEach(entry -> entries.put(entry, copy)));
        entries.keySet().retainAll(new HashSet<>(Neighbour.fullest(List.copyOf(entries.keySet()))));
        return entries;
    }

    private Stream<Lsp> lsps() {
        return copies.stream().map(Copy::lsp);
    }
}
