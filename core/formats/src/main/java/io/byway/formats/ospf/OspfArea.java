package io.byway.formats.ospf;

import io.byway.formats.lsdb.Adjacency;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.lsdb.RouterFacts;
import io.byway.formats.ospf.RouterLink.Kind;
import io.byway.formats.source.Remarks;
import io.byway.model.Area;
import io.byway.model.Prefix;
import io.byway.model.SegmentRouting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One area's LSAs, as routers with adjacencies and prefixes. */
final class OspfArea {
    private static final int MAX_METRIC = 0xffff;

    private final Area area;
    private final Remarks remarks;
    private final Map<String, List<Lsa>> byRouter = new HashMap<>();
    private final SortedMap<String, Lsa> networks = new TreeMap<>();
    private final Map<String, List<Prefix>> lanPrefixes = new HashMap<>();
    private final Set<String> withdrawn = new HashSet<>();

    OspfArea(Area area, Database database, Remarks remarks) {
        this.area = area;
        this.remarks = remarks;
        List<String> cut = new ArrayList<>();
        for (Lsa lsa : database.lsas()) {
            boolean node = lsa.type == LsaType.ROUTER || lsa.type == LsaType.NETWORK;
            String name = lsa.isVersion3() ? lsa.router() : lsa.id;
            if (!lsa.isFlushed()) {
                byRouter.computeIfAbsent(lsa.router(), key -> new ArrayList<>()).add(lsa);
            } else if (node) {
                remarks.skip("LSAs that are being flushed", name);
                withdrawn.add(lsa.type == LsaType.ROUTER ? lsa.router() : lan(lsa));
            }
            if (!lsa.isFlushed() && !lsa.isWhole() && (node || lsa.type == LsaType.INTRA_AREA_PREFIX)) {
                cut.add(name);
            }
        }
        if (!cut.isEmpty()) {
            remarks.gap("these LSAs have less in them than their headers say: " + Remarks.some(cut));
        }
        findNetworks(database);
    }

    /** @param externals what each router advertises of the domain's externals in this area */
    Lsdb lsdb(Map<String, List<RouterFacts.Advertised>> externals) {
        SortedMap<String, Lsdb.Pseudonode> pseudonodes = new TreeMap<>();
        networks.forEach((name, lsa) -> pseudonodes.put(
                name,
                new Lsdb.Pseudonode(
                        lsa.attached,
                        lanPrefixes.getOrDefault(name, List.of()).stream()
                                .map(Prefix::toString)
                                .findFirst()
                                .orElse(""))));
        SortedMap<String, Lsdb.Speaker> routers = new TreeMap<>();
        byRouter.keySet().stream()
                .sorted()
                .filter(router -> of(router, LsaType.ROUTER).findAny().isPresent())
                .forEach(router -> routers.put(router, speaker(router, externals.getOrDefault(router, List.of()))));
        return new Lsdb(routers, pseudonodes, MAX_METRIC, withdrawn, new Lsdb.Ending("", false));
    }

    /**
     * After a designated router has changed its id, its old network LSA lingers beside the new one. The live one comes
     * from a router that still claims the address, or else is the younger.
     */
    private void findNetworks(Database database) {
        database.lsas().stream()
                .filter(lsa -> lsa.type == LsaType.NETWORK && !lsa.isFlushed())
                .sorted(Comparator.comparing((Lsa lsa) -> links(lsa.advertiser)
                                .anyMatch(entry -> entry.kind == Kind.TRANSIT && entry.data.equals(lsa.id)))
                        .thenComparingInt(lsa -> -lsa.age))
                .forEach(lsa -> networks.put(lan(lsa), lsa));
        networks.forEach((name, lsa) -> {
            Printed printed = new Printed(lsa.advertiser, remarks);
            Stream<String> prefixes = lsa.isVersion3()
                    ? of(lsa.advertiser, LsaType.INTRA_AREA_PREFIX)
                            .filter(holder -> holder.holdsLanPrefixes && holder.target.equals(lsa.id))
                            .flatMap(holder -> holder.entries.stream().map(RouterLink::prefix))
                    : Stream.of(lsa.id + "/" + lsa.mask).filter(prefix -> !lsa.mask.isEmpty());
            lanPrefixes.put(
                    name,
                    prefixes.flatMap(prefix -> printed.prefix(lsa.line, prefix).stream())
                            .filter(prefix -> prefix.length() > 0)
                            .sorted()
                            .toList());
        });
    }

