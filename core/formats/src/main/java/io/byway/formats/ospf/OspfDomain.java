package io.byway.formats.ospf;

import io.byway.formats.lsdb.Domain;
import io.byway.formats.lsdb.Lsdb;
import io.byway.formats.lsdb.Printed;
import io.byway.formats.lsdb.RouterFacts.Advertised;
import io.byway.formats.source.Ids;
import io.byway.formats.source.Remarks;
import io.byway.model.Advertisement;
import io.byway.model.Area;
import io.byway.model.Network;
import io.byway.model.Prefix;
import io.byway.model.Protocol;
import io.byway.model.RouteType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The areas that are read together, and the externals that are flooded through them all. */
final class OspfDomain {
    private final Map<Area, Database> areas = new LinkedHashMap<>();
    private final Remarks remarks;
    private final Set<String> routers = new HashSet<>();
    /** By their ASBRs. */
    private final Map<String, List<Advertised>> externals = new TreeMap<>();

    OspfDomain(List<Database> databases, Remarks remarks) {
        this.remarks = remarks;
        Ids ids = new Ids();
        Map<String, Lsa> newest = new TreeMap<>();
        for (Database database : databases) {
            Area area = database.area(ids);
            areas.put(area, database);
            routers.addAll(database.routers());
            database.lsas().stream()
                    .filter(lsa -> lsa.type == LsaType.EXTERNAL)
                    .forEach(lsa -> newest.merge(lsa.key(), lsa, Lsa::newest));
        }
        newest.values().stream()
                .filter(lsa -> !lsa.isFlushed())
                .forEach(lsa -> Prefixes.route(lsa, new Printed(lsa.advertiser, remarks))
                        .ifPresent(route -> externals
                                .computeIfAbsent(lsa.advertiser, key -> new ArrayList<>())
                                .add(new Advertised(route, lsa.line))));
    }

    Network network() {
        Map<Area, Lsdb> lsdbs = new LinkedHashMap<>();
        areas.forEach((area, database) ->
                lsdbs.put(area, new OspfArea(area, database, remarks).lsdb(externals(area, database))));
        return Domain.network(Protocol.OSPF, lsdbs, remarks);
    }

    /** Says what the dump shows only through summaries, and which kinds of LSA it seems to lack. */
    void reportUnseen(Network network) {
        NavigableSet<Prefix> seen = network.igp().advertisements().stream()
                .filter(each -> each.type() == RouteType.INTRA_AREA)
                .map(Advertisement::prefix)
                .collect(Collectors.toCollection(TreeSet::new));
        Set<String> unseen = new TreeSet<>();
        for (Advertisement each : network.igp().advertisements()) {
            Prefix within = seen.ceiling(each.prefix());
            if (each.type() == RouteType.INTER_AREA
                    && (within == null || !each.prefix().contains(within))) {
                unseen.add(each.prefix().toString());
            }
        }
        Set<String> borders = new TreeSet<>();
        live(LsaType.ROUTER).filter(lsa -> lsa.borderRouter).map(Lsa::router).forEach(borders::add);
        boolean hasBorders = !borders.isEmpty();
        borders.removeIf(router -> areas.values().stream()
                        .filter(database -> database.routers().contains(router))
                        .count()
                > 1);
        if (!borders.isEmpty()) {
            remarks.unseen(
                    "the areas beyond " + Remarks.some(List.copyOf(borders))
                            + " are not in the dump, and are seen only through their summaries; add the dump of a router in each");
        } else if (!unseen.isEmpty()) {
            remarks.unseen("these are in no area of the dump, and are seen only through summaries: "
                    + Remarks.some(List.copyOf(unseen)));
        }
        if (hasBorders && live(LsaType.SUMMARY).findAny().isEmpty()) {
            remarks.unseen("the dump has area border routers but no summary LSA, so no route leaves its area; add"
                    + " 'database summary' and 'database asbr-summary'");
        }
        if (externals.isEmpty()
                && live(LsaType.NSSA).findAny().isEmpty()
                && live(LsaType.ROUTER).anyMatch(lsa -> lsa.boundaryRouter)) {
            remarks.unseen("the dump has AS boundary routers but no external LSA; 'database external' prints them");
        }
    }

    /** An ASBR outside the network is stood in for by each border router that summarises it. */
    private Map<String, List<Advertised>> externals(Area area, Database database) {
        Map<String, List<Advertised>> byRouter = new HashMap<>();
        if (area.kind() == Area.Kind.STUB) {
            return byRouter;
        }
        externals.forEach((asbr, routes) -> byRouter.put(asbr, new ArrayList<>(routes)));
        database.live(LsaType.ASBR_SUMMARY)
                .filter(summary -> summary.isWhole() && summary.metric < Prefixes.LS_INFINITY)
                .filter(summary -> !routers.contains(summary.asbr()))
                .forEach(summary -> externals
                        .getOrDefault(summary.asbr(), List.of())
                        .forEach(external -> {
                            Advertisement route = external.advertisement();
                            byRouter.computeIfAbsent(summary.advertiser, key -> new ArrayList<>())
                                    .add(new Advertised(
                                            new Advertisement(
                                                    summary.advertiser,
                                                    route.prefix(),
                                                    route.metric(),
                                                    route.type(),
                                                    area.id(),
                                                    null,
                                                    summary.metric,
                                                    route.forwardingAddress()),
                                            external.line()));
                        }));
        return byRouter;
    }

    private Stream<Lsa> live(LsaType type) {
        return areas.values().stream().flatMap(database -> database.live(type));
    }
}