    private Lsdb.Speaker speaker(String router, List<RouterFacts.Advertised> externals) {
        Printed printed = new Printed(router, remarks);
        List<Opaque> opaques = of(router, LsaType.OPAQUE).map(lsa -> lsa.opaque).toList();
        Prefixes prefixes = new Prefixes(area, printed, opaques);
        List<Adjacency> adjacencies = new ArrayList<>();
        boolean version3 = of(router, LsaType.ROUTER).anyMatch(Lsa::isVersion3);
        links(router).forEach(entry -> {
            if (entry.kind == Kind.VIRTUAL) {
                remarks.skip("virtual and sham links", router + " to " + entry.id);
            } else if (entry.kind == Kind.STUB) {
                prefixes.addStub(entry);
            } else if (entry.isWhole()) {
                Adjacency adjacency = adjacency(entry, version3, opaques, printed);
                adjacencies.add(adjacency);
                Lsa lan = adjacency.toLan() ? networks.get(adjacency.neighbour()) : null;
                if (lan != null && lan.attached.contains(router)) {
                    lanPrefixes
                            .getOrDefault(adjacency.neighbour(), List.of())
                            .forEach(prefix -> prefixes.addOwn(prefix, entry.metric, entry.line));
                }
            }
        });
        byRouter.getOrDefault(router, List.of()).forEach(prefixes::add);
        externals.forEach(prefixes::addExternal);
        boolean overload = version3
                && of(router, LsaType.ROUTER)
                        .anyMatch(lsa -> lsa.options != Lsa.UNKNOWN && (lsa.options & Lsa.R_BIT) == 0);
        return new Lsdb.Speaker(
                overload,
                adjacencies,
                Map.of(),
                new RouterFacts(router, null, false, segmentRouting(opaques, printed), List.of(), prefixes.all()));
    }

    private Adjacency adjacency(RouterLink entry, boolean version3, List<Opaque> opaques, Printed printed) {
        boolean transit = entry.kind == Kind.TRANSIT;
        String neighbour = !transit ? entry.id : version3 ? lan(entry.id + ":" + entry.remoteData) : lan(entry.id);
        Lsa lan = transit ? networks.get(neighbour) : null;
        // On a LAN, a SID that names no neighbour leads to the designated router.
        List<Printed.Label> labels = opaques.stream()
                .flatMap(opaque -> opaque.linkSids.stream())
                .filter(sid -> sid.id().equals(entry.id) && sid.data().equals(entry.data))
                .map(Opaque.LinkSid::label)
                .map(sid -> lan != null && sid.neighbour() == null ? sid.toward(lan.advertiser) : sid)
                .filter(sid -> !printed.router().equals(sid.neighbour()))
                .toList();
        return new Adjacency(
                neighbour,
                transit,
                entry.metric,
                version3 ? Adjacency.Ends.UNKNOWN : new Adjacency.Ends(entry.data, ""),
                version3 ? new Adjacency.Ends(entry.data, entry.remoteData) : Adjacency.Ends.UNKNOWN,
                null,
                printed.labels(labels));
    }

    private static @Nullable SegmentRouting segmentRouting(List<Opaque> opaques, Printed printed) {
        return printed.segmentRouting(
                opaques.stream()
                        .map(opaque -> opaque.srgb)
                        .filter(ranges -> !ranges.isEmpty())
                        .findFirst()
                        .orElse(List.of()),
                opaques.stream()
                        .map(opaque -> opaque.depth)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    private Stream<RouterLink> links(String router) {
        return of(router, LsaType.ROUTER).flatMap(lsa -> lsa.entries.stream());
    }

    private Stream<Lsa> of(String router, LsaType type) {
        return byRouter.getOrDefault(router, List.of()).stream().filter(lsa -> lsa.type == type);
    }

    private static String lan(Lsa network) {
        return lan(network.isVersion3() ? network.advertiser + ":" + network.id : network.id);
    }

    /** A designated router's address may also be its router id. */
    private static String lan(String designatedRouter) {
        return "network " + designatedRouter;
    }
}
